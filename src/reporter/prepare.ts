import type { GitContext } from "../git/run.js";
import { groupBy } from "../groups.js";
import { commitOf } from "../history/checkout.js";
import type { FileParser } from "../scan/parser.js";
import { settingsOf } from "../scan/settings.js";
import { codeHomeOf, subjectsOf, whyNotTip } from "./code/checkout.js";
import { type Entry, needsIssue } from "./code/entry.js";
import { fatesOf } from "./code/fate.js";
import type { ScopedFile } from "./code/scope.js";
import { emptySurvey, surveyRepository } from "./code/survey.js";
import { Home } from "./home.js";
import type { MarkedIssue } from "./issue/marker.js";
import { commonLabel } from "./issue/wishes.js";
import type { Connection, ReportOptions } from "./options.js";
import { type Facts, type Plan, planReport, type Rules } from "./plan/plan.js";
import { gatherAll, gatherCheaply } from "./search/gather.js";
import { KnownIssues } from "./search/known-issues.js";
import { Lookout } from "./search/lookout.js";
import { ignoring } from "../trackers/tracker.js";

export interface Prepared extends Plan {
  rules: Rules;
  /** Why `close` cannot be honoured in this checkout. */
  whyNotClosing: string | undefined;
}

/** Learns what the plan needs from GitHub, from git and from the files, and makes it. Changes nothing. */
export class Preparation {
  readonly known: KnownIssues;
  readonly lookout: Lookout;
  private readonly git: GitContext;

  constructor(
    private readonly files: readonly ScopedFile[],
    private readonly parser: FileParser,
    private readonly options: ReportOptions,
    private readonly connection: Connection,
  ) {
    this.known = new KnownIssues(connection.tracker);
    this.lookout = new Lookout(this.known);
    this.git = { cwd: options.settings.root, env: options.env };
  }

  async prepare(): Promise<Prepared> {
    const { tracker, destination } = this.connection;
    const { dryRun, config, mayWrite, close, reopen } = this.options;
    const repository = await (dryRun ? tracker.repository() : tracker.writableRepository());
    const home = new Home(destination, repository);
    const branch = this.options.branch ?? repository.defaultBranch;

    const references = this.files.flatMap(({ todos }) => todos.flatMap(({ todo }) => home.referencesOf(todo)));
    const wanted = { numbers: new Set(references.map(({ number }) => number)), label: commonLabel(config) };
    const untracked = this.files.filter(({ todos }) => todos.some(needsIssue));
    // A TODO with no number is most likely new, except where numbers are never written.
    const expectsNew = untracked.some(({ path }) => mayWrite(path));
    const byMarker = untracked.length > 0;
    if (expectsNew) await this.lookout.readAll();
    else await gatherCheaply(this.known, { ...wanted, state: byMarker ? "all" : "open", sweep: close || byMarker });
    if (reopen) await gatherAll(this.known, { ...wanted, state: "all" });

    const prepared = await this.plan(home, branch);
    if (expectsNew || !prepared.actions.some(({ kind }) => kind === "create")) return prepared;
    await this.lookout.readAll();
    return this.plan(home, branch);
  }

  private async plan(home: Home, branch: string): Promise<Prepared> {
    const { config, mayWrite, close, reopen } = this.options;
    const head = await commitOf(this.git, "HEAD");
    // Asked for after the issues, so that none of them can be for a TODO of a later commit.
    const standing = { branch, head, tip: head === undefined ? undefined : await this.tipOf(branch) };
    const whyNotClosing = close ? await whyNotTip(standing, this.git) : undefined;
    const closeAt = close && whyNotClosing === undefined && head !== undefined ? { branch, commit: head } : undefined;

    const code = await codeHomeOf(home, this.git);
    const rules = { home, source: code.source, config, mayWrite, reopen, closeAt };
    const subjects = await subjectsOf(this.files, this.parser, standing, code, this.git);
    return { ...(await this.planFor(subjects, rules)), rules, whyNotClosing };
  }

  /** A token for issues alone is enough for all but closing. */
  private tipOf(branch: string): Promise<string | undefined> {
    return this.connection.tracker.branchTip(branch).catch(ignoring("forbidden"));
  }

  /** The whole repository is read only if an issue that exists is at stake. */
  private async planFor(subjects: Facts["subjects"], rules: Rules): Promise<Plan> {
    const entries = subjects.map(({ entry }) => entry);
    const untracked = entries.filter(needsIssue);
    const digests = new Set(untracked.flatMap(({ fingerprint, origin }) => [fingerprint, origin]));
    const mayMatch = ({ marker }: MarkedIssue): boolean =>
      digests.has(marker.fingerprint) || digests.has(marker.origin);
    const ours = await this.relevantIssues(entries, mayMatch, rules);
    const fates = await fatesOf(ours, untracked, this.git);
    const facts = { subjects, ours, fates, issueOf: (number: number) => this.known.get(number) };

    const guess = planReport({ ...facts, survey: emptySurvey() }, rules);
    const onlyFiles = guess.spared.length === 0 && guess.actions.every(({ kind }) => kind === "create");
    if (onlyFiles && !ours.some(mayMatch)) return guess;

    const { settings, config, env } = this.options;
    const { tags } = settingsOf(settings.cwd, settings.root, config);
    const survey = await surveyRepository({ settings, tags, home: rules.home, issues: ours, opened: this.files, env });
    return planReport({ ...facts, survey }, rules);
  }

  /** Trust costs a request for each author, so it is settled only for issues that may matter. */
  private relevantIssues(
    entries: Entry[],
    mayMatch: (issue: MarkedIssue) => boolean,
    rules: Rules,
  ): Promise<MarkedIssue[]> {
    const numbers = new Set(entries.flatMap(({ todo }) => todo.references.map(({ number }) => number)));
    const byOrigin = groupBy(this.known.marked.values(), ({ marker }) => marker.origin);
    const mayRepeat = ({ marker }: MarkedIssue): boolean => (byOrigin.get(marker.origin)?.length ?? 0) > 1;
    return this.known.ours(
      (issue) =>
        numbers.has(issue.number) ||
        mayMatch(issue) ||
        (issue.state === "open" && (rules.closeAt !== undefined || mayRepeat(issue))),
    );
  }
}
