import { codeOf } from "../errors.js";
import { isAsciiCompatible } from "../files/encoding.js";
import { reasonOf } from "../files/paths.js";
import { CandidateFinder, type Leads } from "./candidates.js";
import { FileReader } from "./file-reader.js";
import { FileParser } from "./parser.js";
import { Recorder } from "./recorder.js";
import type { ScanResult } from "./result.js";
import { createSearchSpace, plainSearchSpace } from "./search-space.js";
import { type ScanSettings, tagsIn } from "./settings.js";

/** Git also lists links, submodules, and files that were deleted or are outside a sparse checkout. */
const NOT_A_FILE = ["ELOOP", "EMLINK", "EISDIR", "ENOENT", "ENOTDIR"];

/** What a scan was asked for. */
export interface Request {
  settings: ScanSettings;
  /** Files that were named one by one. They are always lexed whole. */
  named: ReadonlySet<string>;
  /** Folders that were named, as absolute paths. */
  folders: readonly string[];
}

/** Reads and scans files one after another on one thread, doing as little for each as an exact result allows. */
export class FileScanner {
  private readonly settings: ScanSettings;
  private readonly named: ReadonlySet<string>;
  private readonly parser: FileParser;
  private readonly recorder: Recorder;
  private readonly reader: FileReader;
  private readonly rawFinder: CandidateFinder;
  private decodedFinder: CandidateFinder | undefined;

  /** With `passOn`, a file that the search cannot rule out is handed to it instead of being lexed. */
  constructor(
    { settings, named, folders }: Request,
    private readonly passOn?: (path: string) => void,
  ) {
    this.settings = settings;
    this.named = named;
    // Named files are not searched, and need no WebAssembly.
    const space = folders.length > 0 ? createSearchSpace() : plainSearchSpace();
    this.parser = new FileParser(settings);
    this.recorder = new Recorder(this.parser, folders);
    this.reader = new FileReader(space, settings);
    this.rawFinder = new CandidateFinder(tagsIn(settings), space);
  }

  get result(): ScanResult {
    return this.recorder.result;
  }

  scanFile(path: string): void {
    const named = this.named.size > 0 && this.named.has(path);
    const languageIsKnown = this.parser.knows(path);
    const bytes = this.read(path, named, languageIsKnown);
    if (!bytes) return;
    if (named || !this.rawFinder.usable || bytes.length > this.settings.maxFileSize) {
      this.recorder.addBytes(path, bytes, named);
    } else this.scanAroundTags(path, bytes, languageIsKnown);
  }

  /** Undefined when there is nothing to scan; the reason is recorded. */
  private read(path: string, named: boolean, languageIsKnown: boolean): Buffer | undefined {
    try {
      if (named) return this.reader.readNamed(path);
      if (languageIsKnown) return this.reader.readListed(path);
      const head = this.reader.readHead(path);
      if (mayHaveShebang(head)) return this.reader.readListed(path);
      this.recorder.skip(isAsciiCompatible(head) ? "unknown" : "binary", path, () => this.reader.readListed(path));
    } catch (error) {
      this.recordFailure(path, named, error);
    }
    return undefined;
  }

  /** A file with no tag in its raw bytes is neither decoded nor lexed; any other is lexed as far as its last tag. */
  private scanAroundTags(path: string, bytes: Buffer, languageIsKnown: boolean): void {
    const rawLeads = isAsciiCompatible(bytes) ? this.rawFinder.find(bytes.length) : undefined;
    if (rawLeads?.offsets.length === 0 && languageIsKnown) return this.recorder.count("scanned", path);
    if (this.passOn) return this.passOn(path);

    const source = this.parser.decode(path, bytes);
    if (!source) return this.recorder.count("binary", path);
    const language = this.parser.languageOf(path, source);
    if (!language) return this.recorder.skip("unknown", path, () => bytes);

    const leads = rawLeads && source.text === bytes ? rawLeads : this.findInDecoded(source.text);
    if (leads.offsets.length === 0) this.recorder.count("scanned", path);
    else this.recorder.add(this.parser.parseAs(path, source, language, leads), false);
  }

  /** Decoding moves offsets. This search has memory of its own, because the raw bytes are still in use. */
  private findInDecoded(text: Buffer): Leads {
    this.decodedFinder ??= new CandidateFinder(tagsIn(this.settings), createSearchSpace());
    return this.decodedFinder.findInCopy(text);
  }

  private recordFailure(path: string, named: boolean, error: unknown): void {
    const isMissing = NOT_A_FILE.includes(codeOf(error) ?? "");
    // Node cannot open a file whose name is not UTF-8: its bytes were replaced when it was listed.
    const isMisnamed = isMissing && path.includes("\ufffd");
    if (isMissing && !isMisnamed && !named) return;
    const reason = isMisnamed ? "its name is not valid UTF-8" : reasonOf(error);
    this.recorder.count("unreadable", path, `cannot be read: ${reason}. Mend that, or leave it out with --exclude`);
  }
}

/** Whether `#!` comes first, after any BOM and in any width of character. */
function mayHaveShebang(bytes: Buffer): boolean {
  return /^[\0\xbb\xbf\xef\xfe\xff]*#\0*!/.test(bytes.toString("latin1", 0, 12));
}
