// The parts of the benchmark that run inside one process, on the lexers themselves.
import { build } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { median, millisecondsOf } from "./measure.js";

const ENTRY = `export { FileParser } from "./src/scan/parser.ts";
export { settingsOf } from "./src/scan/settings.ts";
export { decode } from "./src/files/source.ts";`;

export async function loadParser(scratch) {
  const outfile = join(scratch, "parser.cjs");
  const define = { BUILD_FOLDER: JSON.stringify(resolve("dist")) };
  await build({ stdin: { contents: ENTRY, resolveDir: "." }, bundle: true, platform: "node", define, outfile });
  const { FileParser, decode, settingsOf } = createRequire(import.meta.url)(outfile);
  return { decode, parser: new FileParser(settingsOf(".", ".")) };
}

/** Lexes every file under `folder` with the extension, whole, keeping every comment. */
export function megabytesPerSecond({ parser }, folder, extension) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(extension))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)));
  const language = parser.registry.pick(`file${extension}`, Buffer.alloc(0));
  const bytes = files.reduce((sum, file) => sum + file.length, 0);
  const passes = Math.ceil(50e6 / bytes);
  const lexAll = () => {
    for (let pass = 0; pass < passes; pass++) for (const file of files) parser.registry.lex(file, language);
  };
  return (bytes * passes) / 1000 / median(Array.from({ length: 7 }, () => millisecondsOf(lexAll)));
}

const OPENERS = [
  ...[
    "/*",
    '"',
    "'",
    "`",
    "(*",
    "{-",
    "<!--",
    "#|",
    "--[[",
    '"""',
    "${",
    "$(",
    "#{",
    "<a ",
    "<%",
    "{{",
    "{%",
    "<?php ",
  ],
  ...["(", "[", "{", "/", "<", "<<A ", "\\", "%", "@", "$", "#", " ", "a", "1", ") /", "a.", "- ", "> ", "`a``", "r#"],
];

/** Hostile inputs, each made of one piece repeated: on a single line, and one to a line. */
function hostilePieces(parser, decode, language) {
  const todos = [
    "// TODO: a",
    "# TODO: a",
    "-- TODO: a",
    "; TODO: a",
    "% TODO: a",
    "/* TODO: a */",
    "<!-- TODO: a -->",
  ];
  const isFound = (text) => parser.parseAs("file", decode(Buffer.from(text)), language).todos.length > 0;
  return [...OPENERS, ...todos.filter(isFound).map((todo) => `${todo}. `)].flatMap((piece) => [piece, `${piece}\n`]);
}

/** For each language and hostile input: the time of 30,000 pieces, and how that compares with 3,000. */
export function* hostileTimes({ parser, decode }) {
  for (const language of parser.registry.languages) {
    for (const piece of hostilePieces(parser, decode, language)) {
      const timeOf = (count) => {
        const source = decode(Buffer.from(piece.repeat(count)));
        return millisecondsOf(() => parser.parseAs("file", source, language));
      };
      const [small, large] = [timeOf(3_000), timeOf(30_000)];
      yield { language: language.id, piece, milliseconds: large, growth: large / small };
    }
  }
}
