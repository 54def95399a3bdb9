import { listRemotes } from "../../git/remotes.js";
import { type GitContext, runGit, splitAtNul, tryGit } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { commitOf, readBlobs } from "../../history/checkout.js";
import { permalink } from "../../output/links.js";
import type { FileParser } from "../../scan/parser.js";
import { GITHUB_COM } from "../../trackers/github/server.js";
import type { Home } from "../home.js";
import type { Subject } from "../issue/draft.js";
import { digest } from "../issue/fingerprint.js";
import { type Entry, entriesOf } from "./entry.js";
import type { ScopedFile } from "./scope.js";

/** How the checkout stands to the branch that issues are closed from. */
export interface Standing {
  branch: string;
  /** Undefined outside git, and before the first commit. */
  head: string | undefined;
  /** The branch's commit on GitHub. */
  tip: string | undefined;
}

/** Undefined if the checkout is the unmodified tip of the branch. Untracked files cannot make a TODO seem gone. */
export async function whyNotTip({ branch, head, tip }: Standing, context: GitContext): Promise<string | undefined> {
  if (head === undefined) return "this is not a git checkout with a commit";
  if (tip === undefined) return `GitHub has no branch ${branch}, or the token may not read it (contents: read)`;
  if (head !== tip) return `the checkout is at ${head.slice(0, 7)}, and ${branch} on GitHub is at ${tip.slice(0, 7)}`;
  const args = ["--no-optional-locks", "status", "--porcelain", "--untracked-files=no", "--ignore-submodules"];
  if ((await tryGit(context, args)) !== "") return "the checkout has changes that are not committed";
  const tags = splitAtNul((await runGit(context, ["ls-files", "-z", "-v"])).stdout);
  const isHidden = tags.some((line) => !line.startsWith("H"));
  return isHidden ? "the checkout is sparse, or git is told not to look at some of its files" : undefined;
}

/** The repository that holds this checkout's commits, which need not be the one with the issues. */
export interface CodeHome {
  /** As in the marker. */
  source: string;
  /** Undefined if it is not on GitHub. */
  url: string | undefined;
}

export async function codeHomeOf({ destination, repository }: Home, context: GitContext): Promise<CodeHome> {
  if (destination.ownsBareReferences) return { source: String(repository.id), url: repository.webUrl };
  const remotes = await listRemotes(context);
  const { host = "", path = "" } = remotes.find(({ name }) => name === "origin") ?? remotes[0] ?? {};
  const site = new Map([
    [GITHUB_COM, `https://${GITHUB_COM}`],
    [destination.host, destination.webUrl],
  ]).get(host);
  return { source: digest(host, path.toLowerCase()), url: site && `${site}/${path}` };
}

/** Finds each TODO in the last commit that has been pushed, so that a link never leads to other lines. */
export async function subjectsOf(
  files: readonly ScopedFile[],
  parser: FileParser,
  standing: Standing,
  { source, url }: CodeHome,
  context: GitContext,
): Promise<Subject[]> {
  const commit = files.length > 0 ? await lastPushed(standing, context) : undefined;
  const versions = commit === undefined ? new Map<string, Buffer>() : await readVersions(commit, files, context);
  const isTip = commit !== undefined && commit === standing.head && commit === standing.tip;

  return files.flatMap(({ file, path, todos }) => {
    const entries = entriesOf(file, path);
    const bytes = versions.get(path);
    const committed = bytes && (bytes.equals(file.source.original) ? file : parser.parse(file.path, bytes));
    const earlier = earlierSelves(entries, typeof committed === "object" ? entriesOf(committed, path) : []);
    const wanted = new Set(todos.map(({ todo }) => todo));
    return entries
      .filter(({ todo }) => wanted.has(todo))
      .map((entry) => {
        const then = earlier.get(entry);
        const link = then && commit && url && permalink(url, commit, path, then.todo.line, then.todo.endLine);
        return { entry, source, permalink: link, seenOn: then && isTip ? standing.branch : undefined };
      });
  });
}

/** Where nothing shows what has been pushed, that is taken to be `HEAD`. */
async function lastPushed({ head, tip }: Standing, context: GitContext): Promise<string | undefined> {
  if (head === undefined || head === tip) return head;
  const known = tip !== undefined && (await commitOf(context, tip)) ? [tip] : [];
  const unpushed = await tryGit(context, ["rev-list", "--boundary", head, "--not", "--remotes", ...known, "--"]);
  return /^-(\w+)$/m.exec(unpushed ?? "")?.[1] ?? head;
}

/** By path, the bytes that the files have in a commit. */
async function readVersions(
  commit: string,
  files: readonly ScopedFile[],
  context: GitContext,
): Promise<Map<string, Buffer>> {
  const paths = new Set(files.map(({ path }) => path));
  const found = splitAtNul((await runGit(context, ["ls-tree", "-r", "-z", commit])).stdout).flatMap((row) => {
    const [, id, path = ""] = /^\d+ blob (\w+)\t(.*)$/s.exec(row) ?? [];
    return id !== undefined && paths.has(path) ? [{ id, path }] : [];
  });
  const ids = found.map(({ id }) => id);
  // A partial clone may be unable to fetch them, which costs only the links.
  const blobs = await readBlobs(context, ids).catch(() => new Map<string, Buffer>());
  return new Map(found.map(({ id, path }) => [path, blobs.get(id) ?? Buffer.alloc(0)]));
}

/** Where a file has gained or lost a TODO with some text, none with that text is sure to be its earlier self. */
function earlierSelves(now: readonly Entry[], then: readonly Entry[]): Map<Entry, Entry | undefined> {
  const byText = (entries: readonly Entry[]): Map<string, Entry[]> => groupBy(entries, (entry) => entry.fingerprint);
  const before = byText(then);
  return new Map(
    [...byText(now)].flatMap(([fingerprint, twins]) => {
      const earlier = before.get(fingerprint);
      return earlier?.length === twins.length ? twins.map((entry, index) => [entry, earlier[index]] as const) : [];
    }),
  );
}
