import { readFileSync } from "node:fs";
import { hasOwnIssue, type LocatedTodo, type Todo, type Warning } from "../../comments/todo.js";
import {
  applyEdits,
  type Edit,
  type NumberFormat,
  type OpenFile,
  openFile,
  planNumbers,
  RewriteError,
  unifiedDiff,
  writeIfUnchanged,
} from "../../rewrite/index.js";
import type { FileParser } from "../../scan/parser.js";
import { FILE_CHANGED, type TodoFile } from "../read/files.js";

/** Each write lexes the file, so numbers that come faster than this are written together. */
const BATCH_MS = 500;
/** Another run may write the same file in the same moment. */
const ATTEMPTS = 3;

/** A file that TODOs are being numbered in. Numbering keeps their order, so each is known by its index. */
interface FileState {
  first: OpenFile;
  /** As it was last read. */
  current: OpenFile;
  /** All that this run has asked for, so that a later write mends one that another run undid. */
  references: Map<number, string>;
}

/** Writes issue numbers into comments as they come, so that an interruption loses few or none. */
export class NumberWriter {
  /** Relative to the current folder. */
  readonly edited = new Set<string>();
  /** Comments that cannot hold a number. Their marker tracks them. */
  readonly warnings: Warning[] = [];
  readonly failures = new Map<string, Warning>();
  private readonly places = new Map<Todo, { state: FileState; index: number }>();
  private readonly pending = new Set<FileState>();
  private writtenAt = 0;

  constructor(
    private readonly parser: FileParser,
    files: readonly TodoFile[],
    private readonly format: NumberFormat,
  ) {
    for (const { file } of files) {
      const state = { first: file, current: file, references: new Map<number, string>() };
      file.todos.forEach(({ todo }, index) => this.places.set(todo, { state, index }));
    }
  }

  /** False if another run has numbered it since it was read, or if someone has edited its file. */
  isStillUntracked(todo: Todo): boolean {
    const place = this.places.get(todo);
    const now = place && this.guard(todo.path, () => this.reread(place.state).todos[place.index]);
    return now !== undefined && !hasGainedIssue(todo, now.todo);
  }

  add(todo: Todo, reference: string): void {
    const place = this.places.get(todo);
    if (!place) return;
    place.state.references.set(place.index, reference);
    this.pending.add(place.state);
  }

  flushIfDue(): void {
    if (Date.now() - this.writtenAt >= BATCH_MS) this.flush();
  }

  flush(): void {
    if (this.pending.size === 0) return;
    for (const state of this.pending) this.guard(state.first.path, () => this.write(state, ATTEMPTS));
    this.pending.clear();
    this.writtenAt = Date.now();
  }

  /** What `flush` would do. */
  async diff(): Promise<string> {
    let diff = "";
    for (const state of this.pending) diff += await unifiedDiff(state.first, this.editsOf(state.first, state));
    return diff;
  }

  private write(state: FileState, attempts: number): void {
    const file = this.reread(state);
    const edits = this.editsOf(file, state);
    if (edits.length === 0) return;
    try {
      writeIfUnchanged(file, applyEdits(file, edits));
      this.edited.add(file.path);
    } catch (error) {
      if (attempts === 1 || isAsRead(file)) throw error;
      this.write(state, attempts - 1);
    }
  }

  private editsOf(file: OpenFile, { first, references }: FileState): Edit[] {
    const unwritten = new Map<LocatedTodo, string>();
    for (const [index, reference] of references) {
      const located = file.todos[index];
      const before = first.todos[index]?.todo;
      if (located && before && !hasGainedIssue(before, located.todo)) unwritten.set(located, reference);
    }
    const { edits, refused } = planNumbers(this.parser, file, unwritten, this.format);
    for (const { todo, reason } of refused) {
      references.delete(file.todos.indexOf(todo));
      this.warnings.push({
        path: file.path,
        line: todo.todo.line,
        message: `the number was not written: ${reason}. Write it in by hand if you want it there`,
      });
    }
    return edits;
  }

  /** Fails if the file has changed by more than issue numbers. */
  private reread(state: FileState): OpenFile {
    if (isAsRead(state.current)) return state.current;
    const file = openFile(this.parser, state.first.path);
    if (withoutNumbers(file) !== withoutNumbers(state.first)) throw new RewriteError(FILE_CHANGED);
    return (state.current = file);
  }

  private guard<T>(path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RewriteError)) throw error;
      this.failures.set(path, { path, line: 1, message: `not written: ${error.message}` });
      return undefined;
    }
  }
}

/** A link after the text is read as one more related issue. */
function hasGainedIssue(before: Todo, now: Todo): boolean {
  return hasOwnIssue(now) || now.related.length > before.related.length;
}

function isAsRead({ realPath, source }: OpenFile): boolean {
  try {
    return readFileSync(realPath).equals(source.original);
  } catch {
    return false;
  }
}

/** All of a file but the references of its TODOs: their words, and the text between them. */
function withoutNumbers({ source, todos }: OpenFile): string {
  const parts = todos.map(({ todo, extent }, index) => [
    source.text.toString("utf8", todos[index - 1]?.extent.end ?? 0, extent.tagEnd),
    todo.title,
    todo.description,
  ]);
  return JSON.stringify([parts, source.text.toString("utf8", todos.at(-1)?.extent.end)]);
}
