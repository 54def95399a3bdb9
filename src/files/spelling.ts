// On Windows and macOS one file answers to many spellings, but git and an issue's marker know it by one.
import { existsSync, lstatSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { groupBy } from "../groups.js";
import { IS_WINDOWS, realPathOf } from "./paths.js";

/** Resolves a path, and gives each name in it the case that it has on disk. Links and missing names stay as they are. */
export function resolveAsOnDisk(cwd: string, name = "."): string {
  const path = resolve(cwd, name);
  const real = realPathOf(path);
  if (real === path && existsSync(path)) return path;
  const parent = dirname(path);
  // A drive's letter has a case too, but a mapped drive is left as one.
  if (parent === path) return real.toLowerCase() === path.toLowerCase() ? real : path;
  const [written, onDisk] = [basename(path), basename(real)];
  const adopts = isOtherSpelling(written, onDisk) && !lstatSync(path).isSymbolicLink();
  return join(resolveAsOnDisk(parent), adopts ? onDisk : written);
}

function isOtherSpelling(written: string, onDisk: string): boolean {
  // On macOS, git composes the accents that the disk may keep apart.
  const [one, other] = [written.normalize(), onDisk.normalize()];
  // Windows also has short names, such as PROGRA~1.
  return one !== other && (IS_WINDOWS || one.toLowerCase() === other.toLowerCase());
}

export function ignoresCase(workTree: string): boolean {
  return existsSync(join(workTree, ".GIT"));
}

/** Git's index can hold both `a.c` and `A.c` where the disk has room for one. Keeps the name that the disk has. */
export function onePerFile(folder: string, files: readonly string[]): string[] {
  return [...groupBy(files, (file) => file.toLowerCase()).values()].flatMap((spellings) => {
    if (spellings.length === 1) return spellings;
    const exact = spellings.filter((file) => resolveAsOnDisk(folder, file) === resolve(folder, file));
    return exact.length > 0 ? exact : spellings.slice(0, 1);
  });
}
