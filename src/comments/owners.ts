import type { Details } from "./details.js";
import { matchAt, oneOf } from "./patterns.js";
import { taskAt } from "./prose.js";

/** What people put where a name goes: a version, a priority, a kind of work, or a word that goes with a reference. */
const NOT_A_NAME = new RegExp(
  String.raw`^(?:v?\d+(?:\.[\dx]+)*\+?|v\d+\.\S+|[pq]\d|[?!.*-]+|[a-z]+-x{3,}|${oneOf(`
    low medium high urgent critical important minor major optional maybe later soon someday eventually possibly probably
    perhaps future wip nit hack perf performance cleanup refactor docs? tests? security issue bug see due by`)}(?: priority| work)?)$`,
  "i",
);
const LOGIN = /^[A-Za-z\d][\w-]{0,38}$/;
const MENTION = /@([^\s@:：,，;；()（）[\]【】/]{1,40})(?![^\s:：,，;；(（[【])/y;
/** Doc tags, decorators and at-rules, which start with `@` as well. */
const ANNOTATION = new RegExp(
  `^(?:ts-.*|${oneOf(`
    param returns? throws deprecated see link since type typedef template example internal private public override todo
    fixme property staticmethod classmethod dataclass overload media import apply supports`)})$`,
);
/** After these, the word with the `@` is the subject of the sentence. */
const SUBJECT = new RegExp(
  ` ${oneOf("is isn't are was does doesn't should has needs can cannot can't will won't tags? annotations? decorators?")}\\b`,
  "y",
);

export function isName(text: string): boolean {
  return text !== "" && !NOT_A_NAME.test(text);
}

export function assign(login: string, details: Details): void {
  details.owners.push(login);
  details.assignees.push(login);
}

/**
 * Reads the `@ann` of `TODO @ann: x`, `TODO@ann x` and `TODO: @ann - x`, and returns its length, or 0.
 * `isInText` says that a colon or a dash came before it.
 */
export function readMention(text: string, index: number, isInText: boolean, details: Details): number {
  const [written, name = ""] = matchAt(MENTION, text, index) ?? [];
  if (written === undefined || ANNOTATION.test(name.toLowerCase())) return 0;
  const end = index + written.length;
  if (name.includes(".") && text[end] !== ":") return 0;
  const isSetApart = text[index - 1] !== " " || matchAt(/ ?[:：【]| [-–—]+ | \[| #\d/y, text, end) !== null;
  const mayBeClass = /^[A-Z]/.test(name) && (isInText || taskAt(text, end) === undefined);
  const mayBeCode = mayBeClass || text[end] === "(" || (isInText && matchAt(SUBJECT, text, end) !== null);
  if (!isSetApart && mayBeCode) return 0;
  // `TODO@API` and a name in another script are no account's.
  if (LOGIN.test(name) && /[a-z]/.test(name)) assign(name, details);
  else details.owners.push(name);
  return written.length;
}
