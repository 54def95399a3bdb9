import { posix } from "node:path";
import { groupBy } from "../../groups.js";
import { entriesAt, listAt, parseJson, parseToml, textAt, textsAt, valueAt } from "./data.js";
import { type Ecosystem, type Manifest, stated, type StatedVersion } from "./manifest.js";
import { ManifestError, type ProjectFiles } from "./project-files.js";
import {
  normalizeName,
  pipfileRequirements,
  pipRequirements,
  pyprojectRequirements,
  type Requirement,
} from "./python-requirements.js";
import { pyprojectVersion } from "./python-version.js";
import { lowestOf, PEP_440, startOfRange } from "./versions.js";

const LOCK_FILES = ["uv.lock", "poetry.lock", "pdm.lock", "pylock.toml", "Pipfile.lock"];
const PIP_FILES = /^(?:\w+[-_])?requirements(?:[-_.][\w.-]+)?\.(?:txt|in)$/;

export const PYTHON: Ecosystem = {
  fileNames: new RegExp(
    String.raw`^(?:py(?:project|lock)\.toml|Pipfile|(?:uv|poetry|pdm|Pipfile)\.lock|setup\.(?:py|cfg)|requirements)$|${PIP_FILES.source}`,
  ),
  runtime: "python",
  versions: PEP_440,
  followsLock: true,
  open: (folder, files) => new PythonProject(folder, files),
};

class PythonProject implements Manifest {
  readonly file: string;
  readonly isPartial: boolean;
  private readonly pyproject: string | undefined;
  private readonly pipfile: string | undefined;
  private readonly pipFiles: string[];
  private fromManifests: Requirement[] | undefined;
  private fromPipFiles: Requirement[] | undefined;

  constructor(
    private readonly folder: string,
    private readonly files: ProjectFiles,
  ) {
    this.pyproject = files.firstIn(folder, "pyproject.toml");
    this.pipfile = files.firstIn(folder, "Pipfile");
    this.pipFiles = [
      ...files.matching(folder, PIP_FILES),
      ...files.matching(posix.join(folder, "requirements"), /\.(?:txt|in)$/),
    ];
    this.file =
      this.pyproject ?? this.pipfile ?? this.pipFiles[0] ?? files.matching(folder, PYTHON.fileNames)[0] ?? folder;
    // Such as `tests/requirements.txt`.
    const project = files.nearest(folder, "pyproject.toml", "setup.py", "setup.cfg", "Pipfile");
    this.isPartial = project !== undefined && posix.dirname(project) !== folder;
  }

  declares(name: string): boolean | undefined {
    if (this.inManifests(name).length > 0 || this.inPipFiles(name).some((one) => !one.isConstraint)) return true;
    const setups = this.files
      .matching(this.folder, /^setup\.(?:py|cfg)$/)
      .filter((file) => this.files.text(file).includes("install_requires"));
    const setup = setups.find((file) => this.files.read(file, normalizeName).includes(normalizeName(name)));
    if (setup !== undefined) throw new ManifestError(`the dependencies in ${setup} are not read`);
    const isBuilt =
      setups.length > 0
        ? setups.some((file) => this.files.text(file).includes(".txt"))
        : this.isDynamic("dependencies");
    if (isBuilt && this.pipFiles.length === 0) {
      throw new ManifestError(`${setups[0] ?? this.file} leaves the dependencies to the build`);
    }
    // Many a pyproject.toml has only the settings of tools.
    const isProject = valueAt(this.data(), "project") !== undefined;
    const lists = [...setups, ...this.pipFiles, ...this.declared()];
    return isProject || this.pipfile !== undefined || lists.length > 0 ? false : undefined;
  }

  lowest(name: string): StatedVersion | undefined {
    const declared = this.inManifests(name);
    // An extra or a group may ask for more or less, and one platform may have no lowest version.
    const main = declared.filter(({ isMain }) => isMain);
    if (main.length > 0) return main.every(({ range }) => startOfRange(range, PEP_440)) ? startOf(main) : undefined;
    return startOf(declared.length > 0 ? declared : this.inPipFiles(name));
  }

