import type { GitContext } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { commitOf } from "../../history/checkout.js";
import type { FileParser } from "../../scan/parser.js";
import { settingsOf } from "../../scan/settings.js";
import { ignoring } from "../../trackers/errors.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { Issue, IssueIndex } from "../../trackers/tracker.js";
import { commonLabel } from "../issue/attributes.js";
import type { ReportOptions } from "../options.js";
import type { Plan } from "../plan/plan.js";
import { needsIssue, type RepoTodo } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";
import { findSourceRepository, whyNotTip, withPermalinks } from "./checkout.js";
import type { TodoFile } from "./files.js";
import { type CommentHistory, readHistories } from "./history.js";
import { emptyTreeScan, scanTree, type TreeScan } from "./tree.js";
import { ourIssues } from "./trust.js";

/** All that a report is planned from. */
export interface Facts {
  target: TargetRepository;
  /** Which repository the code is in, as the marker has it. */
  source: string;
  /** Given when issues may be closed: the branch that the checkout is the unmodified tip of. */
  closeAt: { branch: string; commit: string } | undefined;
  /** Why `close` cannot be honoured in this checkout. */
  whyNotClosing: string | undefined;
  /** The TODOs that the run was asked about, in order. */
  todos: readonly RepoTodo[];
  /** Issues with a marker and a trusted author, oldest first. */
  ours: readonly MarkedIssue[];
  /** Any issue that has been loaded. */
  issueOf: (number: number) => Issue | undefined;
  /** By number, for closed issues. No entry where git's history cannot tell. */
  histories: ReadonlyMap<number, CommentHistory>;
  /** The whole repository. Empty until it is needed. */
  tree: TreeScan;
}

/** Reads from the tracker, from git and from the files, and changes nothing. What costs much is read only on need. */
export class FactReader {
  readonly index: IssueIndex;
  private readonly git: GitContext;
  private hasAllMarked = false;
  private hasTree = false;

  constructor(
    private readonly files: readonly TodoFile[],
    private readonly parser: FileParser,
    private readonly options: ReportOptions,
    private readonly target: TargetRepository,
  ) {
    this.index = target.tracker.openIndex();
    this.git = { cwd: options.settings.root, env: options.env };
  }

  async read(): Promise<Facts> {
    const { config, mayWrite, close, reopen } = this.options;
    const references = this.files.flatMap(({ todos }) => todos.flatMap(({ todo }) => this.target.referencesOf(todo)));
    const wanted = { numbers: new Set(references.map(({ number }) => number)), label: commonLabel(config) };
    const untracked = this.files.filter(({ todos }) => todos.some(needsIssue));
    const byMarker = untracked.length > 0;
    // A TODO with no number is most likely new, except where numbers are never written.
    if (untracked.some(({ path }) => mayWrite(path))) await this.loadMarked();
    else await this.index.loadCheaply({ ...wanted, state: byMarker ? "all" : "open", sweep: close || byMarker });
    if (reopen) await this.index.load({ ...wanted, state: "all" });
    return this.readCheckout();
  }

  /**
   * Fuller facts, if the plan is not safe without them: to touch an issue that exists takes the whole repository, and
   * to file one takes every issue that has a marker.
   */
  async readMoreFor({ actions, keptOpen }: Plan, facts: Facts): Promise<Facts | undefined> {
    const onlyFiles = keptOpen.length === 0 && actions.every(({ kind }) => kind === "create");
    if (!this.hasTree && (!onlyFiles || facts.ours.some(mayMatch(facts.todos)))) return this.withTree(facts);
    if (this.hasAllMarked || !actions.some(({ kind }) => kind === "create")) return undefined;
    await this.loadMarked();
    return this.readCheckout();
  }

  private async loadMarked(): Promise<void> {
    await this.index.loadMarked();
    this.hasAllMarked = true;
  }

  /** Comes after the issues, so that none of them can be for a TODO of a later commit than the tip that it finds. */
  private async readCheckout(): Promise<Facts> {
    const { target, git, index } = this;
    const { close, branch = target.repository.defaultBranch } = this.options;
    const head = await commitOf(git, "HEAD");
    // A token for issues alone is enough for all but closing.
    const tip = head === undefined ? undefined : await target.tracker.branchTip(branch).catch(ignoring("forbidden"));
    const state = { branch, head, tip };
    const whyNotClosing = close ? await whyNotTip(state, target.tracker.name, git) : undefined;
    const closeAt = close && whyNotClosing === undefined && head !== undefined ? { branch, commit: head } : undefined;

    const code = await findSourceRepository(target, git);
    const todos = await withPermalinks(this.files, this.parser, state, code, git);
    const ours = await this.relevantIssues(todos, closeAt !== undefined);
    const histories = await readHistories(ours, todos.filter(needsIssue), git);
    const issueOf = (number: number): Issue | undefined => index.get(number);
    this.hasTree = false;
    return {
      target,
      source: code.source,
      closeAt,
      whyNotClosing,
      todos,
      ours,
      issueOf,
      histories,
      tree: emptyTreeScan(),
    };
  }

  private async withTree(facts: Facts): Promise<Facts> {
    const { settings, config, env } = this.options;
    const { tags } = settingsOf(settings.cwd, settings.root, config);
    const tree = await scanTree({ settings, tags, target: this.target, issues: facts.ours, opened: this.files, env });
    this.hasTree = true;
    return { ...facts, tree };
  }

  private relevantIssues(todos: readonly RepoTodo[], closes: boolean): Promise<MarkedIssue[]> {
    const numbers = new Set(todos.flatMap(({ todo }) => todo.references.map(({ number }) => number)));
    const matches = mayMatch(todos);
    const byOrigin = groupBy(this.index.marked.values(), ({ marker }) => marker.origin);
    const mayRepeat = ({ marker }: MarkedIssue): boolean => (byOrigin.get(marker.origin)?.length ?? 0) > 1;
    return ourIssues(
      this.index,
      (issue) =>
        numbers.has(issue.number) || matches(issue) || (issue.state === "open" && (closes || mayRepeat(issue))),
    );
  }
}

/** Tells whether an issue may be that of a TODO that carries no number. */
function mayMatch(todos: readonly RepoTodo[]): (issue: MarkedIssue) => boolean {
  const digests = new Set(todos.filter(needsIssue).flatMap(({ fingerprint, origin }) => [fingerprint, origin]));
  return ({ marker }) => digests.has(marker.fingerprint) || digests.has(marker.origin);
}
