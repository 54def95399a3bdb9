// Fetches what the benchmark runs on into a cache, once. Needs Debian's apt-get, and npm.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "issue-scan-bench");

function cached(name, script) {
  const folder = join(CACHE, name);
  if (existsSync(join(folder, ".complete"))) return folder;
  console.error(`fetching ${name} into ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("sh", ["-ec", `${script}\ntouch .complete`], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  return folder;
}

const debian = (name, then = "") =>
  cached(name, `apt-get download -qq ${name}\ndpkg -x ./*.deb .\nrm ./*.deb\n${then}`);
const npm = (name, version) => cached(name, `npm install --silent --ignore-scripts --prefix . ${name}@${version}`);

// Debian's copy of the tree ignores everything with a `/*` line.
const UNPACK_LINUX = `tar xf usr/src/linux-source-6.1.tar.xz
cd linux-source-6.1
sed -i '/^\\/\\*$/d' .gitignore
git init -q
git add -A
cd ..`;

export const linux = () => join(debian("linux-source-6.1", UNPACK_LINUX), "linux-source-6.1");
export const go = () => join(debian("golang-1.19-src"), "usr/share/go-1.19");
export const django = () => debian("python3-django");
export const rxjs = () => join(npm("rxjs", 7), "node_modules/rxjs/src");
export const ripgrep = () => join(debian("ripgrep"), "usr/bin/rg");
export const leasot = () => join(npm("leasot", 14), "node_modules/.bin/leasot");
