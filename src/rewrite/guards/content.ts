// Comments whose text is read by a compiler, a server or a test runner.
import { iconv } from "../../files/lazy.js";
import { CARRIAGE_RETURN } from "../../lexer/bytes.js";
import type { Comment } from "../../lexer/tokens.js";
import { Draft } from "../draft.js";
import { isBlank, nearLines } from "../site.js";
import { type Guard, oncePerFile, only } from "./guard.js";

const hiddenCode: Guard = ({ traits, todoText }) =>
  traits.hiddenCloser?.test(todoText) ? "it holds a character that may end the comment early" : undefined;

const splicedLine: Guard = ({ draft, kind, start, end, file }) =>
  kind === "line" && splicedComments(file).has(end) && draft.slice(start, end).includes("\n")
    ? "a backslash at its end makes the next line part of the comment, and that line may be meant as code"
    : undefined;

/** The ends of the line comments that a backslash carries on to another line. */
const splicedComments = oncePerFile(({ source, comments }) => {
  const spliced = comments.filter(({ start, end }) => /\\[ \t]*\n/.test(source.text.toString("latin1", start, end)));
  return new Set(spliced.map(({ end }) => end));
});

/** Among LFs, languages differ on whether a lone CR ends a line. */
const strayCarriageReturn: Guard = ({ file, draft, start, end, extent, whole }) => {
  const span = whole ? { start, end } : extent;
  const isNear = draft.slice(draft.lineStart(span.start), draft.lineEnd(span.end)).includes("\r");
  return isNear || mixesLineEnds(file) ? "a lone carriage return leaves it unclear where its line ends" : undefined;
};

/** Whether lone CRs were so many that they were read as line ends, though the file has LFs too. */
const mixesLineEnds = oncePerFile(({ source: { original, encoding, text } }) => {
  if (text === original || text.includes(CARRIAGE_RETURN)) return false;
  const written = iconv().decode(original, encoding.name);
  return written.includes("\n") && /\r(?!\r?\n)/.test(written);
});

/** The comment above `import "C"` is C code. Only a comment within that code can go. */
const cgoPreamble: Guard = ({ file, end, todoText }) =>
  preambleEnds(file).has(end) && !/^(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/)$/.test(todoText)
    ? "it is part of the C code that cgo compiles"
    : undefined;

const preambleEnds = oncePerFile(({ source: { text }, comments }) => {
  const ends = new Set<number>();
  const draft = new Draft(text);
  let below: Comment | undefined;
  for (const comment of comments.toReversed()) {
    const gap = text.toString("latin1", comment.end, below?.start);
    const leadsImport = /^[ \t]*\n[ \t]*(?:import\s*(?:\(\s*)?)?"C"/.test(gap);
    const joinsPreamble = below !== undefined && ends.has(below.end) && /^[ \t]*\n?[ \t]*$/.test(gap);
    if ((leadsImport || joinsPreamble) && isBlank(draft.slice(draft.lineStart(comment.start), comment.start)))
      ends.add(comment.end);
    below = comment;
  }
  return ends;
});

/** `go test` compares an example's output with its last comment, if that starts with `Output:`. */
const exampleOutput: Guard = ({ file, draft, lead, extent }) => {
  if (!file.path.endsWith("_test.go") || !isBlank(lead)) return undefined;
  const above = nearLines(draft.linesAbove(extent.start), (line) => !/^(?:func |\})/.test(line));
  if (!above.stop?.startsWith("func Example")) return undefined;
  const nearby = [...above.passed, draft.linesBelow(extent.end).next().value ?? ""];
  return nearby.some((line) => /^\s*(?:\/[/*]\s*)?(?:unordered )?output:/i.test(line))
    ? "it decides what output the example is tested against"
    : undefined;
};

const sqlHint: Guard = ({ draft, start }) =>
  /^(?:\/\*(?:\+|M?!)|--\+)/.test(draft.slice(start, start + 4)) ? "the database reads this comment" : undefined;

/** Minifiers keep `/*!` comments, and no empty line need part the TODO from the licence. */
const licence: Guard = ({ opener, todoText }) =>
  opener.startsWith("/*!") && todoText.includes("\n") ? "it runs on into what may be a licence notice" : undefined;

/** Tcl counts the braces of a body before it looks for comments. */
const tclBraces: Guard = ({ todoText }) => {
  const count = (brace: string): number => todoText.replace(/\\./g, "").split(brace).length;
  return count("{") === count("}") ? undefined : "Tcl counts the unmatched brace in it";
};

export const CONTENT_GUARDS: readonly Guard[] = [
  hiddenCode,
  splicedLine,
  strayCarriageReturn,
  only("cgoPreamble", cgoPreamble),
  only("exampleOutput", exampleOutput),
  only("queryHints", sqlHint),
  only("licenceComments", licence),
  only("countsBraces", tclBraces),
];
