import fc from "fast-check";
import iconv from "iconv-lite";
import ts from "typescript";
import { expect, test } from "vitest";
import { Draft } from "../../src/rewrite/draft.js";
import { editedText } from "../../src/rewrite/edit.js";
import { number, parse, parserIn, purge } from "./support.js";

const check = (property) => fc.assert(property, { seed: 20_270_301, numRuns: 150 });

/** The second byte of Shift-JIS's 表 is a backslash. */
const ENCODINGS = [
  { name: "utf-8", word: "é😀" },
  { name: "utf-8", word: "é", addBOM: true },
  { name: "utf-16le", word: "😀", addBOM: true },
  { name: "utf-16be", word: "表", addBOM: true },
  { name: "shift_jis", word: "表" },
  { name: "windows-1252", word: "€ä" },
];

/** Each line as written, with a number, and purged. `W` stands for a word outside ASCII. */
const LINES = [
  ['f("// TODO: W");', 'f("// TODO: W");', 'f("// TODO: W");'],
  ["f(); // TODO: W", "f(); // TODO(#N): W", "f();"],
  ["/* W. TODO(ann): a */", "/* W. TODO(#N, ann): a */", "/* W. */"],
  ["\tW(/* @todo W */ 1);", "\tW(/* @todo (#N) W */ 1);", "\tW(1);"],
  ["  /* FIXME W */", "  /* FIXME(#N) W */", undefined],
];

const files = fc
  .tuple(fc.constantFrom(...ENCODINGS), fc.array(fc.tuple(fc.constantFrom(...LINES), fc.constantFrom("\n", "\r\n"))))
  .map(([{ name, word, addBOM = false }, lines]) => ({
    parser: parserIn("/project", { encodings: { "*.js": name } }),
    bytes(form, nextNumber) {
      const text = lines.map(([forms, end]) => (forms[form] === undefined ? "" : forms[form] + end)).join("");
      return iconv.encode(text.replaceAll("W", word).replaceAll("#N", nextNumber), name, { addBOM });
    },
  }));

test("numbering inserts the numbers and keeps every other byte", () => {
  check(
    fc.property(files, ({ parser, bytes }) => {
      let count = 0;
      expect(number("a.js", bytes(0), { parser })).toEqual({ after: bytes(1, () => `#${++count}`), reasons: [] });
    }),
  );
});

test("purging removes the TODOs and keeps every other byte", () => {
  check(
    fc.property(files, ({ parser, bytes }) => {
      expect(purge("a.js", bytes(1, "#1"), parser)).toEqual({ after: bytes(2), reasons: [] });
    }),
  );
});

const TOKENS = 'function f ( ) { return a - - b ; } x = y / z + + "s" ; if ( a ) b ++ ; else typeof c'.split(" ");
const GAPS = [
  ...[" ", "\n", "\n\n", "/* Keep. */", " // Keep.\n", " /* TODO(#2): open */ ", " // TODO(#2): open\n"],
  ...["/* TODO(#1): a */", " /* TODO(#1): a\n * b */", " /* Keep. TODO(#1): a\n * b */ ", "\n//\n"],
  ...[" // TODO(#1): a\n", "\n// TODO(#1): a\n// b\n", " /*\n * TODO(#1): a\n *\n * TODO(#1): b\n */"],
];
const gaps = fc.array(fc.constantFrom(...GAPS), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
const programs = fc
  .array(gaps, { minLength: TOKENS.length, maxLength: TOKENS.length })
  .map((between) => TOKENS.map((token, index) => (token === "/" ? "/ " : token) + between[index]).join(""));

/** Each token as TypeScript's scanner reads it, and whether a line break comes before it. */
function tokensOf(source) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, source);
  const tokens = [];
  while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
    tokens.push([scanner.getTokenText(), scanner.hasPrecedingLineBreak()]);
  }
  return tokens;
}

test("purging keeps JavaScript's tokens, its line breaks and the open TODOs", () => {
  const todosOf = (source, issue) =>
    parse("a.js", source).todos.flatMap(({ todo }) => (todo.issue === issue ? [[todo.title, todo.description]] : []));
  check(
    fc.property(programs, (source) => {
      const { after, reasons } = purge("a.js", source);
      expect(tokensOf(after)).toEqual(tokensOf(source));
      expect(todosOf(after, 2)).toEqual(todosOf(source, 2));
      expect(todosOf(after, 1)).toHaveLength(reasons.length);
      for (const reason of reasons) expect(reason).toContain("run together");
    }),
  );
});

test("a draft's edits give the text that it shows", () => {
  const original = Buffer.from("abcdefghijklmnopqrstuvwxyz".repeat(3));
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.nat(9), fc.constantFrom("", " ")));
  check(
    fc.property(steps, (plan) => {
      const draft = new Draft(original);
      let end = 0;
      for (const [forward, back, text] of plan) {
        end += forward;
        draft.apply({ start: Math.max(draft.start, end - 1 - back), end, text });
      }
      expect(editedText(original, draft.edits).toString()).toBe(draft.slice(draft.start, draft.end));
    }),
  );
});
