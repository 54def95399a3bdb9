// A Gemfile and a gemspec are programs. Only what they state in plain strings is read.
import { posix } from "node:path";
import { type Ecosystem, type Manifest, stated, type StatedVersion } from "./manifest.js";
import { ManifestError, type ProjectFiles } from "./project-files.js";
import { lowestOf, RUBYGEMS, startOfRange } from "./versions.js";

const SOURCES = /^(?:Gemfile|gems\.rb|.+\.gemspec)$/;
/** The strings that a call or an assignment starts with. */
const STRINGS = String.raw`[\s(=[]{1,40}(?:Gem::Requirement\.new\()?((?:["'][^"'\n]{0,200}["'](?:\.freeze)?[\s,[\]]{0,80}){1,9})`;
const DEPENDENCY = new RegExp(String.raw`(?:\bgem|\.add_(?:runtime_|development_)?dependency)${STRINGS}`, "g");
const RUBY = new RegExp(String.raw`(?:^ruby|\.required_ruby_version)${STRINGS}`, "m");

export const BUNDLER: Ecosystem = {
  fileNames: /^(?:Gemfile(?:\.lock)?|gems\.(?:rb|locked)|.+\.gemspec)$/,
  runtime: "ruby",
  versions: RUBYGEMS,
  followsLock: true,
  open: (folder, files) => new Bundle(folder, files),
};

class Bundle implements Manifest {
  readonly file: string;
  private readonly sources: string[];
  private readonly lockFile: string | undefined;

  constructor(
    private readonly folder: string,
    private readonly files: ProjectFiles,
  ) {
    this.sources = files.matching(folder, SOURCES);
    this.lockFile = files.firstIn(folder, "Gemfile.lock", "gems.locked");
    this.file = this.sources[0] ?? this.lockFile ?? folder;
  }

  /** The lock file knows the gems that a Gemfile names in a loop or in another file. */
  declares(name: string): boolean {
    if (this.requirementsOf(name).length > 0 || this.lock()?.direct.has(name)) return true;
    const unsure = this.sources.find((file) => this.files.read(file, wordsIn).has(name));
    if (unsure !== undefined) throw new ManifestError(`${unsure} names ${name}, but not in a plain call`);
    return false;
  }

  lowest(name: string): StatedVersion | undefined {
    const starts = this.requirementsOf(name).map(({ range, file }) => stated(startOfRange(range, RUBYGEMS), file));
    return lowestOf(starts, RUBYGEMS);
  }

  /** The gems of a monorepo share the bundle above them. */
  locked(name: string): StatedVersion | undefined {
    const gemfile = this.files.nearest(this.folder, "Gemfile", "gems.rb") ?? this.file;
    const file = this.lockFile ?? this.files.firstIn(posix.dirname(gemfile), "Gemfile.lock", "gems.locked");
    return stated(file && this.files.read(file, parseLock).versions.get(name), file);
  }

  ownVersion(): StatedVersion | undefined {
    const gemspec = this.sources.find((path) => path.endsWith(".gemspec"));
    if (gemspec === undefined) return undefined;
    const name = posix.basename(gemspec, ".gemspec");
    const versionFiles = [name, name.replaceAll("-", "/")].map((path) => `lib/${path}/version.rb`);
    for (const file of [gemspec, this.files.firstIn(this.folder, ...versionFiles)]) {
      const text = file === undefined ? "" : this.files.read(file, withoutComments);
      const version = /(?:\.version|\bVERSION|\bSTRING) *= *["'](\d[\w.-]*)["']/.exec(text)?.[1];
      if (version !== undefined) return stated(version, file);
    }
    const locked = this.locked(name);
    if (!locked) throw new ManifestError(`${gemspec} works out its version when it runs`);
    return locked;
  }

  engine(): StatedVersion | undefined {
    const starts = this.sources.map((file) => {
      const range = stringsIn(RUBY.exec(this.files.read(file, withoutComments))?.[1]).join();
      return stated(startOfRange(range, RUBYGEMS), file);
    });
    const file = this.files.firstIn(this.folder, ".ruby-version");
    const pinned = file && /^\s*(?:ruby-)?(\d+(?:\.\d+)*)/.exec(this.files.text(file))?.[1];
    return lowestOf(starts, RUBYGEMS) ?? stated(pinned, file) ?? stated(this.lock()?.ruby, this.lockFile);
  }

  private requirementsOf(name: string): { range: string; file: string }[] {
    return this.sources.flatMap((file) =>
      this.files
        .read(file, parseDependencies)
        .flatMap(([gem, ...requirements]) => (gem === name ? [{ range: requirements.join(), file }] : [])),
    );
  }

  private lock(): Lock | undefined {
    return this.lockFile === undefined ? undefined : this.files.read(this.lockFile, parseLock);
  }
}

function withoutComments(text: string): string {
  return text.replace(/(?:^|[ \t])#.*/gm, "");
}

function wordsIn(text: string): Set<string> {
  return new Set(withoutComments(text).match(/[\w./-]+/g));
}

function stringsIn(list = ""): string[] {
  return Array.from(list.matchAll(/["']([^"']*)["']/g), ([, string = ""]) => string);
}

/** Each is a gem's name and then its requirements. */
function parseDependencies(text: string): string[][] {
  return Array.from(withoutComments(text).matchAll(DEPENDENCY), ([, list]) => stringsIn(list));
}

interface Lock {
  versions: Map<string, string>;
  direct: Set<string>;
  ruby: string | undefined;
}

function parseLock(text: string): Lock {
  const sections = text.split(/^(?=[A-Z])/m);
  const section = (title: string): string | undefined => sections.find((lines) => lines.startsWith(title));
  if (!/^(?:GEM|PATH|GIT|DEPENDENCIES)\b/m.test(text)) throw new Error("it is not in Bundler's format");
  // A hyphen in a version sets off the platform.
  const specs = text.matchAll(/^ {4}([\w.-]+) \((\d[\w.]*)/gm);
  return {
    versions: new Map(Array.from(specs, ([, name = "", version = ""]) => [name, version])),
    direct: new Set(section("DEPENDENCIES")?.match(/(?<=^ {2})[\w.-]+/gm)),
    ruby: /ruby (\d+(?:\.\d+)*)/.exec(section("RUBY VERSION") ?? "")?.[1],
  };
}
