import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Todo, Warning } from "../../comments/todo.js";
import { CONFIG_FILE } from "../../config/load.js";
import { findWorkTree, isInside, relativePath } from "../../files/paths.js";
import { VENDORED_FOLDERS, walk } from "../../files/walk.js";
import { type GitContext, runGit, splitAtNul } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { type OpenFile, openFile, RewriteError } from "../../rewrite/index.js";
import type { FileParser } from "../../scan/parser.js";
import { foldersAbove, type ScanSettings } from "../../scan/settings.js";
import { plural } from "../../text/plural.js";
import { type RepoTodo, repoTodosOf } from "../repo-todo.js";

export const FILE_CHANGED = "the file changed since it was read; run again";

/** A file that a run may act on, read once and lexed whole. */
export interface TodoFile {
  file: Omit<OpenFile, "todos"> & { todos: RepoTodo[] };
  /** From the repository's root. */
  path: string;
  /** Those of its TODOs that the run was asked about. */
  todos: RepoTodo[];
}

export interface OpenedFiles {
  files: TodoFile[];
  /** Files that are not ours to act on. */
  warnings: Warning[];
  /** Files that could not be read again as the scan read them. */
  failures: Warning[];
}

/** Opens the files that a scan found `todos` in, less those that are ignored, in another checkout or below a broken config. */
export async function openFiles(
  todos: readonly Todo[],
  parser: FileParser,
  env: GitContext["env"],
): Promise<OpenedFiles> {
  const root = realpathSync(parser.settings.root);
  const { wanted, warnings } = skipBelowBrokenConfigs(todos, parser.settings);
  const result: OpenedFiles = { files: [], warnings, failures: [] };
  for (const [path, inFile] of groupBy(wanted, (todo) => todo.path)) {
    try {
      const opened = openFile(parser, path);
      if (findWorkTree(opened.realPath) === findWorkTree(root)) {
        const fromRoot = relativePath(root, opened.realPath);
        const file = { ...opened, todos: repoTodosOf(opened, fromRoot) };
        result.files.push({ file, path: fromRoot, todos: locate(inFile, file.todos) });
      } else
        result.warnings.push({
          path,
          line: 1,
          message: "skipped: it is not part of this checkout. Run the command in the one that holds it",
        });
    } catch (error) {
      if (!(error instanceof RewriteError)) throw error;
      result.failures.push({ path, line: 1, message: `skipped: ${error.message}` });
    }
  }
  const ignored = await ignoredAmong(result.files, { cwd: root, env });
  for (const { file } of ignored)
    result.warnings.push({ path: file.path, line: 1, message: "skipped: git ignores it. Add it to git first" });
  return { ...result, files: result.files.filter((file) => !ignored.has(file)) };
}

/** A folder's config may have been meant to exclude them, or to give their issues labels, which only a new issue gets. */
function skipBelowBrokenConfigs(
  todos: readonly Todo[],
  settings: ScanSettings,
): { wanted: Todo[]; warnings: Warning[] } {
  const byFolder = groupBy(todos, ({ path }) => foldersAbove(path, settings).find(({ config }) => config.isBroken));
  const warnings = [...byFolder].flatMap(([folder, { length }]) => {
    if (!folder) return [];
    const message = `skipped ${plural(length, "TODO")} in this folder, until this config is corrected or removed`;
    return [{ path: relativePath(settings.cwd, join(folder.path, CONFIG_FILE)), line: 1, message }];
  });
  return { wanted: byFolder.get(undefined) ?? [], warnings };
}

export function isVendored(path: string): boolean {
  return path.split("/").some((name) => VENDORED_FOLDERS.includes(name));
}

/** Goes by line and text, as another run may have numbered some since the scan, which moves columns. */
function locate(todos: readonly Todo[], inFile: readonly RepoTodo[]): RepoTodo[] {
  const keyOf = ({ line, tag, title }: Todo): string => `${line} ${tag} ${title}`;
  const wanted = new Set(todos.map(keyOf));
  const found = inFile.filter(({ todo }) => wanted.has(keyOf(todo)));
  if (found.length < todos.length) throw new RewriteError(FILE_CHANGED);
  return found;
}

async function ignoredAmong(files: readonly TodoFile[], context: GitContext): Promise<Set<TodoFile>> {
  const inside = files.filter(({ path }) => isInside(context.cwd, resolve(context.cwd, path)));
  if (inside.length === 0) return new Set();
  // The `./` keeps a name that starts with a colon from being read as a pathspec's magic.
  const input = inside.map(({ path }) => `./${path}\0`).join("");
  const { status, stdout } = await runGit(context, ["check-ignore", "-z", "--stdin"], input);
  if (status === 0 || status === 1) {
    const ignored = new Set(splitAtNul(stdout));
    return new Set(inside.filter(({ path }) => ignored.has(`./${path}`)));
  }
  const listed = new Set(walk(context.cwd, context.cwd, true).files);
  return new Set(inside.filter(({ path }) => !listed.has(path) && !isVendored(path)));
}
