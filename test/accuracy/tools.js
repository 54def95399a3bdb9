// Fetches packages and runs the programs that the accuracy check depends on.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "issue-scan-accuracy");

const DEBIAN_PACKAGES = "clang-14 golang-go libppi-perl php-cli python3 ruby shfmt unzip";
const NPM_PARSERS = ["@babel/parser@7", "yaml@2", "web-tree-sitter@0.20.8", "tree-sitter-wasms@0.1"];
const UNPACK = {
  deb: 'apt-get download -qq "$0" && dpkg -x ./*.deb . && find . -type f -name src.zip -exec unzip -qo {} \\;',
  npm: 'npm pack --silent "$0" && tar xf ./*.tgz',
};

/** A fault in the set-up, as opposed to a file that a parser rejects. */
export class SetupError extends Error {}

/** Runs a program and returns its standard output. */
export function run(program, args, options = {}) {
  try {
    return execFileSync(program, args, { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe", ...options });
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    throw new SetupError(`${program} is missing. On Debian 12: apt-get install ${DEBIAN_PACKAGES}`);
  }
}

/** Fills a folder of the cache unless that was done before, and returns its path. */
export async function cached(name, fill) {
  const folder = join(cache, name);
  const marker = join(folder, ".complete");
  if (!existsSync(marker)) {
    mkdirSync(folder, { recursive: true });
    await fill(folder);
    writeFileSync(marker, "");
  }
  return folder;
}

/** Installs the parsers that come from npm, outside the project, and returns a `require` for them. */
export async function npmParsers() {
  const folder = await cached("parsers", (prefix) => run("npm", ["install", "--prefix", prefix, ...NPM_PARSERS]));
  return createRequire(join(folder, "index.js"));
}

/** The folder that holds `deb:NAME`, `npm:NAME` or `dir:PATH`. */
export async function unpack(source) {
  const [, kind, name] = /^(deb|npm|dir):(.+)$/.exec(source) ?? [];
  if (!kind) throw new SetupError(`${source} is not deb:NAME, npm:NAME or dir:PATH`);
  if (kind === "dir") return resolve(name);
  return cached(join("sources", source.replace(/\W/g, "-")), (cwd) => run("sh", ["-c", UNPACK[kind], name], { cwd }));
}