  locked(name: string): StatedVersion | undefined {
    const file = this.files.firstIn(this.folder, ...LOCK_FILES) ?? this.workspaceLock();
    const versions = file === undefined ? [] : this.versionsIn(file, name).map((version) => ({ version, file }));
    return lowestOf(versions, PEP_440) ?? startOf(this.inPipFiles(name).filter(({ range }) => range.startsWith("==")));
  }

  ownVersion(): StatedVersion | undefined {
    return this.pyproject === undefined ? undefined : pyprojectVersion(this.pyproject, this.files);
  }

  engine(): StatedVersion | undefined {
    const range = textAt(this.data(), "project", "requires-python");
    const requires = this.pipfile && valueAt(this.files.read(this.pipfile, parseToml), "requires");
    return (
      stated(startOfRange(range, PEP_440), this.pyproject) ??
      startOf(this.inManifests("python")) ??
      stated(textAt(requires, "python_full_version") ?? textAt(requires, "python_version"), this.pipfile)
    );
  }

  private data(): unknown {
    return this.pyproject && this.files.read(this.pyproject, parseToml);
  }

  private isDynamic(field: string): boolean {
    return textsAt(this.data(), "project", "dynamic").includes(field);
  }

  private declared(): Requirement[] {
    return (this.fromManifests ??= [
      ...(this.pyproject === undefined ? [] : pyprojectRequirements(this.pyproject, this.files)),
      ...(this.pipfile === undefined ? [] : pipfileRequirements(this.pipfile, this.files)),
    ]);
  }

  private inManifests(name: string): Requirement[] {
    return named(this.declared(), name);
  }

  private inPipFiles(name: string): Requirement[] {
    this.fromPipFiles ??= pipRequirements(
      this.pipFiles,
      this.files,
      this.declared().some(({ isMain }) => isMain),
    );
    return named(this.fromPipFiles, name);
  }

  /** The lock file of the uv workspace that the project is a member of. */
  private workspaceLock(): string | undefined {
    const file = this.files.nearest(this.folder, "uv.lock");
    const own = textAt(this.data(), "project", "name");
    return file !== undefined && own !== undefined && this.versionsIn(file, own).length > 0 ? file : undefined;
  }

  private versionsIn(lockFile: string, name: string): string[] {
    const packages = this.files.read(lockFile, lockFile.endsWith("Pipfile.lock") ? parsePipfileLock : parseTomlLock);
    return (packages.get(normalizeName(name)) ?? []).map(([, version]) => version);
  }
}

function named(requirements: readonly Requirement[], name: string): Requirement[] {
  const wanted = normalizeName(name);
  return requirements.filter((requirement) => requirement.name === wanted);
}

function startOf(requirements: readonly Requirement[]): StatedVersion | undefined {
  const starts = requirements.map(({ range, file }) => stated(startOfRange(range, PEP_440), file));
  return lowestOf(starts, PEP_440);
}

type Lock = Map<string, (readonly [name: string, version: string])[]>;

function parseTomlLock(text: string): Lock {
  const data = parseToml(text);
  const packages = [...listAt(data, "package"), ...listAt(data, "packages")];
  const pairs = packages.map((entry) => [textAt(entry, "name") ?? "", textAt(entry, "version") ?? ""] as const);
  return groupBy(pairs, ([name]) => normalizeName(name));
}

function parsePipfileLock(text: string): Lock {
  const packages = entriesAt(parseJson(text)).flatMap(([, category]) => entriesAt(category));
  const pairs = packages.map(([name, entry]) => [name, textAt(entry, "version")?.replace(/^=+/, "") ?? ""] as const);
  return groupBy(pairs, ([name]) => normalizeName(name));
}
