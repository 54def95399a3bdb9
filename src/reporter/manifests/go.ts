import { posix } from "node:path";
import { type Ecosystem, type Manifest, stated, type StatedVersion } from "./manifest.js";
import { ManifestError } from "./project-files.js";
import { lowestOf, SEMVER } from "./versions.js";

/** From version 2 on, a module's path ends in its major version. */
const MAJOR_SUFFIX = /[/.]v\d+$/;

/** Go's own releases are written `1.21rc1`. */
const asSemver = (text: string): string => text.replace(/^(1\.\d+)(rc|beta)(\d+)$/, "$1-$2.$3");

export const GO: Ecosystem = {
  fileNames: /^go\.mod$/,
  runtime: "go",
  versions: {
    ...SEMVER,
    normalize: (text) => SEMVER.normalize(asSemver(text)),
    reaches: (version, bound) => SEMVER.reaches(version, { ...bound, version: asSemver(bound.version) }),
  },
  followsLock: true,
  open(folder, files) {
    const file = posix.join(folder, "go.mod");
    return new GoMod(file, files.read(file, parseGoMod));
  },
};

interface Requirement {
  path: string;
  version: string;
  isDirect: boolean;
}

interface Directives {
  go: string | undefined;
  requirements: Requirement[];
}

class GoMod implements Manifest {
  constructor(
    readonly file: string,
    private readonly directives: Directives,
  ) {}

  declares(name: string): boolean {
    return this.named(name).some(({ isDirect }) => isDirect);
  }

  lowest(name: string): StatedVersion | undefined {
    const exact = MAJOR_SUFFIX.test(name) ? this.named(name) : [];
    const all = exact.length > 0 ? exact : this.named(name.replace(MAJOR_SUFFIX, ""));
    const direct = all.filter(({ isDirect }) => isDirect);
    const chosen = direct.length > 0 ? direct : all;
    const [one, other] = new Set(chosen.map(({ path }) => path.replace(MAJOR_SUFFIX, "")));
    if (other !== undefined) throw new ManifestError(`${this.file} has both ${one ?? ""} and ${other}`);
    return lowestOf(
      chosen.map(({ version }) => ({ version, file: this.file })),
      SEMVER,
    );
  }

  /** go.mod lists the very versions that a build takes. */
  locked(): undefined {
    return undefined;
  }

  ownVersion(): undefined {
    return undefined;
  }

  engine(): StatedVersion | undefined {
    return stated(this.directives.go, this.file);
  }

  /** A name is a module's path or the end of it. Without a major version, it stands for them all. */
  private named(name: string): Requirement[] {
    const pathOf = ({ path }: Requirement): string => (MAJOR_SUFFIX.test(name) ? path : path.replace(MAJOR_SUFFIX, ""));
    const { requirements } = this.directives;
    const whole = requirements.filter((requirement) => pathOf(requirement) === name);
    return whole.length > 0 ? whole : requirements.filter((requirement) => pathOf(requirement).endsWith(`/${name}`));
  }
}

function parseGoMod(text: string): Directives {
  const statements = statementsOf(text);
  const argumentsOf = (verb: string): string[][] =>
    statements.filter(({ words }) => words[0] === verb).map(({ words }) => words.slice(1));
  if (argumentsOf("module").length === 0) throw new Error("it has no module line");

  // A fork's versions say nothing of the original's, so only a module's replacement by itself counts.
  const replacements = new Map(
    argumentsOf("replace").flatMap((words) => {
      const arrow = words.indexOf("=>");
      return words[arrow + 1] === words[0] ? [[words.slice(0, arrow).join(" "), words[arrow + 2]] as const] : [];
    }),
  );
  const requirements = statements.flatMap(({ words: [verb, path = "", version], comment }) => {
    if (verb !== "require") return [];
    if (version === undefined) throw new Error(`${path} has no version`);
    const replaced = replacements.get(`${path} ${version}`) ?? replacements.get(path);
    return [{ path, version: replaced ?? version, isDirect: !/^\s*indirect\b/.test(comment) }];
  });
  return { go: argumentsOf("go")[0]?.[0], requirements };
}

/** A line in a block is given the block's verb. */
function statementsOf(text: string): { words: string[]; comment: string }[] {
  let block: string[] = [];
  const statements = text.split("\n").flatMap((line) => {
    const [code = "", comment = ""] = line.split("//");
    const words = code.match(/[()]|[^\s()"`]+/g) ?? [];
    if (words.at(-1) === "(") block = words.slice(0, 1);
    else if (words.at(-1) === ")") block = [];
    else if (words.length > 0) return [{ words: [...block, ...words], comment }];
    return [];
  });
  if (block.length > 0) throw new Error("a ( is never closed");
  return statements;
}
