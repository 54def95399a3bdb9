import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode, originalOffsets } from "../../src/files/source.js";
import { scanJson, utf16be, utf16le } from "../support/scan.js";
import { workspace } from "../support/workspace.js";

const SOURCE = "int a;\n// TODO: größe\n// prüfen\n";

test.each([
  ["UTF-8", SOURCE],
  ["UTF-8 with a BOM", `\ufeff${SOURCE}`],
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["CR", SOURCE.replaceAll("\n", "\r")],
  ["mixed line ends", SOURCE.replace("\n", "\r\n")],
  ["UTF-16LE", utf16le(SOURCE)],
  ["UTF-16BE", utf16be(SOURCE)],
  ["UTF-16LE with no BOM", utf16le(SOURCE).subarray(2)],
  ["UTF-16BE with no BOM", utf16be(SOURCE).subarray(2)],
  ["UTF-32", iconv.encode(SOURCE, "utf-32le", { addBOM: true })],
  ["Windows-1252", Buffer.from(SOURCE, "latin1")],
])("%s gives the same TODO, found in a folder or named", async (_, content) => {
  const space = workspace({ "a.c": content });
  const expected = { warnings: [], todos: [{ line: 2, column: 4, title: "größe", description: "prüfen" }] };
  expect(await scanJson(space)).toMatchObject(expected);
  expect(await scanJson(space, ["a.c"])).toMatchObject(expected);
});

test.each([
  ["a.py", iconv.encode("# coding: cp1251\n# TODO: да\n", "cp1251"), "да"],
  ["a.py", iconv.encode("#!/usr/bin/python\r\n# -*- coding: euc-jp -*-\r\n# TODO: 日本語\r\n", "euc-jp"), "日本語"],
  ["a.xml", iconv.encode('<?xml version="1.0" encoding="KOI8-R"?>\n<!-- TODO: да -->', "koi8-r"), "да"],
  ["a.py", Buffer.from("# coding: latin-1\n# TODO: größe\n"), "größe"],
  ["a.py", Buffer.from("# coding: utf-8\n# TODO: gr\xf6\xdfe\n", "latin1"), "größe"],
  ["a.c", Buffer.from("// TODO: \x80 \x93a\x94\n", "latin1"), "€ “a”"],
  ["a.c", Buffer.from("// TODO: caf\xe9 gr\xc3\xb6\xc3\x9fe\n", "latin1"), "café größe"],
  ["a.js", `a = "\0";${" ".repeat(300)}// TODO: größe\n`, "größe"],
  ["run", utf16le("#!/bin/sh\n# TODO: größe\n"), "größe"],
])("%s case %# reads as its declaration and its bytes say", async (name, content, title) => {
  expect((await scanJson(workspace({ [name]: content }))).todos).toMatchObject([{ title }]);
});

test.each([
  ["shift_jis", "表"],
  ["gbk", "乗"],
  ["big5", "功"],
])("a trail byte in %s is not a backslash", async (encoding, character) => {
  expect(iconv.encode(character, encoding)[1]).toBe(0x5c);
  const space = workspace({
    ".issue-scan.json": JSON.stringify({ encodings: { "old/**": encoding } }),
    "old/a.c": iconv.encode(`char *s = "${character}"; // TODO: ${character}\nint a;\n`, encoding),
  });
  expect(await scanJson(space)).toMatchObject({
    todos: [{ column: 19, title: character, description: "" }],
    warnings: [],
  });
});

test.each([
  ["CRLF", Buffer.from("\ufeffé\r\nb\r\n"), [3, 5, 7, 8, 10]],
  ["UTF-16", utf16le("é\r\nb\n"), [2, 4, 8, 10, 12]],
  ["UTF-8 with a stray byte", Buffer.from("\xef\xbb\xbf\xe9\r\nb\n", "latin1"), [3, 4, 6, 7, 8]],
  ["Windows-1252", Buffer.from("\xe9\rb\r", "latin1"), [0, 1, 2, 3, 4]],
])("offsets in the text map back to %s bytes", (_, original, expected) => {
  const source = decode(original);
  expect(source.text.toString()).toBe("é\nb\n");
  expect(originalOffsets(source, [0, 2, 3, 4, 5])).toEqual(expected);
});
