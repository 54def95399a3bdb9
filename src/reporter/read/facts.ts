import type { GitContext } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { ChangeLog } from "../../history/changes.js";
import { commitOf } from "../../history/checkout.js";
import type { LineHistory } from "../../history/line-history.js";
import type { FileParser } from "../../scan/parser.js";
import { settingsOf } from "../../scan/settings.js";
import { ignoring } from "../../trackers/errors.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { Issue, IssueIndex } from "../../trackers/tracker.js";
import { commonLabel } from "../issue/attributes.js";
import { upgradeIssues } from "../issue/release-1.js";
import { withSharedTitles } from "../issue/title.js";
import { hasSameWords, isCorrected, sharesBothSides } from "../likeness.js";
import type { ReportOptions } from "../options.js";
import { hasBeenMerged } from "../plan/match.js";
import { isClaimed, type Referrer, referrersByNumber } from "../plan/owners.js";
import type { Plan } from "../plan/plan.js";
import { goesByMarker, needsIssue, type RepoTodo } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";
import { containsTip, findSourceRepository, whyNotTip, withPermalinks } from "./checkout.js";
import type { TodoFile } from "./files.js";
import { changesToReferences, traceReference } from "./reference-history.js";
import { emptyTreeScan, scanTree, type TreeScan } from "./tree.js";
import { sortByTrust } from "./trust.js";
import { readWordHistories, type WordHistories, WordReader } from "./word-history.js";

/** All that a report is planned from. */
export interface Facts {
  target: TargetRepository;
  /** Which repository the code is in, as the marker has it. */
  source: string;
  /** The branch that issues are closed from, and whether the checkout has all of it, if that is known. */
  branch: string;
  hasTip: boolean | undefined;
  /** Given when issues may be closed: the branch that the checkout is the unmodified tip of. */
  closeAt: { branch: string; commit: string } | undefined;
  /** Why `close` cannot be honoured in this checkout. */
  whyNotClosing: string | undefined;
  /** The TODOs that the run was asked about, in order. */
  todos: readonly RepoTodo[];
  /** Issues with a marker and a trusted author, oldest first. */
  ours: readonly MarkedIssue[];
  /** Issues that would matter if their author were trusted. */
  untrusted: readonly MarkedIssue[];
  /** Any issue that has been loaded. */
  issueOf: (number: number) => Issue | undefined;
  /** For TODOs that carry no number. They are read along with the tree. */
  wordHistories: WordHistories;
  /** For TODOs that carry the number of an open issue of ours, but not its words. */
  lineHistories: ReadonlyMap<RepoTodo, LineHistory | undefined>;
  /** The whole repository. Empty until it is needed. */
  tree: TreeScan;
}

