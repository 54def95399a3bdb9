import { basename, dirname, resolve } from "node:path";
import { entryTest, type PathTest } from "./glob.js";
import { isInside, relativePath } from "./paths.js";

/** A glob, and the absolute folder that it is relative to. A leading `!` takes back what earlier globs left out. */
export interface Exclude {
  glob: string;
  base: string;
  ignoreCase?: boolean;
  /** A flag has the last word. Only a folder's glob ends at its base: a scan may be of files outside the root. */
  from: "root" | "folder" | "flag";
}

interface Rule extends Exclude {
  matches: PathTest;
  excludes: boolean;
  onlyFolders: boolean;
}

interface Folder {
  isExcluded: boolean;
  /** The rules for what is in the folder, each with the way from its base to the folder. */
  rules: { rule: Rule; prefix: string }[];
}

/** Judges as git does: the last glob that matches decides, and nothing comes back out of a folder that is left out. */
export class Exclusions {
  private readonly rules: Rule[];
  private readonly folders = new Map<string, Folder>();

  /** Paths are relative to `cwd`. */
  constructor(
    excludes: readonly Exclude[],
    private readonly cwd: string,
  ) {
    const rank = ({ from, base }: Exclude): number => (from === "flag" ? Number.MAX_SAFE_INTEGER : base.length);
    this.rules = excludes.map(ruleOf).sort((a, b) => rank(a) - rank(b));
  }

  hasFile(path: string): boolean {
    return this.rules.length > 0 && isExcluded(this.folderAt(dirname(path)), basename(path), isForFiles);
  }

  hasFolder(path: string): boolean {
    return this.folderAt(path).isExcluded;
  }

  private folderAt(path: string): Folder {
    let folder = this.folders.get(path);
    if (folder) return folder;
    const absolute = resolve(this.cwd, path);
    const parent = dirname(absolute);
    const rules = this.rules.filter(({ base, from }) => from !== "folder" || isInside(base, absolute));
    // No glob is about its own base, nor about the folders above that.
    const applies = ({ base }: Rule): boolean => !isInside(absolute, base);
    folder = {
      isExcluded: parent !== absolute && isExcluded(this.folderAt(parent), basename(absolute), applies),
      rules: rules.map((rule) => ({ rule, prefix: relativePath(rule.base, absolute).replace(/.$/s, "$&/") })),
    };
    this.folders.set(path, folder);
    return folder;
  }
}

const isForFiles = ({ onlyFolders }: Rule): boolean => !onlyFolders;

function isExcluded(parent: Folder, name: string, applies: (rule: Rule) => boolean): boolean {
  if (parent.isExcluded) return true;
  const last = parent.rules.findLast(({ rule, prefix }) => applies(rule) && rule.matches(prefix + name));
  return last?.rule.excludes ?? false;
}

function ruleOf(exclude: Exclude): Rule {
  // `!(a|b)` is a glob of its own, for all names but those.
  const excludes = !/^![^(]/.test(exclude.glob);
  const glob = excludes ? exclude.glob : exclude.glob.slice(1);
  const matches = entryTest(glob, exclude.ignoreCase);
  return { ...exclude, matches, excludes, onlyFolders: !excludes && glob.endsWith("/") };
}
