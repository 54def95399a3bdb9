import { resolve } from "node:path";
import { escapeForRegExp } from "../comments/patterns.js";
import { LinguistMarks } from "../files/attributes.js";
import { isInside } from "../files/paths.js";
import { formatSize } from "../files/size.js";
import { isMachineMade } from "./generated.js";
import type { FileParser, ParsedFile, Unparsed } from "./parser.js";
import { emptyResult, type FileCounts, type ScanResult } from "./result.js";
import { tagsIn } from "./settings.js";

const WHY_SKIPPED: Record<Unparsed, string> = {
  binary: "skipped: it is a binary file. If it is text, save it as UTF-8",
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
    if (typeof file !== "string") this.add(file, named);
    else if (named) this.count(file, path, WHY_SKIPPED[file]);
    else this.skip(file, path, () => bytes);
  }

  /** Counts a file that was found in a folder and cannot be lexed. It is only read if the settings ask for its name. */
  skip(outcome: Unparsed, path: string, read: () => Buffer): void {
    const text = this.parser.settings.namesSkipped && this.parser.decode(path, read())?.text.toString();
    this.count(outcome, path);
    if (!text) return;
    const found = anyWord(tagsIn(this.parser.settings)).exec(text);
    if (!found) return;
    const line = text.slice(0, found.index).split("\n").length;
    this.result.warnings.push({ path, line, message: `holds ${found[0]}, but was ${WHY_SKIPPED.unknown}` });
  }

  add(file: ParsedFile, named: boolean): void {
    const hasFindings = file.todos.length + file.warnings.length > 0;
    if (hasFindings && !named && this.isLeftOut(file)) return this.leaveOut(file);
    this.count("scanned", file.path);
    for (const { todo } of file.todos) this.result.todos.push(todo);
    for (const warning of file.warnings) this.result.warnings.push(warning);
  }

  count(outcome: keyof FileCounts, path: string, warning?: string): void {
    this.result.files[outcome]++;
    if (warning !== undefined) this.result.warnings.push({ path, line: 1, message: warning });
  }

  private leaveOut({ path, todos: [first] }: ParsedFile): void {
    this.count("generated", path);
    if (!first || !this.parser.settings.namesSkipped) return;
    const message = `holds ${first.todo.tag}, but was skipped: it is generated, minified or vendored. Add --no-ignore to scan it`;
    this.result.warnings.push({ path, line: first.todo.line, message });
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

function anyWord(tags: readonly string[]): RegExp {
  return new RegExp(`(?<!\\w)(?:${tags.map(escapeForRegExp).join("|")})(?!\\w)`, "iu");
}
