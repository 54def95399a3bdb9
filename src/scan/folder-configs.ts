// Loaded only when a scan meets a folder with a config of its own.
import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Warning } from "../comments/todo.js";
import { readFolderConfig } from "../config/folders.js";
import { readConfigBytes } from "../config/load.js";
import { isNotThere, UserError } from "../errors.js";
import { LinguistMarks } from "../files/attributes.js";
import { Exclusions } from "../files/exclude.js";
import { IN_VENDORED_FOLDER } from "../files/list.js";
import { findWorkTree, isInside, reasonOf, relativePath } from "../files/paths.js";
import { groupBy } from "../groups.js";
import { type ScanSettings, withFolder } from "./settings.js";

/** By absolute path, the bytes of config files that stand in for those on disk. */
export type ConfigFiles = ReadonlyMap<string, Buffer>;

/** Adds the configs at these absolute paths, but for those in other people's code and in folders that are left out. */
export async function addFolderConfigs(
  before: ScanSettings,
  paths: readonly string[],
  given?: ConfigFiles,
): Promise<{ settings: ScanSettings; warnings: Warning[] }> {
  const { cwd } = before;
  const warnings: Warning[] = [];
  let settings = before;
  const wanted = [...new Set(paths)].filter(isOwnTo(before)).filter((path) => given?.has(path) ?? isThere(path));
  const byDepth = groupBy(wanted, (path) => path.split(/[\\/]/).length);
  for (const [, level] of [...byDepth].sort(([a], [b]) => a - b)) {
    const excluded = new Exclusions(settings.exclude, cwd);
    for (const path of level.filter((path) => !excluded.hasFolder(dirname(path)))) {
      const read = await readFolderConfig(relativePath(cwd, path), () => given?.get(path) ?? readBytes(path));
      if (!excluded.hasFile(path)) warnings.push(...read.warnings);
      settings = withFolder(settings, dirname(path), read.config);
    }
  }
  return { settings, warnings };
}

function isOwnTo({ root, configFile, folders }: ScanSettings): (path: string) => boolean {
  const known = new Set([root, ...folders.map(({ path }) => path)]);
  const marks = new LinguistMarks(root);
  const workTree = findWorkTree(root);
  return (path) => {
    const folder = dirname(path);
    if (path === configFile || known.has(folder) || !isInside(root, folder)) return false;
    return (
      !IN_VENDORED_FOLDER.test(relativePath(root, path)) && !marks.covers(folder) && findWorkTree(folder) === workTree
    );
  };
}

/** Git also lists files that were deleted. */
function isThere(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    return !isNotThere(error);
  }
}

function readBytes(path: string): Buffer {
  try {
    return readConfigBytes(path);
  } catch (error) {
    throw new UserError(`it cannot be read: ${reasonOf(error)}.`);
  }
}
