// Finds a Jupyter notebook's cells in its JSON, and the language of each.
import { byteSet, CLOSE_BRACE, COLON, DOUBLE_QUOTE, EOF, OPEN_BRACE, WHITESPACE } from "../bytes.js";
import { Cursor } from "../cursor.js";
import type { Cell, Language, Languages } from "../language.js";
import type { Span } from "../tokens.js";

/** An object of the JSON. An array leaves no trace: its items are simply the values of its key. */
interface JsonObject {
  strings: Map<string, Span[]>;
  objects: Map<string, JsonObject[]>;
  /** The key whose value is being read. */
  key: string;
}

/** Kernels and cell magics whose names are no id or extension. */
const ALIASES = new Map(
  Object.entries({
    bigquery: "sql",
    "c#": "csharp",
    "f#": "fsharp",
    ipython: "python",
    octave: "matlab",
    pwsh: "powershell",
    pypy: "python",
    pyspark: "python",
    sage: "python",
    sagemath: "python",
    sx: "shell",
  }),
);
/** Cell magics that run the rest of the cell in the kernel's own language. */
const WRAPPING_MAGICS = /^(?:time|timeit|capture|prun|debug|memit|px|opts|output|cache|ipytest|snakeviz)$/;
/** Databricks writes its own with one percent sign. */
const CELL_MAGIC = /^%(?:%|(?=(?:md|sh|scala|python)\b|(?:sql|r)[ \t]*\r?\n))(\w+)(.*)/;
const MAGIC_LENGTH = 200;

export function readCells(text: Buffer, languages: Languages): Cell[] | undefined {
  if (!isJson(text)) return undefined;
  const textOf = ({ start, end }: Span): string => JSON.parse(text.toString("utf8", start - 1, end + 1)) as string;
  /** An editor with no kernel saves an empty name. */
  const stringAt = (from: JsonObject | undefined, ...keys: string[]): string | undefined => {
    const parent = keys.slice(0, -1).reduce((object, key) => object?.objects.get(key)?.[0], from);
    const [span] = parent?.strings.get(keys.at(-1) ?? "") ?? [];
    return span && span.end > span.start ? textOf(span) : undefined;
  };
  const named = (name: string): Language | undefined => {
    const plain = name.toLowerCase().replace(/[ \d.]{1,8}$/, "");
    return languages.find(ALIASES.get(plain) ?? plain);
  };

  const root = readObjects(text);
  const kernel =
    stringAt(root, "metadata", "language_info", "name") ?? stringAt(root, "metadata", "kernelspec", "language");
  // VS Code's language for a cell is only a guess at how to colour it: the kernel runs the cell all the same.
  const ownName = (cell: JsonObject): string =>
    stringAt(cell, "metadata", "polyglot_notebook", "kernelName") ??
    stringAt(cell, "metadata", "dotnet_interactive", "language") ??
    kernel ??
    stringAt(cell, "metadata", "vscode", "languageId") ??
    stringAt(cell, "language") ??
    "python";
  const languageOf = (cell: JsonObject, strings: readonly Span[]): Language | undefined => {
    const type = stringAt(cell, "cell_type");
    if (type !== "code") return type === "markdown" ? named(type) : undefined;
    const source = strings.map(textOf).join("").trimStart();
    const [line = "", magic, rest = ""] = CELL_MAGIC.exec(source.slice(0, MAGIC_LENGTH)) ?? [];
    if (magic === undefined || WRAPPING_MAGICS.test(magic)) return named(ownName(cell));
    if (magic === "script") return named(/(?:^|\s)(\w+)/.exec(rest)?.[1] ?? "");
    if (magic !== "writefile" && magic !== "file") return named(magic);
    const path = /([^\s"']+)["']?\s*$/.exec(rest)?.[1] ?? "";
    return languages.pick(path, Buffer.from(source.slice(line.length).trimStart()));
  };

  // Up to version 3 of the format, cells lay in worksheets and code was called input.
  const cells = [root, ...(root?.objects.get("worksheets") ?? [])].flatMap(
    (sheet) => sheet?.objects.get("cells") ?? [],
  );
  return cells.flatMap((cell) => {
    const strings = cell.strings.get("source") ?? cell.strings.get("input");
    const language = strings && languageOf(cell, strings);
    if (!language || language.cells) return [];
    return [{ language: language.lexCell ? { ...language, lex: language.lexCell } : language, strings }];
  });
}

function isJson(text: Buffer): boolean {
  try {
    JSON.parse(text.toString());
    return true;
  } catch {
    return false;
  }
}

/** Reads valid JSON for where its strings lie, which `JSON.parse` does not tell. */
function readObjects(text: Buffer): JsonObject | undefined {
  const cursor = new Cursor(text);
  const [stops, backslashes] = [byteSet('"{}'), byteSet("\\")];
  const top: JsonObject = { strings: new Map(), objects: new Map(), key: "" };
  const open: JsonObject[] = [];
  while (cursor.skipUntil(stops) !== EOF) {
    const current = open.at(-1) ?? top;
    const byte = cursor.next();
    if (byte === CLOSE_BRACE) open.pop();
    else if (byte === OPEN_BRACE) {
      const object: JsonObject = { strings: new Map(), objects: new Map(), key: "" };
      append(current.objects, current.key, object);
      open.push(object);
    } else {
      const start = cursor.pos;
      let end = cursor.findByte(DOUBLE_QUOTE);
      while ((end - cursor.runStart(backslashes, end)) % 2 === 1) end = cursor.findByte(DOUBLE_QUOTE, end + 1);
      cursor.pos = cursor.runEnd(WHITESPACE, end + 1);
      if (cursor.peek() === COLON) current.key = cursor.text(start, end);
      else append(current.strings, current.key, { start, end });
    }
  }
  return top.objects.get("")?.[0];
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
