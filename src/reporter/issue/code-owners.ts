// Who owns a file, by the rules of GitHub's CODEOWNERS.
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { entryTest, globTest, type PathTest } from "../../files/glob.js";
import { readOptionalText } from "../../files/paths.js";

/** Only the first of these that exists is read. */
const LOCATIONS = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];
const MAX_BYTES = 3 * 1024 * 1024;
const LOGIN = /^@[\w-]+$/;
const TEAM_OR_ADDRESS = /^(?:@[\w-]+\/[\w.-]+|[^@]+@[^@]+)$/;

interface Rule {
  matches: PathTest;
  logins: string[];
}

/** Returns a look-up of the logins that own a path from the root. Teams and e-mail addresses cannot be assigned. */
export function readCodeOwners(root: string): (path: string) => string[] {
  const file = LOCATIONS.map((name) => join(root, name)).find((path) => readOptionalText(path) !== undefined);
  const text = file === undefined || statSync(file).size > MAX_BYTES ? undefined : readOptionalText(file);
  const rules = (text ?? "").split("\n").flatMap((line) => ruleOf(line) ?? []);
  return (path) => rules.findLast(({ matches }) => matches(path))?.logins ?? [];
}

/** Undefined for a comment, and for a line that GitHub skips as invalid. A rule with no owners takes them away. */
function ruleOf(line: string): Rule | undefined {
  const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/s, "").match(/(?:\\.|[^\s\\])+/g) ?? [];
  if (pattern === undefined || /^!|\[.*\]/.test(pattern.replace(/\\./g, ""))) return undefined;
  if (!owners.every((owner) => LOGIN.test(owner) || TEAM_OR_ADDRESS.test(owner))) return undefined;
  return {
    matches: testOf(pattern),
    logins: owners.filter((owner) => LOGIN.test(owner)).map((owner) => owner.slice(1)),
  };
}

function testOf(pattern: string): PathTest {
  // Only `*` and `?` have a meaning.
  const glob = pattern.replace(/\\ |\\.|[(){}|+@!]/g, (text) =>
    text === "\\ " ? " " : text.length > 1 ? text : `\\${text}`,
  );
  // Unlike in `.gitignore`, `docs/*` does not reach into the folders in `docs`.
  if (glob.endsWith("/*")) return entryTest(glob);
  const matches = globTest(glob);
  return glob.endsWith("/") && glob !== "/" ? (path) => path.includes("/") && matches(posix.dirname(path)) : matches;
}
