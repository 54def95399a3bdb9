import { posix } from "node:path";
import type { EcosystemName } from "../../lexer/language.js";
import { BUNDLER } from "./bundler.js";
import { CARGO } from "./cargo.js";
import { GO } from "./go.js";
import type { Ecosystem, Manifest } from "./manifest.js";
import { NPM } from "./npm.js";
import { foldersUpFrom, type ProjectFiles } from "./project-files.js";
import { PYTHON } from "./python.js";

/** Within one folder, the earlier is asked first. */
const BY_NAME: Record<EcosystemName, Ecosystem> = { npm: NPM, python: PYTHON, cargo: CARGO, go: GO, bundler: BUNDLER };
const ECOSYSTEMS = Object.values(BY_NAME);

export function ecosystemOfRuntime(name: string): Ecosystem | undefined {
  return ECOSYSTEMS.find(({ runtime }) => runtime === name);
}

/** A folder that has an ecosystem's files. They are not read until they are asked for. */
export interface Source {
  ecosystem: Ecosystem;
  folder: string;
  manifest: () => Manifest;
}

/** The manifests at or above a file, the nearest first. */
export interface Nearby {
  /** Those of the file's language, or all if there is none of those. */
  own: Source[];
  /** `own`, and then the rest. */
  all: Source[];
}

export class ManifestFinder {
  private readonly sources = new Map<string, Source[]>();

  constructor(private readonly files: ProjectFiles) {}

  /** `path` is from the project's root. */
  near(path: string, ofLanguage: EcosystemName | undefined): Nearby {
    const found = foldersUpFrom(posix.dirname(path)).flatMap((folder) => this.sourcesIn(folder));
    // A comment in a manifest is about that manifest, whatever the language of TOML or YAML.
    const itself = ECOSYSTEMS.find(({ fileNames }) => fileNames.test(posix.basename(path)));
    const home = itself ?? (ofLanguage && BY_NAME[ofLanguage]);
    const own = found.filter(({ ecosystem }) => ecosystem === home);
    return { own: own.length > 0 ? own : found, all: [...own, ...found.filter(({ ecosystem }) => ecosystem !== home)] };
  }

  private sourcesIn(folder: string): Source[] {
    const sources =
      this.sources.get(folder) ??
      ECOSYSTEMS.filter(({ fileNames }) => this.files.matching(folder, fileNames).length > 0).map((ecosystem) => {
        let manifest: Manifest | undefined;
        return { ecosystem, folder, manifest: () => (manifest ??= ecosystem.open(folder, this.files)) };
      });
    this.sources.set(folder, sources);
    return sources;
  }
}
