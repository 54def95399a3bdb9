import { closeSync, constants, openSync, readSync } from "node:fs";
import { isAbsolute } from "node:path";
import { codeOf } from "../errors.js";
import { isAsciiCompatible, SNIFF_BYTES } from "../files/encoding.js";
import { reasonOf } from "../files/paths.js";
import { formatSize } from "../files/size.js";
import type { Source } from "../files/source.js";
import type { Language } from "../lexer/language.js";
import { CandidateFinder } from "./candidates.js";
import { isMachineMade } from "./generated.js";
import { FileParser, type ParsedFile } from "./parser.js";
import { emptyResult, type FileCounts, type ScanResult } from "./result.js";
import { createSearchSpace } from "./search-space.js";
import type { ScanSettings } from "./settings.js";

const FIRST_READ = 1024 * 1024;
const OPEN_LISTED = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
/** Git also lists links, submodules, and files that were deleted or are outside a sparse checkout. */
const NOT_A_FILE = ["ELOOP", "EMLINK", "EISDIR", "ENOENT", "ENOTDIR"];

const WHY_SKIPPED: Partial<Record<keyof FileCounts, string>> = {
  binary: "skipped: it is a binary file",
  unknown: 'skipped: its language is not known. Name one under "languageMap" in the config',
};

/** Reads and scans files one after another on one thread, adding to `result`. */
export class FileScanner {
  readonly result: ScanResult = emptyResult();
  private readonly parser: FileParser;
  private readonly space = createSearchSpace();
  private readonly finder: CandidateFinder;
  private readonly canRuleOut: boolean;

  /** A `named` file is always lexed whole, and is never skipped in silence. */
  constructor(
    private readonly settings: ScanSettings,
    private readonly named: ReadonlySet<string>,
  ) {
    this.parser = new FileParser(settings);
    this.finder = new CandidateFinder(settings.tags, this.space);
    this.canRuleOut = this.finder.usable;
  }

  scanFile(path: string): void {
    const named = this.named.size > 0 && this.named.has(path);
    const candidates = this.parser.candidatesFor(path);
    let bytes: Buffer;
    try {
      bytes = this.read(path, named, candidates.length > 0);
    } catch (error) {
      return this.noteFailure(path, named, error);
    }
    if (named || !this.canRuleOut) this.scanWhole(path, bytes, named);
    else this.scanCandidates(path, bytes, candidates);
  }

  scanWhole(path: string, bytes: Buffer, named: boolean): void {
    if (bytes.length > this.settings.maxFileSize) return this.skipLarge(path);
    const file = this.parser.parse(path, bytes);
    if (typeof file === "string") this.count(file, path, named ? WHY_SKIPPED[file] : undefined);
    else this.add(file, named);
  }

  /** The fast path: a file with no tag in its raw bytes is neither decoded nor lexed. */
  private scanCandidates(path: string, bytes: Buffer, candidates: readonly Language[]): void {
    const searchable = isAsciiCompatible(bytes);
    if (candidates.length === 0 && searchable && !mayHaveShebang(bytes)) return this.count("unknown", path);
    if (!searchable || candidates.length === 0 || bytes.length > this.settings.maxFileSize) {
      return this.scanWhole(path, bytes, false);
    }
    const rawOffsets = this.finder.find(bytes.length);
    if (rawOffsets.length === 0) return this.count("scanned", path);

    const source = this.parser.decode(path, bytes);
    const language = source && this.parser.registry.settle(candidates, source.text);
    if (!source || !language) return this.count("unknown", path);
    this.add(this.parser.parseAs(path, source, language, offsetsIn(source, rawOffsets)), false);
  }

  /** Reads into the search space. Of a file in no known language, it takes only enough to tell what the file is. */
  private read(path: string, named: boolean, known: boolean): Buffer {
    const { cwd, maxFileSize } = this.settings;
    const descriptor = openSync(isAbsolute(path) ? path : `${cwd}/${path}`, named ? "r" : OPEN_LISTED);
    try {
      let bytes = this.space.reserve(FIRST_READ);
      let length = 0;
      if (!known && !named) {
        length = readSync(descriptor, bytes, 0, Math.min(SNIFF_BYTES, maxFileSize), null);
        if (!mayHaveShebang(bytes.subarray(0, length))) return bytes.subarray(0, length);
      }
      for (let count = -1; count !== 0 && length <= maxFileSize; length += count) {
        if (length === bytes.length) bytes = this.space.reserve(Math.min(length * 2, maxFileSize + 1));
        count = readSync(descriptor, bytes, length, bytes.length - length, null);
      }
      return bytes.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }

  private add(file: ParsedFile, named: boolean): void {
    const hasFindings = file.todos.length + file.warnings.length > 0;
    if (hasFindings && !named && this.settings.useIgnore && isMachineMade(file, this.parser.registry)) {
      return this.count("generated", file.path);
    }
    this.count("scanned", file.path);
    for (const { todo } of file.todos) this.result.todos.push(todo);
    for (const warning of file.warnings) this.result.warnings.push(warning);
  }

  private skipLarge(path: string): void {
    const limit = formatSize(this.settings.maxFileSize);
    this.count("tooLarge", path, `skipped: it is larger than ${limit}. Raise --max-file-size to scan it`);
  }

  private noteFailure(path: string, named: boolean, error: unknown): void {
    // Node cannot open a file whose name is not UTF-8: the bytes were already replaced when it was listed.
    if (path.includes("\ufffd")) this.count("unreadable", path, "cannot be read: its name is not valid UTF-8");
    else if (named || !NOT_A_FILE.includes(codeOf(error) ?? "")) {
      this.count("unreadable", path, `cannot be read: ${reasonOf(error)}`);
    }
  }

  private count(outcome: keyof FileCounts, path: string, message?: string): void {
    this.result.files[outcome]++;
    if (message !== undefined) this.result.warnings.push({ path, line: 1, message });
  }
}

/** Whether `#!` comes first, after any BOM and in any width of character. */
function mayHaveShebang(bytes: Buffer): boolean {
  return /^[\0\xbb\xbf\xef\xfe\xff]*#\0*!/.test(bytes.toString("latin1", 0, 12));
}

/** Offsets in the raw bytes hold for the text only if decoding moved nothing. Otherwise every comment is wanted. */
function offsetsIn({ text, original }: Source, rawOffsets: number[]): number[] | undefined {
  return text === original ? rawOffsets : undefined;
}
