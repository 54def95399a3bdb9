import { posix } from "node:path";
import { groupBy } from "../../groups.js";
import { entriesAt, listAt, parseToml, textAt, textsAt, valueAt } from "./data.js";
import { type Ecosystem, type Manifest, stated, type StatedVersion } from "./manifest.js";
import { foldersUpFrom, ManifestError, type ProjectFiles } from "./project-files.js";
import { lowestOf, SEMVER, startOfRange } from "./versions.js";

const LISTS = /^(?:(?:dev|build)[-_])?dependencies$/;

export const CARGO: Ecosystem = {
  fileNames: /^Cargo\.(?:toml|lock)$/,
  runtime: "rust",
  versions: SEMVER,
  followsLock: true,
  open: (folder, files) => new CargoToml(folder, files),
};

interface Dependency {
  /** What the code calls it. */
  key: string;
  /** What the registry calls it. */
  crate: string;
  range: string | undefined;
  file: string;
}

/** A registry has no two crates that differ only in these ways. */
const normalize = (name: string): string => name.toLowerCase().replaceAll("_", "-");

class CargoToml implements Manifest {
  readonly file: string;
  private readonly data: unknown;
  private dependencies: Dependency[] | undefined;

  constructor(
    private readonly folder: string,
    private readonly files: ProjectFiles,
  ) {
    const path = files.firstIn(folder, "Cargo.toml");
    this.file = path ?? posix.join(folder, "Cargo.lock");
    this.data = path && files.read(path, parseToml);
  }

  declares(name: string): boolean | undefined {
    return entriesAt(this.data).length === 0 ? undefined : this.named(name).length > 0;
  }

  lowest(name: string): StatedVersion | undefined {
    const starts = this.named(name).map(({ range, file }) => stated(startOfRange(range, SEMVER), file));
    return lowestOf(starts, SEMVER);
  }

  locked(name: string): StatedVersion | undefined {
    const file = this.files.nearest(this.folder, "Cargo.lock");
    if (file === undefined) return undefined;
    const packages = this.files.read(file, parseCargoLock);
    const isLocal = (entry: unknown): boolean => valueAt(entry, "source") === undefined;
    const own = packages.get(normalize(textAt(this.data, "package", "name") ?? ""))?.filter(isLocal);
    if (!own?.length && posix.dirname(file) !== this.folder) return undefined;

    const declared = this.named(name);
    const crate = normalize(declared[0]?.crate ?? name);
    // Where there are several copies, a package's list of dependencies says which it uses: `syn 2.0.1`.
    const users = posix.dirname(file) === this.folder ? [...packages.values()].flat().filter(isLocal) : [];
    const usedBy = (entries: readonly unknown[]): string[] =>
      entries
        .flatMap((entry) => textsAt(entry, "dependencies").map((line) => line.split(" ")))
        .flatMap(([used = "", version]) => (normalize(used) === crate ? (version ?? []) : []));
    const all = (packages.get(crate) ?? []).flatMap((entry) => textAt(entry, "version") ?? []);
    const versions = [usedBy(own ?? []), usedBy(users), all].find((some) => some.length > 0) ?? [];
    const allowed = versions.filter((version) => declared.some(({ range }) => isCompatible(version, range)));
    return lowestOf(
      (allowed.length > 0 ? allowed : versions).map((version) => ({ version, file })),
      SEMVER,
    );
  }

  ownVersion(): StatedVersion | undefined {
    return this.field("version");
  }

  engine(): StatedVersion | undefined {
    return this.field("rust-version");
  }

  private field(name: string): StatedVersion | undefined {
    const isInherited = valueAt(this.data, "package", name, "workspace") === true;
    const { data, file } = isInherited ? this.workspace() : { data: this.data, file: this.file };
    const own = isInherited ? undefined : textAt(data, "package", name);
    return stated(own ?? textAt(data, "workspace", "package", name), file);
  }

  /** A key wins over the crate behind another key, as a project that renames one often has two versions of it. */
  private named(name: string): Dependency[] {
    const all = (this.dependencies ??= this.readDependencies());
    const byKey = all.filter(({ key }) => normalize(key) === normalize(name));
    return byKey.length > 0 ? byKey : all.filter(({ crate }) => normalize(crate) === normalize(name));
  }

  private readDependencies(): Dependency[] {
    const targets = entriesAt(this.data, "target").map(([, target]) => target);
    return [this.data, valueAt(this.data, "workspace"), ...targets]
      .flatMap((table) => entriesAt(table).filter(([key]) => LISTS.test(key)))
      .flatMap(([, list]) => entriesAt(list))
      .map(([key, own]) => {
        const workspace = valueAt(own, "workspace") === true ? this.workspace() : undefined;
        const entry = workspace ? valueAt(workspace.data, "workspace", "dependencies", key) : own;
        const range = textAt(entry) ?? textAt(entry, "version");
        return { key, crate: textAt(entry, "package") ?? key, range, file: workspace?.file ?? this.file };
      });
  }

  private workspace(): { data: unknown; file: string } {
    const named = textAt(this.data, "package", "workspace");
    for (const folder of named === undefined ? foldersUpFrom(this.folder) : [posix.join(this.folder, named)]) {
      const file = this.files.firstIn(folder, "Cargo.toml");
      const data = file && this.files.read(file, parseToml);
      if (file !== undefined && valueAt(data, "workspace") !== undefined) return { data, file };
    }
    throw new ManifestError(`${this.file} inherits from a workspace that is not in the project`);
  }
}

function parseCargoLock(text: string): Map<string, unknown[]> {
  return groupBy(listAt(parseToml(text), "package"), (entry) => normalize(textAt(entry, "name") ?? ""));
}

/** Cargo keeps one copy for each first number that is not zero. */
function isCompatible(version: string, range: string | undefined): boolean {
  const series = (text: string | undefined): string | undefined => /^(?:0\.)*\d+/.exec(text ?? "")?.[0];
  return series(version) === series(startOfRange(range, SEMVER));
}
