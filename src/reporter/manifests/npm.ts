import { posix } from "node:path";
import { parseJson, parseYaml, textAt, valueAt } from "./data.js";
import { type Ecosystem, type Manifest, stated, type StatedVersion } from "./manifest.js";
import { lockedByNpm } from "./npm-locks.js";
import { foldersUpFrom, type ProjectFiles } from "./project-files.js";
import { NPM_SEMVER, startOfNpmRange } from "./versions.js";

/** The lists that eslint-plugin-unicorn reads, the one that wins first. */
const DIRECT = ["devDependencies", "dependencies"];
const ALL = [...DIRECT, "optionalDependencies", "peerDependencies"];
/** What stands before the range in an alias, a workspace's package and a git address. */
const PROTOCOL = /^(?:(?:npm|jsr|workspace):(?:@?[^@]+@)?|[^#]*#(?:semver:|(?=v?\d+\.\d)))/;

export const NPM: Ecosystem = {
  fileNames: /^(?:package(?:-lock)?\.json|yarn\.lock|pnpm-lock\.yaml)$/,
  runtime: "node",
  versions: NPM_SEMVER,
  followsLock: false,
  open: (folder, files) => new PackageJson(folder, files),
};

class PackageJson implements Manifest {
  readonly file: string;
  readonly isPartial: boolean;
  private readonly data: unknown;

  constructor(
    private readonly folder: string,
    private readonly files: ProjectFiles,
  ) {
    const path = files.firstIn(folder, "package.json");
    this.file = path ?? files.matching(folder, NPM.fileNames)[0] ?? folder;
    this.data = path && files.read(path, parseJson);
    // Such as `{ "type": "module" }`.
    this.isPartial = ["name", ...ALL].every((key) => valueAt(this.data, key) === undefined);
  }

  declares(name: string): boolean | undefined {
    return this.data === undefined ? undefined : this.specifier(name, DIRECT) !== undefined;
  }

  lowest(name: string): StatedVersion | undefined {
    return this.startOf(name, this.specifier(name, ALL));
  }

  lowestPeer(name: string): StatedVersion | undefined {
    return this.startOf(name, this.specifier(name, ["peerDependencies"]));
  }

  locked(name: string): StatedVersion | undefined {
    const specifier = this.specifier(name, ALL);
    const range = specifier === undefined ? undefined : this.resolve(name, specifier)?.range;
    return lockedByNpm({ name, range, folder: this.folder }, this.files);
  }

  ownVersion(): StatedVersion | undefined {
    return stated(textAt(this.data, "version"), this.file);
  }

  engine(name: string): StatedVersion | undefined {
    return stated(startOfNpmRange(textAt(this.data, "engines", name)), this.file);
  }

  private specifier(name: string, lists: readonly string[]): string | undefined {
    return lists.map((list) => textAt(this.data, list, name)).find((specifier) => specifier !== undefined);
  }

  private startOf(name: string, specifier: string | undefined): StatedVersion | undefined {
    const found = specifier === undefined ? undefined : this.resolve(name, specifier);
    return stated(startOfNpmRange(found?.range.replace(PROTOCOL, "")), found?.file);
  }

  /** Follows `catalog:` to where pnpm, Yarn or Bun keeps the range. */
  private resolve(name: string, specifier: string): { range: string; file: string } | undefined {
    if (!specifier.startsWith("catalog:")) return { range: specifier, file: this.file };
    const catalog = specifier.slice("catalog:".length).trim() || "default";
    const candidates = foldersUpFrom(this.folder).flatMap((folder) =>
      ["pnpm-workspace.yaml", ".yarnrc.yml", "package.json"].map((file) => posix.join(folder, file)),
    );
    for (const file of candidates.filter((path) => this.files.has(path))) {
      const data = this.files.read(file, file.endsWith(".json") ? parseJson : parseYaml);
      for (const holder of [data, valueAt(data, "workspaces")]) {
        const unnamed = catalog === "default" ? textAt(holder, "catalog", name) : undefined;
        const range = unnamed ?? textAt(holder, "catalogs", catalog, name);
        if (range !== undefined) return { range, file };
      }
    }
    return undefined;
  }
}
