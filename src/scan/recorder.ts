import { resolve } from "node:path";
import { LinguistMarks } from "../files/attributes.js";
import { isInside } from "../files/paths.js";
import { formatSize } from "../files/size.js";
import { isMachineMade } from "./generated.js";
import type { FileParser, ParsedFile, Unparsed } from "./parser.js";
import { emptyResult, type FileCounts, type ScanResult } from "./result.js";

const WHY_SKIPPED: Record<Unparsed, string> = {
  binary: "skipped: it is a binary file",
  unknown: 'skipped: its language is not known. Name one under "languageMap" in the config',
};

/** Adds what became of each file to one result. A `named` file is never left out in silence. */
export class Recorder {
  readonly result: ScanResult = emptyResult();
  private readonly marks: LinguistMarks;
  private markedFolders: string[] | undefined;

  /** `folders` are those that were named, as absolute paths. */
  constructor(
    private readonly parser: FileParser,
    private readonly folders: readonly string[] = [],
  ) {
    this.marks = new LinguistMarks(parser.settings.root);
  }

  /** Lexes and records a whole file. */
  addBytes(path: string, bytes: Buffer, named: boolean): void {
    const { maxFileSize } = this.parser.settings;
    if (bytes.length > maxFileSize) {
      const message = `skipped: it is larger than ${formatSize(maxFileSize)}. Raise --max-file-size to scan it`;
      return this.count("tooLarge", path, message);
    }
    const file = this.parser.parse(path, bytes);
    if (typeof file === "string") this.count(file, path, named ? WHY_SKIPPED[file] : undefined);
    else this.add(file, named);
  }

  add(file: ParsedFile, named: boolean): void {
    const hasFindings = file.todos.length + file.warnings.length > 0;
    if (hasFindings && !named && this.isLeftOut(file)) return this.count("generated", file.path);
    this.count("scanned", file.path);
    for (const { todo } of file.todos) this.result.todos.push(todo);
    for (const warning of file.warnings) this.result.warnings.push(warning);
  }

  count(outcome: keyof FileCounts, path: string, warning?: string): void {
    this.result.files[outcome]++;
    if (warning !== undefined) this.result.warnings.push({ path, line: 1, message: warning });
  }

  private isLeftOut(file: ParsedFile): boolean {
    const { settings, registry } = this.parser;
    return settings.useIgnore && (this.isMarked(resolve(settings.cwd, file.path)) || isMachineMade(file, registry));
  }

  /** A folder that was named is scanned even if every file in it is marked. */
  private isMarked(path: string): boolean {
    if (!this.marks.has(path)) return false;
    this.markedFolders ??= this.folders.filter((folder) => this.marks.covers(folder));
    return !this.markedFolders.some((folder) => isInside(folder, path));
  }
}
