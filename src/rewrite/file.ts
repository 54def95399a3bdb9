import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf } from "../errors.js";
import { retryWhileLocked } from "../files/locks.js";
import { reasonOf } from "../files/paths.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { RewriteError } from "./error.js";

export interface OpenFile extends ParsedFile {
  /** Absolute, with links followed, so that a write replaces a link's target and not the link. */
  realPath: string;
}

const PERMISSIONS = 0o7777;
const WRITE_PERMISSIONS = 0o222;

/** Reads one file and lexes all of it. `path` is relative to the parser's current folder. */
export function openFile(parser: FileParser, path: string): OpenFile {
  const { realPath, bytes } = explainingFailure("read", () => {
    const realPath = fs.realpathSync(resolve(parser.settings.cwd, path));
    if (!fs.statSync(realPath).isFile()) throw new RewriteError("it is not a regular file");
    return { realPath, bytes: fs.readFileSync(realPath) };
  });
  const file = parser.parse(path, bytes);
  if (typeof file === "string") throw new RewriteError("the file is not source code in a known language");
  return { ...file, realPath };
}

/** A rename would replace a read-only file all the same, and would part a hard link from its other names. */
export function assertWritable({ realPath }: OpenFile): void {
  explainingFailure("written", () => {
    const { mode, nlink } = fs.statSync(realPath);
    if ((mode & WRITE_PERMISSIONS) === 0) throw new RewriteError("the file is read-only; make it writable");
    if (nlink > 1)
      throw new RewriteError("the file has other hard links, which would keep the old text; edit it by hand");
    for (const path of [realPath, dirname(realPath)]) fs.accessSync(path, fs.constants.W_OK);
  });
}

/** Replaces the file in one step. It is synchronous, so that no signal handler can run half way through. */
export function writeIfUnchanged(file: OpenFile, bytes: Buffer): void {
  const { realPath, source } = file;
  assertWritable(file);
  explainingFailure("written", () => {
    const folder = fs.mkdtempSync(join(dirname(realPath), ".issue-scan-"));
    try {
      // If the process is killed here, neither git nor a scan must take the copy for source code.
      fs.writeFileSync(join(folder, ".gitignore"), "*\n");
      const copy = join(folder, "new");
      writeDurably(copy, bytes, fs.statSync(realPath));
      retryWhileLocked(() => {
        if (!fs.readFileSync(realPath).equals(source.original)) {
          throw new RewriteError("the file changed since it was read; run again");
        }
        fs.renameSync(copy, realPath);
      });
    } finally {
      retryWhileLocked(() => fs.rmSync(folder, { recursive: true, force: true }));
    }
  });
}

function writeDurably(path: string, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  const descriptor = fs.openSync(path, "wx");
  try {
    fs.writeFileSync(descriptor, bytes);
    // The owner goes first, because changing it clears the set-user-id bit.
    if (!tryChown(descriptor, uid, gid)) tryChown(descriptor, -1, gid);
    fs.fchmodSync(descriptor, mode & PERMISSIONS);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Only root can give a file away, and some file systems have no owners. */
function tryChown(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

function explainingFailure<Result>(verb: "read" | "written", work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    throw new RewriteError(`the file cannot be ${verb}: ${reasonOf(error)}; mend that and run again`, { cause: error });
  }
}
