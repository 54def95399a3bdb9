import { type ParseErrorCode, parse, printParseErrorCode, visit } from "jsonc-parser";
import * as v from "valibot";
import { UserError } from "../errors.js";
import { findContradiction } from "./contradictions.js";
import { type Config, configSchema } from "./schema.js";
import { keysAt, nearestKey } from "./suggest.js";

const MAX_DEPTH = 20;
const JSONC = { allowTrailingComma: true, allowEmptyContent: true };

/** `name` is how the file is called in errors. */
export function parseConfig(text: string, name: string): Config {
  checkSyntax(text, name);
  const data: unknown = parse(text, [], JSONC);
  if (Array.isArray(data)) throw new UserError(`${name}: the file must hold an object, not a list.`);
  const result = v.safeParse(configSchema, data === undefined ? {} : data, { abortEarly: true });
  if (!result.success) throw new UserError(`${name}: ${describe(result.issues[0])}`);
  const contradiction = findContradiction(result.output);
  if (contradiction !== undefined) throw new UserError(`${name}: ${contradiction}`);
  return result.output;
}

function checkSyntax(text: string, name: string): void {
  const fail = (problem: string, line: number, column: number): never => {
    throw new UserError(`${name}:${line + 1}:${column + 1}: ${problem}.`);
  };
  const keysByDepth: Set<string>[] = [];
  let depth = 0;
  // The parser calls itself for each level, and would run out of stack.
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > MAX_DEPTH)
      fail(`this is nested more than ${MAX_DEPTH} levels deep. Check that it is the right file`, line, column);
  };
  visit(
    text,
    {
      onArrayBegin: enter,
      onArrayEnd() {
        depth--;
      },
      onObjectBegin(offset, length, line, column) {
        enter(offset, length, line, column);
        keysByDepth.push(new Set());
      },
      onObjectEnd() {
        depth--;
        keysByDepth.pop();
      },
      onObjectProperty(key, _offset, _length, line, column) {
        if (keysByDepth.at(-1)?.has(key)) fail(`"${key}" is given twice. Keep one of them`, line, column);
        keysByDepth.at(-1)?.add(key);
      },
      onError: (code, offset, length, line, column) =>
        fail(`this is not valid JSON: ${describeSyntaxError(code, text.slice(offset, offset + length))}`, line, column),
    },
    JSONC,
  );
}

function describeSyntaxError(code: ParseErrorCode, token: string): string {
  if (/^['“”„‘’]/.test(token)) return 'use straight double quotes (")';
  const problem = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, " $&");
  return `${problem.toLowerCase()}${token === "" ? "" : ` at ${JSON.stringify(token.slice(0, 30))}`}`;
}

function describe(issue: v.GenericIssue, outer: readonly v.IssuePathItem[] = []): string {
  const path = [...outer, ...(issue.path ?? [])];
  // Of a union's branches, the one that got inside the value has the useful complaint.
  const deeper = issue.issues?.find((branch) => branch.path !== undefined);
  if (deeper) return describe(deeper, path);

  const key = path
    .map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .slice(1);
  if (key === "") return `the file must hold an object, not ${issue.received}.`;
  if (issue.expected === "never") return `unknown key "${key}". ${suggestKey(path.map((item) => item.key))}`;
  if (issue.received === "undefined") return `"${key}" is missing. Add it.`;
  if (issue.type === "min_length") return `"${key}" must not be empty.`;
  if (issue.type === "max_length") return `"${key}" must have at most ${String(issue.requirement)} characters.`;
  return `"${key}" must be ${describeExpected(issue)}, not ${issue.received}.`;
}

function describeExpected({ type, expected, message }: v.GenericIssue): string {
  if (type === "regex") return message;
  if (type === "integer") return "a whole number";
  const words: Record<string, string> = {
    string: "a string",
    number: "a number",
    boolean: "true or false",
    Array: "a list",
    Object: "an object",
    "|": "or",
    ">=": "at least ",
  };
  return (expected ?? type).replace(/[()]/g, "").replace(/\w+|\||>=/g, (word) => words[word] ?? word);
}

function suggestKey(path: readonly unknown[]): string {
  const written = String(path.at(-1));
  const known = keysAt(configSchema, path.slice(0, -1));
  const near = nearestKey(written, known);
  if (near !== undefined) return `Did you mean "${near}"?`;
  if (path.length === 1) return "The keys are listed in docs/configuration.md.";
  if (written in configSchema.entries) return "Move it to the top level of the file.";
  return `The keys here are ${known.join(", ")}.`;
}
