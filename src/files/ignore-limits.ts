// Lines of a `.gitignore` are matched by git, or outside git by a library. Each tries every way to match.
import { join, posix } from "node:path";
import { UserError } from "../errors.js";
import { MAX_GLOB_LENGTH } from "./glob.js";
import { readOptionalText, relativePath } from "./paths.js";

interface Limit {
  what: string;
  pattern: RegExp;
  most: number;
}

const FOR_WALK: readonly Limit[] = [
  { what: "characters", pattern: /./gs, most: MAX_GLOB_LENGTH },
  { what: '"**"', pattern: /\*\*+/g, most: 4 },
];
/** Old versions of git are also slow with many stars in one name. */
const FOR_GIT: readonly Limit[] = [...FOR_WALK, { what: '"*"', pattern: /\*+/g, most: 5 }];

/** `path` is for the error. */
export function requireQuickIgnoreFile(text: string, path: string, limits = FOR_WALK): void {
  for (const [index, line] of text.split("\n").entries()) {
    const broken = limits.find(({ pattern, most }) => line.length > most && (line.match(pattern)?.length ?? 0) > most);
    if (!broken || line.startsWith("#")) continue;
    throw new UserError(
      `${path}:${index + 1}: this pattern is too slow to match, as it has more than ${broken.most} ${broken.what}.\n` +
        "Simplify it, or pass --no-ignore.",
    );
  }
}

/** For when git is slow: looks for the cause in the folders that have tracked files, and in those above them. */
export function requireQuickIgnoreFiles(workTree: string, trackedFromTop: readonly string[], listed: string): void {
  const folders = new Set(["."]);
  for (const file of [...trackedFromTop, posix.join(relativePath(workTree, listed), "any-file")]) {
    for (let folder = posix.dirname(file); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  for (const name of [".git/info/exclude", ...[...folders].map((folder) => `${folder}/.gitignore`)]) {
    const path = join(workTree, name);
    requireQuickIgnoreFile(readOptionalText(path) ?? "", path, FOR_GIT);
  }
}
