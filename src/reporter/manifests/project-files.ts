import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { messageOf } from "../../errors.js";
import { isInside, realPathOf, reasonOf } from "../../files/paths.js";
import { formatSize } from "../../files/size.js";
import { decode } from "../../files/source.js";
import { groupBy } from "../../groups.js";

const MAX_MANIFEST_SIZE = 2 * 1024 ** 2;
const MAX_LOCK_SIZE = 32 * 1024 ** 2;
const LOCK_FILE = /(?:lock|shrinkwrap)[^/]*$/;

/** Why the files cannot answer a question. The message names the file, and has no full stop. */
export class ManifestError extends Error {
  override readonly name = "ManifestError";
}

/** By path from the root, what a file held at an earlier commit; undefined if it was not there. */
export type EarlierFiles = ReadonlyMap<string, Buffer | undefined>;

type Parser<Data> = (text: string) => Data;

/** Reads the files of one project, and none outside it. Paths are from its root, which is `.`, and have `/`. */
export class ProjectFiles {
  private readonly root: string;
  private readonly earlierByFolder: Map<string, string[]>;
  private readonly listings = new Map<string, ReadonlySet<string>>();
  private readonly parsed = new Map<Parser<unknown>, Map<string, unknown>>();

  constructor(
    root: string,
    /** These stand in for what is on disk. */
    private readonly earlier: EarlierFiles = new Map(),
  ) {
    this.root = realPathOf(root);
    this.earlierByFolder = groupBy([...earlier.keys()], (path) => posix.dirname(path));
  }

  namesIn(folder: string): ReadonlySet<string> {
    const names = this.listings.get(folder) ?? this.list(folder);
    this.listings.set(folder, names);
    return names;
  }

  /** The paths of a folder's files whose names match, in order. */
  matching(folder: string, pattern: RegExp): string[] {
    const names = [...this.namesIn(folder)].filter((name) => pattern.test(name));
    return names.sort().map((name) => posix.join(folder, name));
  }

  has(path: string): boolean {
    return this.namesIn(posix.dirname(path)).has(posix.basename(path));
  }

  /** The first of these files that a folder has. */
  firstIn(folder: string, ...names: string[]): string | undefined {
    return names.map((name) => posix.join(folder, name)).find((path) => this.has(path));
  }

  /** The same, in the folder or the nearest one above it that has any. */
  nearest(folder: string, ...names: string[]): string | undefined {
    return foldersUpFrom(folder)
      .map((above) => this.firstIn(above, ...names))
      .find((path) => path !== undefined);
  }

  /** Each parser sees each file once, so pass a function that has a name. */
  read<Data>(path: string, parse: Parser<Data>): Data {
    const results = this.parsed.get(parse) ?? new Map<string, unknown>();
    this.parsed.set(parse, results);
    if (!results.has(path)) {
      try {
        results.set(path, parse(this.textOf(path)));
      } catch (error) {
        results.set(path, new ManifestError(`${path} cannot be read: ${briefly(error)}`));
      }
    }
    const result = results.get(path);
    if (result instanceof ManifestError) throw result;
    return result as Data;
  }

  text(path: string): string {
    return this.read(path, String);
  }

  private list(folder: string): Set<string> {
    const names = new Set<string>();
    try {
      for (const name of readdirSync(this.locate(folder))) names.add(name);
    } catch {
      // A folder that is missing, closed or outside the project has no manifest.
    }
    for (const path of this.earlierByFolder.get(folder) ?? []) {
      if (this.earlier.get(path)) names.add(posix.basename(path));
      else names.delete(posix.basename(path));
    }
    return names;
  }

  private locate(path: string): string {
    const real = realPathOf(join(this.root, path));
    if (!isInside(this.root, real) || isInside(join(this.root, ".git"), real))
      throw new Error("it lies outside the project");
    return real;
  }

  private textOf(path: string): string {
    const text = decode(this.bytesOf(path))?.text.toString();
    if (text === undefined) throw new Error("it is not text");
    if (/^<{7} /m.test(text)) throw new Error("it has a merge conflict");
    return text;
  }

  private bytesOf(path: string): Buffer {
    const limit = LOCK_FILE.test(path) ? MAX_LOCK_SIZE : MAX_MANIFEST_SIZE;
    const earlier = this.earlier.get(path);
    const stats = earlier ? undefined : statSync(this.locate(path));
    if (stats?.isFile() === false) throw new Error("it is not a file");
    if ((earlier?.length ?? stats?.size ?? 0) > limit) throw new Error(`it is larger than ${formatSize(limit)}`);
    return earlier ?? readFileSync(this.locate(path));
  }
}

/** The folder itself first, and the root last. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let last = folder; posix.dirname(last) !== last; folders.push(last)) last = posix.dirname(last);
  return folders;
}

/** Parsers follow their message with an excerpt of the file. */
function briefly(error: unknown): string {
  const reason = error instanceof Error && "syscall" in error ? reasonOf(error) : messageOf(error);
  const line = error instanceof Error && "line" in error ? ` at line ${String(error.line)}` : "";
  return (reason.split("\n", 1)[0] ?? "").slice(0, 120).replace(/[:.]$/, "") + line;
}
