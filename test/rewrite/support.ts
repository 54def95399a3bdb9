import { applyEdits, assessPurge, planNumbers, planPurge } from "../../src/rewrite/index.js";
import { FileParser } from "../../src/scan/parser.js";
import { settingsOf } from "../../src/scan/settings.js";

export const parserIn = (folder, config = {}) => new FileParser(settingsOf(folder, folder, config));
const PARSER = parserIn("/project");

export function parse(name, content, parser = PARSER) {
  const file = parser.parse(name, Buffer.from(content));
  if (typeof file === "string") throw new Error(`${name} is ${file}`);
  return file;
}

/** A string gives a string, and bytes give bytes. */
function outcome(file, content, { edits, refused }) {
  const bytes = applyEdits(file, edits);
  return {
    after: typeof content === "string" ? bytes.toString() : bytes,
    reasons: refused.map(({ reason }) => reason),
  };
}

/** Purges the TODOs that refer to issue 1 and no other. */
export function purge(name, content, parser = PARSER) {
  const file = parse(name, content, parser);
  const closed = file.todos.filter(({ todo }) => todo.references.map(({ number }) => number).join() === "1");
  return outcome(file, content, planPurge(parser, file, closed));
}

/** Numbers the TODOs that have a title and no tracker, from 1. */
export function number(name, content, { prefix = "", parser = PARSER, style = undefined } = {}) {
  const file = parse(name, content, parser);
  const fresh = file.todos.filter(({ todo }) => todo.title && todo.references.length + todo.external.length === 0);
  const references = new Map(fresh.map((todo, index) => [todo, `${prefix}#${index + 1}`]));
  const format = style && { style, urlOf: (number) => `https://github.com/o/r/issues/${number}` };
  return outcome(file, content, planNumbers(parser, file, references, format));
}

/** The assessment of the TODO that refers to issue 1. */
export function assess(name, content) {
  const file = parse(name, content);
  const closed = file.todos.find(({ todo }) => todo.issue === 1);
  return assessPurge(PARSER, file, closed);
}
