// Answers a condition from the manifests near its TODO.
import { BUNDLER } from "../manifests/bundler.js";
import { rubySemver } from "../manifests/libraries.js";
import type { Manifest, StatedVersion } from "../manifests/manifest.js";
import { ecosystemOfRuntime, type Nearby, type Source } from "../manifests/nearby.js";
import { NPM } from "../manifests/npm.js";
import { ManifestError } from "../manifests/project-files.js";
import { type Bound, RUBYGEMS, type VersionScheme } from "../manifests/versions.js";
import type { FileCondition, Verdict } from "./condition.js";

const WAITING: Verdict = { state: "waiting" };
const due = (reason: string): Verdict => ({ state: "due", reason });
const unknown = (reason: string): Verdict => ({ state: "unknown", reason });

type Of<Kind> = FileCondition & { kind: Kind };

export function judge(condition: FileCondition, nearby: Nearby): Verdict {
  if (condition.kind === "unreadable") return unknown(condition.advice);
  if (nearby.all.length === 0) {
    return unknown("the project has no manifest of npm, Python, Cargo, Go or Bundler in this file's folder or above");
  }
  try {
    switch (condition.kind) {
      case "presence":
        return judgePresence(condition, nearby.own);
      case "dependency":
        return judgeDependency(condition, nearby.all);
      case "own-version":
        return judgeFirst(nearby.own, "the version", condition.bound, (manifest) => manifest.ownVersion());
      case "peer": {
        const { name, bound } = condition;
        return judgeFirst(nearby.all, `the lowest ${name}`, bound, (manifest) =>
          manifest.lowestPeer ? manifest.lowestPeer(name) : manifest.lowest(name),
        );
      }
      case "engine": {
        const { name, bound } = condition;
        // npm's `engines` can have any key.
        const sources = nearby.all.filter(({ ecosystem }) => ecosystem === (ecosystemOfRuntime(name) ?? NPM));
        return judgeFirst(sources, `the lowest ${name}`, bound, (manifest) => manifest.engine(name));
      }
      default:
        return judgeEvent(condition, nearby.all);
    }
  } catch (error) {
    if (error instanceof ManifestError) return unknown(error.message);
    throw error;
  }
}

/** Only the nearest project that lists dependencies has a say. */
function judgePresence({ name, isWanted }: Of<"presence">, sources: readonly Source[]): Verdict {
  const lacking: Source[] = [];
  for (const source of sources) {
    if (lacking.some(({ folder, manifest }) => folder !== source.folder && !manifest().isPartial)) break;
    const isDeclared = source.manifest().declares(name);
    if (isDeclared) return isWanted ? due(`${name} is a dependency in ${source.manifest().file}`) : WAITING;
    if (isDeclared === false) lacking.push(source);
  }
  if (lacking.length === 0) return unknown(`no dependencies are listed in ${filesOf(sources)}`);
  return isWanted ? WAITING : due(`${name} is not a dependency in ${filesOf(lacking)}`);
}

function judgeDependency({ name, bound }: Of<"dependency" | "peer" | "engine">, sources: readonly Source[]): Verdict {
  for (const [index, source] of sources.entries()) {
    const { versions, followsLock } = source.ecosystem;
    const manifest = source.manifest();
    const lowest = manifest.lowest(name);
    if (lowest && reaches(lowest, bound, versions)) return due(`${lowest.file} asks for ${name} ${lowest.version}`);
    // A manifest further up that names the package beats a lock file that merely has it.
    if (!lowest && isNamedAbove(name, source, sources.slice(index + 1)) && !manifest.declares(name)) continue;

    const locked = manifest.locked(name);
    if (locked && reaches(locked, bound, versions)) {
      const fact = `${locked.file} has ${name} ${locked.version}`;
      if (!lowest || followsLock) return due(fact);
      return { state: "locked", reason: `${fact}, but ${lowest.file} still allows ${lowest.version}` };
    }
    if (lowest ?? locked) return WAITING;
    if (manifest.declares(name)) return unknown(`neither ${manifest.file} nor a lock file gives ${name} a version`);
  }
  if (ecosystemOfRuntime(name)) return unknown(`write [engine:${name}@${bound.operator}${bound.version}]`);
  return unknown(`${name} is not a dependency in ${filesOf(sources)}`);
}

function isNamedAbove(name: string, { ecosystem }: Source, above: readonly Source[]): boolean {
  return above.some((source) => source.ecosystem === ecosystem && source.manifest().declares(name));
}

/** Goes by the first manifest that has the version. */
function judgeFirst(
  sources: readonly Source[],
  subject: string,
  bound: Bound,
  versionIn: (manifest: Manifest) => StatedVersion | undefined,
): Verdict {
  for (const { manifest, ecosystem } of sources) {
    const found = versionIn(manifest());
    if (!found) continue;
    return reaches(found, bound, ecosystem.versions) ? due(`${subject} in ${found.file} is ${found.version}`) : WAITING;
  }
  return unknown(`${subject} is not given in ${filesOf(sources)}`);
}

function judgeEvent(
  { kind, name, requirements }: Of<"gem_bump" | "gem_release" | "ruby_version">,
  sources: readonly Source[],
): Verdict {
  const all = requirements.flatMap((list) => list.split(",")).map((one) => one.trim());
  const invalid = all.find((one) => !RUBYGEMS.normalize(one.replace(/^(?:[<>!]?=|[<>]|~>)? */, "")));
  if (invalid !== undefined) return unknown(`"${invalid}" is not a requirement such as ">= 8"`);
  const bundles = sources.filter(({ ecosystem }) => ecosystem === BUNDLER);
  for (const { manifest } of bundles) {
    const found =
      kind === "ruby_version" ? manifest().engine(name) : (manifest().locked(name) ?? manifest().lowest(name));
    if (!found) continue;
    const version = normalized(found, RUBYGEMS);
    if (all.every((one) => rubySemver().satisfies(version, one))) return due(`${found.file} has ${name} ${version}`);
    if (kind !== "gem_release") return WAITING;
  }
  if (kind === "gem_release") return unknown("no registry is asked for releases; gem_bump goes by the bundle");
  return unknown(`no version of ${name} is given in ${filesOf(bundles)}`);
}

function reaches(found: StatedVersion, bound: Bound, scheme: VersionScheme): boolean {
  if (scheme.normalize(bound.version) === undefined) {
    throw new ManifestError(`${bound.version} is not a version of the kind that ${found.file} has`);
  }
  return scheme.reaches(normalized(found, scheme), bound);
}

function normalized({ version, file }: StatedVersion, scheme: VersionScheme): string {
  const normal = scheme.normalize(version);
  if (normal === undefined) throw new ManifestError(`"${version.slice(0, 40)}" in ${file} is not a version`);
  return normal;
}

function filesOf(sources: readonly Source[]): string {
  return sources.map(({ manifest }) => manifest().file).join(" or ") || "any manifest above this file";
}
