import { permalink } from "../../git/permalink.js";
import { listRemotes, type Remote } from "../../git/remotes.js";
import { type GitContext, runGit, splitAtNul, tryGit } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { commitOf, readBlobs } from "../../history/checkout.js";
import { changedFiles } from "../../history/uncommitted.js";
import type { FileParser } from "../../scan/parser.js";
import { digest } from "../issue/fingerprint.js";
import { type RepoTodo, repoTodosOf } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";
import type { TodoFile } from "./files.js";

const NAMED_FILES = 3;

/** How the checkout stands to the branch that issues are closed from. */
export interface BranchState {
  branch: string;
  /** Undefined outside git, and before the first commit. */
  head: string | undefined;
  /** The branch's commit on the tracker. */
  tip: string | undefined;
}

/** Undefined if the checkout is the unmodified tip of the branch. Untracked files cannot make a TODO seem gone. */
export async function whyNotTip(
  { branch, head, tip }: BranchState,
  service: string,
  context: GitContext,
): Promise<string | undefined> {
  if (head === undefined) return "this is not a git checkout with a commit";
  if (tip === undefined) return `${service} has no branch ${branch}, or the token may not read it (contents: read)`;
  if (head !== tip)
    return `the checkout is at ${head.slice(0, 7)}, and ${branch} on ${service} is at ${tip.slice(0, 7)}`;
  const changed = await changedFiles(context, NAMED_FILES + 1);
  if (!changed) return "git cannot tell whether the checkout has changes";
  if (changed.length > 0) {
    const names = changed.slice(0, NAMED_FILES).join(", ") + (changed.length > NAMED_FILES ? " and more" : "");
    return `the checkout has changes that are not committed, in ${names}`;
  }
  const tags = splitAtNul((await runGit(context, ["ls-files", "-z", "-v"])).stdout);
  const isHidden = tags.some((line) => !line.startsWith("H"));
  return isHidden ? "the checkout is sparse, or git is told not to look at some of its files" : undefined;
}

/** Whether the checkout has all of the branch. Undefined where either commit is not known. */
export async function containsTip({ head, tip }: BranchState, context: GitContext): Promise<boolean | undefined> {
  if (head === undefined || tip === undefined) return undefined;
  return head === tip || (await runGit(context, ["merge-base", "--is-ancestor", "--end-of-options", tip, head])).ok;
}

/** The repository that holds this checkout's commits, which need not be the one with the issues. */
export interface SourceRepository {
  /** As in the marker. */
  source: string;
  /** Undefined if the tracker does not host it. */
  url: string | undefined;
}

export async function findSourceRepository(
  { tracker, destination, repository }: TargetRepository,
  context: GitContext,
): Promise<SourceRepository> {
  if (destination.ownsBareReferences) return { source: String(repository.id), url: repository.webUrl };
  const remotes = await listRemotes(context);
  return { source: sourceOfRemotes(remotes), url: tracker.remoteUrl(originOf(remotes)) };
}

/** The marker's `source` for code that is not in the repository that has its issues. */
export function sourceOfRemotes(remotes: readonly Remote[]): string {
  const { host, path } = originOf(remotes);
  return digest(host, path.toLowerCase());
}

function originOf(remotes: readonly Remote[]): Pick<Remote, "host" | "path"> {
  return remotes.find(({ name }) => name === "origin") ?? remotes[0] ?? { host: "", path: "" };
}

/** Finds each TODO in the last commit that has been pushed, so that a link never leads to other lines. */
export async function withPermalinks(
  files: readonly TodoFile[],
  parser: FileParser,
  state: BranchState,
  { url }: SourceRepository,
  context: GitContext,
): Promise<RepoTodo[]> {
  const commit = files.length > 0 ? await lastPushed(state, context) : undefined;
  const versions = commit === undefined ? new Map<string, Buffer>() : await readVersions(commit, files, context);
  const isTip = commit !== undefined && commit === state.head && commit === state.tip;

  return files.flatMap(({ file, path, todos }) => {
    const bytes = versions.get(path);
    const committed = bytes && (bytes.equals(file.source.original) ? file : parser.parse(file.path, bytes));
    const earlier = earlierVersions(file.todos, typeof committed === "object" ? repoTodosOf(committed, path) : []);
    return todos.map((item) => {
      const then = earlier.get(item);
      const link = then && commit && url && permalink(url, commit, path, then.todo.line, then.todo.endLine);
      return { ...item, permalink: link, seenOn: then && isTip ? state.branch : undefined };
    });
  });
}

/** Where nothing shows what has been pushed, that is taken to be `HEAD`. */
async function lastPushed({ head, tip }: BranchState, context: GitContext): Promise<string | undefined> {
  if (head === undefined || head === tip) return head;
  const known = tip !== undefined && (await commitOf(context, tip)) ? [tip] : [];
  const unpushed = await tryGit(context, ["rev-list", "--boundary", head, "--not", "--remotes", ...known, "--"]);
  return /^-(\w+)$/m.exec(unpushed ?? "")?.[1] ?? head;
}

/** By path, the bytes that the files have in a commit. */
async function readVersions(
  commit: string,
  files: readonly TodoFile[],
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

/** Where a file has gained or lost a TODO with some text, none with that text is sure to be its earlier version. */
function earlierVersions(now: readonly RepoTodo[], then: readonly RepoTodo[]): Map<RepoTodo, RepoTodo | undefined> {
  const byText = (items: readonly RepoTodo[]): Map<string, RepoTodo[]> => groupBy(items, (item) => item.fingerprint);
  const before = byText(then);
  return new Map(
    [...byText(now)].flatMap(([fingerprint, sameWords]) => {
      const earlier = before.get(fingerprint);
      return earlier?.length === sameWords.length
        ? sameWords.map((item, index) => [item, earlier[index]] as const)
        : [];
    }),
  );
}
