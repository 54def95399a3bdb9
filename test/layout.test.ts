// Holds src/ to the shape that docs/architecture.md describes.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A folder may import those after it. */
const LAYERS = [
  "cli",
  "action",
  "reporter",
  "trackers",
  "rewrite",
  "output",
  "baseline",
  "history",
  "scan",
  "comments",
  "lexer",
];
const SHARED = ["config", "files", "git", "text"];

const FILES = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.\w+$/.test(path));
const IMPORTS = FILES.filter((path) => path.includes("/")).flatMap((from) =>
  Array.from(readFileSync(`src/${from}`, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g), ([, name]) => ({
    from,
    to: posix.join(posix.dirname(from), name),
  })),
);
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

test("every folder has a place in the order", () => {
  const folders = new Set(FILES.filter((path) => path.includes("/")).map((path) => path.split("/")[0]));
  expect([...folders].sort()).toEqual([...LAYERS, ...SHARED].sort());
});

test("imports point down", () => {
  expect(IMPORTS.filter(({ from, to }) => layerOf(to) >= 0 && layerOf(to) < layerOf(from))).toEqual([]);
});

test.each([
  ["the reporter sees no particular tracker", /^reporter\//, /^trackers\/\w+\//],
  ["only front ends import output/", /^(?!cli\/|action\/|output\/)/, /^output\//],
])("%s", (_name, importer, imported) => {
  expect(IMPORTS.filter(({ from, to }) => importer.test(from) && imported.test(to))).toEqual([]);
});

test("no folder holds over 30 files", () => {
  const folders = FILES.map((path) => posix.dirname(path));
  const crowded = [...new Set(folders)].filter((name) => folders.filter((other) => other === name).length > 30);
  expect(crowded).toEqual([]);
});
