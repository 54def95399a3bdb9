// Git converts some files as it checks them out, and back as it stores them. The way back can change a file that was
// committed before .gitattributes said so, such as one with CRLF under `text`.
import { writeFileSync } from "node:fs";
import { git, type GitContext, runGit } from "../../git/run.js";
import { readBlobs } from "../../history/checkout.js";

/** A file in the index. Its path, from the root, has a character for each byte, as a name need not be UTF-8. */
interface Entry {
  mode: string;
  id: string;
  path: string;
}

/** Gives its stored bytes to each file that would not survive the way back. Returns those that stay converted. */
export async function undoLossyConversions(root: GitContext): Promise<Set<string>> {
  const entries = await convertedEntries(root);
  if (entries.length === 0) return new Set();
  // Git complains of a file that is not in the encoding that it is said to have, and hashes it as it is.
  const ids = (await runGit(root, ["hash-object", "--stdin-paths"], linesOf(entries))).stdout.toString().split("\n");
  const survives = (entry: Entry, index: number): boolean => entry.id === ids[index];
  const lossy = entries.filter((entry, index) => !survives(entry, index));
  const blobs = await readBlobs(
    root,
    lossy.map(({ id }) => id),
  );
  for (const { id, path } of lossy) {
    const bytes = blobs.get(id);
    if (bytes) writeFileSync(Buffer.concat([Buffer.from(`${root.cwd}/`), Buffer.from(path, "latin1")]), bytes);
  }
  return new Set(entries.filter(survives).map(({ path }) => path));
}

/** Stores these files and puts them in the index, with the modes that they had. Only the `converted` are converted. */
export async function stage(root: GitContext, paths: readonly string[], converted: ReadonlySet<string>): Promise<void> {
  const wanted = new Set(paths.map((path) => Buffer.from(path).toString("latin1")));
  const entries = (await plainFiles(root)).filter(({ path }) => wanted.has(path));
  for (const isConverted of [true, false]) {
    const group = entries.filter(({ path }) => converted.has(path) === isConverted);
    if (group.length === 0) continue;
    const args = ["hash-object", "-w", ...(isConverted ? [] : ["--no-filters"]), "--stdin-paths"];
    const ids = (await git(root, args, linesOf(group))).toString().split("\n");
    const rows = group.map(({ mode, path }, index) => `${mode} ${ids[index] ?? ""}\t${path}\0`);
    await git(root, ["update-index", "-z", "--index-info"], Buffer.from(rows.join(""), "latin1"));
  }
}

/** With filters off and `core.eol` at LF, only these attributes make a checked-out file differ from its blob. */
async function convertedEntries(root: GitContext): Promise<Entry[]> {
  const entries = await plainFiles(root);
  const input = Buffer.from(entries.map(({ path }) => `${path}\0`).join(""), "latin1");
  const output = await git(root, ["check-attr", "-z", "--stdin", "eol", "ident", "working-tree-encoding"], input);
  const paths = new Set<string | undefined>();
  for (const [, path, value] of output.toString("latin1").matchAll(/([^\0]*)\0[^\0]*\0([^\0]*)\0/g)) {
    if (value !== "unspecified" && value !== "unset" && value !== "lf") paths.add(path);
  }
  return entries.filter(({ path }) => paths.has(path));
}

async function plainFiles(root: GitContext): Promise<Entry[]> {
  const rows = (await git(root, ["ls-files", "-z", "--stage"])).toString("latin1").split("\0");
  return rows.flatMap((row) => {
    const [, mode, id = "", path = ""] = /^(100\d+) (\w+) 0\t(.*)$/s.exec(row) ?? [];
    return mode === undefined ? [] : [{ mode, id, path }];
  });
}

/** `--stdin-paths` takes a line for each, quoted as in C. */
function linesOf(entries: readonly Entry[]): string {
  const escape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return entries.map(({ path }) => `"${path.replace(/[^\w./-]/g, escape)}"\n`).join("");
}
