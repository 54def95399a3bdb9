import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decode } from "../../src/files/source.js";
import { MAX_NESTING } from "../../src/lexer/base.js";
import { BUILT_IN_LANGUAGES } from "../../src/lexer/languages.js";
import { FileParser } from "../../src/scan/parser.js";
import { settingsOf } from "../../src/scan/settings.js";
import { fuzzing, syntaxSoup } from "../support/arbitraries.js";
import { lex, registry } from "../support/lexing.js";
import { utf16le } from "../support/scan.js";

const parser = new FileParser(settingsOf("/", "/"));
const ascends = (numbers) => numbers.every((number, index) => index === 0 || numbers[index - 1] <= number);

describe.each(BUILT_IN_LANGUAGES)("$id", (language) => {
  const soup = syntaxSoup(language.id);

  test("on any bytes, spans are in order and in bounds", () => {
    const input = fc
      .oneof({ arbitrary: soup, weight: 4 }, fc.uint8Array({ maxLength: 200 }))
      .map((data) => Buffer.from(data));
    const property = fc.property(input, (bytes) => {
      const { comments, warnings } = registry.lex(bytes, language);
      const offsets = comments.flatMap(({ start, textStart, textEnd, end }) => [start, textStart, textEnd, end]);
      expect(ascends([0, ...offsets, bytes.length])).toBe(true);
      expect(warnings.filter(({ offset }) => offset < 0 || offset > bytes.length)).toEqual([]);
    });
    fc.assert(property, fuzzing(150));
  });

  test("line ends, a BOM and UTF-16 change nothing", () => {
    const found = (content) => {
      const { todos, warnings } = parser.parseAs("file", decode(Buffer.from(content)), language);
      return { todos, warnings };
    };
    const property = fc.property(soup, (text) => {
      const clean = found(text);
      expect(found(`\ufeff${text.replaceAll("\n", "\r")}`)).toEqual(clean);
      expect(found(utf16le(text.replaceAll("\n", "\r\n")))).toEqual(clean);
    });
    fc.assert(property, fuzzing(20));
  });

  test("deep nesting never overflows the stack", () => {
    for (const opener of ['"${', "`${", '"#{', '"$(', '"\\(', 'f"{', '$"{', "<a>{", "(", "[", "{", "> ", "- "]) {
      expect(() => registry.lex(Buffer.from(opener.repeat(20_000)), language)).not.toThrow();
    }
  });
});

test("nesting past the limit gives a warning", () => {
  expect(lex("a.js", `// first\n${"`${".repeat(MAX_NESTING + 1)}`)).toEqual({
    comments: ["// first"],
    warnings: [`2: nesting is deeper than ${MAX_NESTING} levels, so the rest of the file was not scanned`],
  });
});

test("a file's warnings are capped", () => {
  const { warnings } = lex("a.c", 'a = "open;\n'.repeat(1000));
  expect(warnings).toHaveLength(21);
  expect(warnings.at(-1)).toBe("21: further warnings for this file are left out");
});
