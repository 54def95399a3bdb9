import type { ProjectFiles } from "./project-files.js";
import type { VersionScheme } from "./versions.js";

/** A version, and the file that gives it. */
export interface StatedVersion {
  version: string;
  file: string;
}

/** What one folder's files say for one package manager. Undefined is no answer, and a `ManifestError` a reason for none. */
export interface Manifest {
  /** The file to name in messages. */
  readonly file: string;
  /** The folder is no project of its own, and only adds to the one above it. */
  readonly isPartial?: boolean;
  /** Whether it is a direct dependency. Undefined if the folder has no list of those. */
  declares(name: string): boolean | undefined;
  /** The lowest version of a dependency that the manifest allows. */
  lowest(name: string): StatedVersion | undefined;
  /** The same, where peer dependencies have ranges of their own. */
  lowestPeer?(name: string): StatedVersion | undefined;
  /** The version in use, also of an indirect dependency. Of several copies, the lowest. */
  locked(name: string): StatedVersion | undefined;
  ownVersion(): StatedVersion | undefined;
  /** The lowest version of a runtime or compiler that the project supports. */
  engine(name: string): StatedVersion | undefined;
}

export interface Ecosystem {
  /** Matches the names of its manifests and lock files. */
  fileNames: RegExp;
  /** What `engine:` calls its runtime or compiler. */
  runtime: string;
  versions: VersionScheme;
  /** Whether a lock file that is ahead of the manifest's range makes a TODO due. */
  followsLock: boolean;
  open(folder: string, files: ProjectFiles): Manifest;
}

export function stated(version: string | undefined, file: string | undefined): StatedVersion | undefined {
  return version === undefined || file === undefined ? undefined : { version, file };
}