/** Reads from the tracker, from git and from the files, and changes nothing. What costs much is read only on need. */
export class FactReader {
  readonly index: IssueIndex;
  private readonly git: GitContext;
  private readonly log: ChangeLog;
  private readonly wordReader: WordReader;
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
    this.log = new ChangeLog(this.git, options.fetchHistory);
    this.wordReader = new WordReader(this.log);
  }

  async read(): Promise<Facts> {
    const { config, mayWrite, close, reopen } = this.options;
    const references = this.files.flatMap(({ todos }) =>
      todos.flatMap(({ todo }) => [...this.target.referencesOf(todo), ...this.target.linksOf(todo)]),
    );
    const wanted = { numbers: new Set(references.map(({ number }) => number)), label: commonLabel(config) };
    const untracked = this.files.filter(({ todos }) => todos.some(needsIssue));
    const byMarker = this.files.some(({ todos }) => todos.some(goesByMarker));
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
  async readMoreFor({ actions, warnings, notes }: Plan, facts: Facts): Promise<Facts | undefined> {
    const onlyFiles = warnings.length + notes.length === 0 && actions.every(({ kind }) => kind === "create");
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
    const linked = await withPermalinks(this.files, this.parser, state, code, git);
    const todos = withSharedTitles(
      linked,
      this.files.flatMap(({ file }) => file.todos),
      index.marked.values(),
    );
    const stored = await sortByTrust(index, this.options.config, this.mayMatter(todos, closeAt !== undefined));
    const ours = upgradeIssues(stored.ours, todos);
    this.hasTree = false;
    return {
      target,
      source: code.source,
      branch,
      hasTip: await containsTip(state, git),
      closeAt,
      whyNotClosing,
      todos,
      ours,
      untrusted: upgradeIssues(stored.untrusted, todos),
      issueOf: (number) => index.get(number),
      wordHistories: new Map(),
      lineHistories: await this.traceReworded(ours, referrersByNumber(todos, target)),
      tree: emptyTreeScan(),
    };
  }

  private async traceReworded(
    ours: readonly MarkedIssue[],
    referrers: ReadonlyMap<number, Referrer[]>,
  ): Promise<Facts["lineHistories"]> {
    const histories = new Map<RepoTodo, LineHistory | undefined>();
    for (const { number, marker } of ours.filter(({ state }) => state === "open" || this.options.reopen)) {
      const items = referrers.get(number)?.map(({ item }) => item) ?? [];
      if (items.some((item) => hasSameWords(marker, item))) continue;
      for (const item of items) {
        const changes = await changesToReferences(this.log, item, [number], marker.text);
        histories.set(item, traceReference(changes, item, number));
      }
    }
    return histories;
  }

  private async withTree(facts: Facts): Promise<Facts> {
    const { settings, config, env } = this.options;
    const { tags } = settingsOf(settings.cwd, settings.root, config);
    const issues = [...facts.ours, ...facts.untrusted];
    const tree = await scanTree({ settings, tags, target: this.target, issues, opened: this.files, env });
    this.hasTree = true;
    const fuller = { ...facts, ours: upgradeIssues(facts.ours, tree.todos), tree };
    return { ...fuller, wordHistories: await this.traceUntracked(fuller) };
  }

  private traceUntracked(facts: Facts): Promise<WordHistories> {
    const { todos, ours, tree, target } = facts;
    const referrers = referrersByNumber(tree.todos, target);
    const unclaimed = ours.filter((issue) => !isClaimed(issue, referrers));
    const isEvident = ({ state, marker }: MarkedIssue, item: RepoTodo): boolean => {
      if (state === "closed") return false;
      // Where numbers are never written, the code around most TODOs changes in time, and every run would ask about each.
      return sharesBothSides(marker, item) || (!this.options.mayWrite(item.path) && hasBeenMerged(marker, facts));
    };
    return readWordHistories(this.wordReader, todos.filter(goesByMarker), unclaimed, tree, isEvident);
  }

  private mayMatter(todos: readonly RepoTodo[], closes: boolean): (issue: MarkedIssue) => boolean {
    const numbers = new Set(
      todos.flatMap(({ todo }) => [...todo.references, ...todo.related].map(({ number }) => number)),
    );
    const matches = mayMatch(todos);
    const byOrigin = groupBy(this.index.marked.values(), ({ marker }) => marker.origin);
    const mayRepeat = ({ marker }: MarkedIssue): boolean => (byOrigin.get(marker.origin)?.length ?? 0) > 1;
    return (issue) =>
      numbers.has(issue.number) || matches(issue) || (issue.state === "open" && (closes || mayRepeat(issue)));
  }
}

/** Tells whether an issue may be that of a TODO that carries no number. */
function mayMatch(todos: readonly RepoTodo[]): (issue: MarkedIssue) => boolean {
  const untracked = todos.filter(goesByMarker);
  const digests = new Set(
    untracked.flatMap(({ fingerprint, origin, former }) => [
      fingerprint,
      origin,
      ...former.map((reading) => reading.fingerprint),
    ]),
  );
  const byPath = groupBy(untracked, ({ path }) => path);
  return (issue) => {
    const { fingerprint, origin, path } = issue.marker;
    return (
      digests.has(fingerprint) ||
      digests.has(origin) ||
      byPath.get(path)?.some((item) => isCorrected(issue, item)) === true
    );
  };
}
