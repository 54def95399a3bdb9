// How each package manager orders versions.
import { pep440, rubySemver, semver } from "./libraries.js";
import type { StatedVersion } from "./manifest.js";

/** No real version or range is longer, and the libraries' patterns are not all linear. */
const MAX_LENGTH = 256;

export interface Bound {
  operator: ">" | ">=";
  version: string;
}

export interface VersionScheme {
  /** The form that the other two take, or undefined if the text is no version. */
  normalize(text: string): string | undefined;
  compare(a: string, b: string): number;
  /** The bound's version is as it was written, but is one that `normalize` accepts. */
  reaches(version: string, bound: Bound): boolean;
}

/** Cargo's and Go's. `>1.2` means past every `1.2.x`. */
export const SEMVER: VersionScheme = {
  normalize(text) {
    const [, major, minor = "0", patch = "0", rest = ""] =
      /^v?(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?([-+].*)?$/.exec(text) ?? [];
    return (major && semver().valid(`${major}.${minor}.${patch}${rest}`)) ?? undefined;
  },
  compare: (a, b) => semver().compare(a, b),
  reaches(version, bound) {
    const isPartial = /^v?\d+(?:\.\d+)?$/.test(bound.version);
    if (isPartial) return semver().gte(version, semver().minVersion(bound.operator + bound.version) ?? version);
    return semver().cmp(version, bound.operator, SEMVER.normalize(bound.version) ?? version);
  },
};

/** As in eslint-plugin-unicorn, `19.0.0-rc.1` reaches `>=19`, though not `>=19.0.0`. */
export const NPM_SEMVER: VersionScheme = {
  ...SEMVER,
  normalize: (text) => SEMVER.normalize(text.replace(/(?:\.x){1,2}$/i, "")),
  reaches(version, bound) {
    const range = bound.operator + bound.version;
    if (semver().validRange(range) === null) return SEMVER.reaches(version, bound);
    return semver().satisfies(version, range, { includePrerelease: true });
  },
};

export const PEP_440: VersionScheme = {
  // A local part, as in `2.1.0+cpu`, names a build and no later release.
  normalize: (text) => (text.length > MAX_LENGTH ? undefined : pep440().explain(text)?.public),
  compare: (a, b) => pep440().compare(a, b),
  // The library's own `>` has 2.0rc2 no later than 2.0rc1. A post-release is no later than its release.
  reaches(version, bound) {
    const wanted = PEP_440.normalize(bound.version) ?? version;
    if (bound.operator === ">=") return PEP_440.compare(version, wanted) >= 0;
    return PEP_440.compare(wanted.includes(".post") ? version : version.replace(/\.post.*/, ""), wanted) > 0;
  },
};

export const RUBYGEMS: VersionScheme = {
  normalize: (text) => (text.length <= MAX_LENGTH && /^\d/.test(text) && rubySemver().valid(text) ? text : undefined),
  compare: (a, b) => (rubySemver().eq(a, b) ? 0 : rubySemver().gt(a, b) ? 1 : -1),
  reaches: (version, bound) => RUBYGEMS.compare(version, bound.version) >= (bound.operator === ">" ? 1 : 0),
};

/** Passes over what is no version. */
export function lowestOf(
  versions: readonly (StatedVersion | undefined)[],
  scheme: VersionScheme,
): StatedVersion | undefined {
  let lowest: { stated: StatedVersion; normal: string } | undefined;
  for (const stated of versions) {
    const normal = stated && scheme.normalize(stated.version);
    if (stated && normal && (!lowest || scheme.compare(normal, lowest.normal) < 0)) lowest = { stated, normal };
  }
  return lowest?.stated;
}

/** Where a range of pip, Poetry, Cargo or RubyGems starts. Undefined for one that has no start, such as `*` or `<3`. */
export function startOfRange(range: string | undefined, scheme: VersionScheme): string | undefined {
  if (range === undefined || range.length > MAX_LENGTH) return undefined;
  const ascending = (a: string, b: string): number =>
    scheme.compare(scheme.normalize(a) ?? a, scheme.normalize(b) ?? b);
  const starts = range.split(/\|\|?/).map((alternative) =>
    Array.from(alternative.matchAll(/([<>=!~^]*)\s*(v?\d[\w.!+*-]*)/g))
      .filter(([, operator = ""]) => !/^[<!]/.test(operator))
      .map(([, , version = ""]) => version.replace(/(?:\.[*xX])+$/, ""))
      .filter((version) => scheme.normalize(version) !== undefined)
      .sort(ascending)
      .at(-1),
  );
  return starts.every((start) => start !== undefined) ? starts.sort(ascending)[0] : undefined;
}

/** The same for npm, whose ranges also have spaces and hyphens. */
export function startOfNpmRange(range: string | undefined): string | undefined {
  if (range === undefined || range.length > MAX_LENGTH || !semver().validRange(range, { loose: true }))
    return undefined;
  // At the largest safe number, the library would throw as it counts on.
  const start = /\d{16}/.test(range) ? undefined : semver().minVersion(range, { loose: true })?.version;
  return start === "0.0.0" && !/^[\^~=v]*0/.test(range) ? undefined : start;
}
