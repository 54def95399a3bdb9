import { expect, test } from "vitest";
import { scanText } from "../../src/index.js";
import { BUILT_IN_LANGUAGES } from "../../src/lexer/languages.js";
import { LANGUAGE_FIXTURES } from "../support/fixtures.js";
import { utf16be } from "../support/scan.js";

test("every language has a fixture", () => {
  const covered = new Set(LANGUAGE_FIXTURES.map(({ id }) => id));
  expect(BUILT_IN_LANGUAGES.map(({ id }) => id).filter((id) => !covered.has(id))).toEqual([]);
});

test.each(LANGUAGE_FIXTURES)("$path gives its real TODOs and no decoy, however it is saved", ({ id, path, source }) => {
  const result = scanText(source, { path });
  const expected = source.match(/yes \d+/g).map((title) => ({ title, language: id }));
  expect(result).toMatchObject({ todos: expected, warnings: [] });
  expect(scanText(`\ufeff${source.replaceAll("\n", "\r\n")}`, { path })).toEqual(result);
  expect(scanText(utf16be(source.replaceAll("\n", "\r")), { path })).toEqual(result);
});
