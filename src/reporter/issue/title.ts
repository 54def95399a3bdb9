import type { Todo } from "../../comments/todo.js";
import { withoutMentions } from "../../text/markdown.js";
import { printable } from "../../text/printable.js";

const MAX_LENGTH = 256;
/** A shorter line was ended on purpose. */
const SHORTEST_WRAPPED = 30;
const ENDS_SENTENCE = /(?<!\b(?:e\.g|i\.e|cf|vs))[.!?。！？]["'’”)\]]*$/;
const FIRST_SENTENCE = /^.*?(?:(?<!\b(?:e\.g|i\.e|cf|vs))[.!?]["'’”)\]]*(?=\s+\P{Ll}|$)|[。！？])/su;
/** No sentence ends in these. */
const LEFT_HANGING =
  /(?:[,，、(]|\b(?:e\.g\.|i\.e\.|an?|the|to|of|in|on|at|by|for|from|with|into|as|and|or|but|if|when|once|until|than|that|is|are|be|uses?))$/;
/** No sentence starts with these: a lower-case letter, or a name such as `FooBar` or `Foo.bar`. */
const CARRIES_ON = /^(?:["'`(_*]*\p{Ll}|\p{Lu}\p{Ll}+[\p{Lu}_(]|\p{Lu}\w*\.\w)/u;
const LIST_ITEM = /^(?:[-*+•]|\(?\w[.)])\s/;

export interface Headline {
  /** Safe to send, and within GitHub's limit. */
  title: string;
  /** What the body should say. It repeats the title only when that is not the whole of the comment's first line. */
  description: string;
}

export function headlineOf({ title, description }: Pick<Todo, "title" | "description">): Headline {
  const lines = description === "" ? [] : description.split("\n");
  const wrapped = lines.findIndex((line, index) => !continues(lines[index - 1] ?? title, line));
  const count = wrapped < 0 ? lines.length : wrapped;
  const joined = [title, ...lines.slice(0, count)].join(" ");
  const sentence = count === 0 ? title : (FIRST_SENTENCE.exec(joined)?.[0] ?? joined);
  const safe = withoutMentions(printable(sentence));
  const isWhole = count === 0 && safe.length <= MAX_LENGTH;
  return {
    title: cutAtWord(safe, MAX_LENGTH),
    description: isWhole ? description : [joined, ...lines.slice(count)].join("\n"),
  };
}

function continues(line: string, next: string): boolean {
  const end = line.slice(-20);
  if (ENDS_SENTENCE.test(end) || LIST_ITEM.test(next)) return false;
  return LEFT_HANGING.test(end) || (line.length >= SHORTEST_WRAPPED && CARRIES_ON.test(next));
}

/** At most `length` UTF-16 units, the last of which is an ellipsis if anything was cut. */
export function cutAtWord(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(" ", length - 1);
  const kept = text.slice(0, space > length / 2 ? space : length - 1);
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}…`;
}
