import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Unpacks what `npm pack` would ship, beside links to its declared dependencies and nothing else. */
function installedCopy() {
  const space = workspace({ "a.c": "// TODO: größe\n", ".issue-scan.json": '{ "exclude": ["*.md"] }' });
  const [{ files }] = JSON.parse(
    execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], { stdio: "pipe" }),
  );
  space.write(Object.fromEntries(files.map(({ path }) => [`node_modules/issue-scan/${path}`, readFileSync(path)])));
  for (const name of Object.keys(manifest.dependencies)) {
    space.write({ [`node_modules/${name}/../.keep`]: "" });
    symlinkSync(resolve("node_modules", name), space.path(`node_modules/${name}`), "junction");
  }
  return space;
}

test("the packed files run outside the checkout, as a command and as a library", () => {
  const { root: cwd } = installedCopy();
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });
  const bin = `node_modules/issue-scan/${manifest.bin["issue-scan"]}`;
  expect(node(bin, "--version")).toBe(`${manifest.version}\n`);
  expect(node(bin, "--help")).toContain("report");
  expect(node(bin, "scan")).toBe("a.c:1:4: TODO: größe\n");
  const program = 'import { scan } from "issue-scan"; console.log((await scan()).todos[0].title);';
  expect(node("--input-type=module", "--eval", program)).toBe("größe\n");
});
