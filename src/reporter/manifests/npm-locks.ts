// The lock files of npm, Yarn and pnpm. A workspace has one, at its root.
import { posix } from "node:path";
import { formatSize } from "../../files/size.js";
import { groupBy } from "../../groups.js";
import { entriesAt, parseJson, parseYaml, textAt, valueAt } from "./data.js";
import type { StatedVersion } from "./manifest.js";
import { foldersUpFrom, type ProjectFiles } from "./project-files.js";
import { lowestOf, NPM_SEMVER } from "./versions.js";

/** YAML takes seconds for each MiB. */
const MAX_IMPORTERS_SIZE = 4 * 1024 ** 2;

export interface Wanted {
  name: string;
  /** As the package.json has it. Undefined if that does not name the package. */
  range: string | undefined;
  /** The package.json's folder. */
  folder: string;
}

/** Here `folder` is relative to the lock file. `versionIn` reads the package.json of another such folder. */
type Lock = (wanted: Wanted, versionIn: (folder: string) => string | undefined) => (string | undefined)[];

const PARSERS: Record<string, (text: string) => Lock> = {
  "pnpm-lock.yaml": parsePnpmLock,
  "yarn.lock": parseYarnLock,
  "npm-shrinkwrap.json": parsePackageLock,
  "package-lock.json": parsePackageLock,
};

export function lockedByNpm(wanted: Wanted, files: ProjectFiles): StatedVersion | undefined {
  const file = files.nearest(wanted.folder, ...Object.keys(PARSERS));
  const parse = PARSERS[posix.basename(file ?? "")];
  if (file === undefined || !parse) return undefined;
  const home = posix.dirname(file);
  const versionIn = (folder: string): string | undefined => {
    const path = files.firstIn(posix.join(home, folder), "package.json");
    return path && textAt(files.read(path, parseJson), "version");
  };
  const folder = posix.relative(`/${home}`, `/${wanted.folder}`) || ".";
  const versions = files.read(file, parse)({ ...wanted, folder }, versionIn);
  return lowestOf(
    versions.map((version) => ({ version: version ?? "", file })),
    NPM_SEMVER,
  );
}

function parsePackageLock(text: string): Lock {
  const data = parseJson(text);
  const packages = new Map(valueAt(data, "packages") ? entriesAt(data, "packages") : flattened(data, ""));
  const copies = groupBy([...packages.keys()], (path) => path.split("node_modules/").at(-1));
  return ({ name, range, folder }, versionIn) => {
    if (folder !== "." && !packages.has(folder)) return [];
    const reachable = foldersUpFrom(folder).map((above) => posix.join(above, "node_modules", name));
    const paths = range === undefined ? copies.get(name) : reachable.filter((path) => packages.has(path)).slice(0, 1);
    return (paths ?? []).map((path) => {
      const entry = packages.get(path);
      if (valueAt(entry, "link") === true) return versionIn(textAt(entry, "resolved") ?? path);
      return textAt(entry, "version")?.replace(/^npm:.+@/, "");
    });
  };
}

/** The first version of the format nests what later ones list by path. */
function flattened(entry: unknown, prefix: string): [string, unknown][] {
  return entriesAt(entry, "dependencies").flatMap(([name, inner]): [string, unknown][] => {
    const path = `${prefix}node_modules/${name}`;
    return [[path, inner], ...flattened(inner, `${path}/`)];
  });
}

/** Yarn 1's own format and the later YAML differ only in quotes and a colon. */
function parseYarnLock(text: string): Lock {
  const entries: { name: string; range: string; version: string; workspace: string | undefined }[] = [];
  let descriptors: string[] = [];
  for (const line of text.split("\n")) {
    if (/^[^\s#]/.test(line)) {
      if (!line.trimEnd().endsWith(":")) throw new Error("it is not in Yarn's format");
      descriptors = line.trimEnd().slice(0, -1).replaceAll('"', "").split(", ");
    }
    const version = /^ {2}version:? "?([^"\s]+)/.exec(line)?.[1];
    if (version === undefined) continue;
    const workspace = descriptors.map((one) => /@workspace:([\w.@].*)/.exec(one)?.[1]).findLast(Boolean);
    for (const descriptor of descriptors.splice(0)) {
      const at = descriptor.indexOf("@", 1);
      entries.push({ name: descriptor.slice(0, at), range: descriptor.slice(at + 1), version, workspace });
    }
  }
  const byName = groupBy(entries, ({ name }) => name);
  const members = new Set([".", ...entries.map(({ workspace }) => workspace)]);
  return ({ name, range, folder }, versionIn) => {
    const copies = byName.get(name) ?? [];
    const own = copies.filter((copy) => range === undefined || [range, `npm:${range}`].includes(copy.range));
    // Where `resolutions` overrides a range, the lock file does not have that range.
    const used = own.length === 0 && members.has(folder) ? copies : own;
    return used.map(({ version, workspace }) => (workspace === undefined ? version : versionIn(workspace)));
  };
}

/** Only the importers are parsed as YAML. The packages are most of the file, and their keys say all that is needed. */
function parsePnpmLock(text: string): Lock {
  // pnpm keeps its own dependencies in a document before the project's.
  const [head = "", ...rest] = (text.split(/^---$/m).at(-1) ?? "").split(/^packages:$/m);
  if (head.length > MAX_IMPORTERS_SIZE)
    throw new Error(`its importers take more than ${formatSize(MAX_IMPORTERS_SIZE)}`);
  const data = parseYaml(head);
  if (valueAt(data, "lockfileVersion") === undefined) throw new Error("it is not in pnpm's format");
  const keys = rest.join("").matchAll(/^ {2}['"]?\/?((?:@[^/\s]+\/)?[^@/\s]+)[@/](\d[^\s:'"(_]*)/gm);
  const copies = groupBy([...keys], ([, name]) => name);
  return ({ name, range, folder }, versionIn) => {
    const importer = valueAt(data, "importers", folder) ?? (folder === "." ? data : undefined);
    if (importer === undefined) return [];
    if (range === undefined) return (copies.get(name) ?? []).map(([, , version]) => version);
    return ["dependencies", "devDependencies", "optionalDependencies"].map((list) => {
      const version = textAt(importer, list, name, "version") ?? textAt(importer, list, name);
      if (version?.startsWith("link:")) return versionIn(posix.join(folder, version.slice("link:".length)));
      // An alias has the real name before the version, and the peers that were chosen follow it.
      return version && /(?:^|[@/])(\d+\.\d+\.\d[^(_]*)/.exec(version)?.[1];
    });
  };
}
