import { hasBaseline } from "../baseline/file.js";
import { isTracked, type Todo, type Warning } from "../comments/todo.js";
import type { NumberFormat } from "../rewrite/index.js";
import { FileParser } from "../scan/parser.js";
import { plural } from "../text/plural.js";
import type { Connection, Destination } from "../trackers/tracker.js";
import { Applier } from "./apply/apply.js";
import { NumberWriter } from "./apply/number-writer.js";
import { describePlacements } from "./apply/placement.js";
import { checkTemplate, describeTodo } from "./issue/body.js";
import { attributesForNew, type NewAttributes } from "./issue/new-attributes.js";
import { withSharedTitles } from "./issue/title.js";
import type { ReportOptions } from "./options.js";
import { addFailures, emptyOutcome, type Outcome, type Step, stepOf } from "./outcome.js";
import { type Action, type Plan, planReport } from "./plan/plan.js";
import { FactReader, type Facts } from "./read/facts.js";
import { openFiles, type TodoFile } from "./read/files.js";
import { hasOnlyRelated, isToBeFiled } from "./repo-todo.js";
import { referenceTo, TargetRepository } from "./target-repository.js";

export interface ReportOutcome extends Outcome {
  /** How many TODOs were not filed because they are old. */
  leftInBaseline: number;
}

interface Run {
  options: ReportOptions;
  parser: FileParser;
  files: TodoFile[];
  writer: NumberWriter;
  attributesFor: NewAttributes;
  outcome: ReportOutcome;
}

/** Files, links, updates, closes and reopens issues. It throws only while nothing has been changed. */
export async function report(options: ReportOptions, connection: Connection): Promise<ReportOutcome> {
  checkTemplate(options.config.template);
  const { tracker } = connection;
  const repository = await (options.dryRun ? tracker.repository() : tracker.writableRepository());
  const run = await open(options, (number) => tracker.issueUrl(repository, { repo: null, number }));
  const { files, parser, writer, attributesFor, outcome } = run;
  const target = new TargetRepository(connection, repository);
  const reader = new FactReader(files, parser, options, target);

  const { facts, plan } = await readAndPlan(reader, await reader.read(), options);
  if (facts.whyNotClosing !== undefined)
    outcome.notes.push(
      `Closed nothing: ${facts.whyNotClosing}. Closing takes a whole, clean checkout of the branch's last commit.`,
    );
  outcome.notes.push(...plan.notes, ...notesOnRelated(plan.leftAsRelated));
  outcome.warnings.push(...plan.warnings);
  leaveInBaseline(plan.leftInBaseline, outcome);
  if (options.dryRun) return preview(plan.actions, run, connection, reader.index.checkpoint.after);

  const actions = await select(plan.actions, run);
  const commits = options.assignAuthor ? await commitsOf(actions, run) : new Map<Todo, string>();
  const context = { ...options, target, source: facts.source, index: reader.index, writer, attributesFor, commits };
  await new Applier(context, outcome).apply(actions);
  outcome.files.push(...writer.edited);
  outcome.warnings.push(...writer.warnings);
  addFailures(outcome, writer.failures.values());
  return outcome;
}

async function readAndPlan(
  reader: FactReader,
  facts: Facts,
  options: ReportOptions,
): Promise<{ facts: Facts; plan: Plan }> {
  const plan = planReport(facts, options);
  const fuller = await reader.readMoreFor(plan, facts);
  return fuller ? readAndPlan(reader, fuller, options) : { facts, plan };
}

/** A dry run that cannot ask the tracker, and so takes every untracked TODO for new. */
export async function previewOffline(options: ReportOptions, destination?: Destination): Promise<ReportOutcome> {
  checkTemplate(options.config.template);
  const urlOf = (number: number): string | undefined =>
    destination && `https://${destination.host}/${destination.repository}/issues/${number}`;
  const run = await open(options, urlOf);
  const all = withSharedTitles(
    run.files.flatMap(({ todos }) => todos),
    run.files.flatMap(({ file }) => file.todos),
  );
  const wanted = all.filter((item) => isToBeFiled(item, options.includeRelated));
  const todos = wanted.filter(({ todo }) => !options.baselined?.(todo));
  leaveInBaseline(wanted.length - todos.length, run.outcome);
  run.outcome.notes.push(...notesOnRelated(options.includeRelated ? 0 : all.filter(hasOnlyRelated).length));
  const actions = todos.map((item): Action => ({ kind: "create", item }));
  return preview(actions, run, { destination }, 0);
}

async function open(options: ReportOptions, urlOf: NumberFormat["urlOf"]): Promise<Run> {
  const parser = new FileParser(options.settings);
  const { files, warnings, failures } = await openFiles(options.todos, parser, options.env);
  const withoutText = files.flatMap((file) => textless(file, options));
  const outcome = { ...emptyOutcome(), warnings: [...warnings, ...withoutText], leftInBaseline: 0 };
  addFailures(outcome, failures);
  return {
    options,
    parser,
    files,
    writer: new NumberWriter(parser, files, { style: options.config.style ?? "parentheses", urlOf }),
    attributesFor: attributesForNew(options),
    outcome,
  };
}

function notesOnRelated(count: number): string[] {
  if (count === 0) return [];
  const [verb, its, them] = count === 1 ? ["names", "its", "it"] : ["name", "their", "them"];
  return [
    `Left ${plural(count, "TODO")} that ${verb} an issue later in ${its} text. To file ${them}, pass --include-related or set "includeRelated" in the config.`,
  ];
}

function leaveInBaseline(count: number, outcome: ReportOutcome): void {
  outcome.leftInBaseline = count;
  if (count === 0) return;
  const how =
    count === 1
      ? "To file it, pass --include-baseline, or name it"
      : "To file them, pass --include-baseline, or name one";
  outcome.notes.push(`Left ${plural(count, "old TODO")} in the baseline. ${how} as path:line.`);
}

/** With the issue that it would file. */
function plannedStep(action: Action, { options, attributesFor }: Run): Step {
  if (action.kind !== "create") return stepOf(action);
  const body = describeTodo(action.item, options.config.template);
  return { ...stepOf(action), draft: { ...attributesFor(action.item), body } };
}

function textless({ todos }: TodoFile, { baselined }: ReportOptions): Warning[] {
  return todos
    .filter(({ todo }) => todo.title === "" && !isTracked(todo) && !baselined?.(todo))
    .map(({ todo: { path, line, tag } }) => ({
      path,
      line,
      message: `not filed: this ${tag} has no text. Say what is to be done, or remove it`,
    }));
}

/** New issues get the numbers that they would have if nobody else opened one first. */
async function preview(
  actions: readonly Action[],
  run: Run,
  { destination, tracker }: Partial<Connection>,
  lastNumber: number,
): Promise<ReportOutcome> {
  const { options, writer, outcome } = run;
  let next = lastNumber;
  for (const action of actions) {
    outcome.steps.push(plannedStep(action, run));
    if (action.kind !== "create" && action.kind !== "link") continue;
    const { path, todo } = action.item;
    const number = action.kind === "link" ? action.issue.number : ++next;
    if (options.mayWrite(path)) writer.add(todo, referenceTo(number, destination));
  }
  outcome.diff = await writer.diff();
  outcome.warnings.push(...writer.warnings);
  if (next > lastNumber) outcome.notes.push(...(await describePlacements(options.config, tracker)));
  if (next - lastNumber > options.maxNew) {
    outcome.heldBack = next - lastNumber;
    outcome.notes.push(tooMany(outcome.heldBack, options, "would be"));
  }
  return outcome;
}

async function select(actions: readonly Action[], run: Run): Promise<readonly Action[]> {
  const { options, outcome } = run;
  const { choose, maxNew } = options;
  if (choose) {
    // Noting that a TODO has reached the branch is bookkeeping, not a choice.
    const offered = actions.filter((action) => action.kind !== "update" || action.why !== "seen");
    const steps = new Map(offered.map((action) => [action, plannedStep(action, run)]));
    const chosen = new Set(steps.size > 0 ? await choose([...steps.values()]) : []);
    const declined = new Set([...steps].filter(([, step]) => !chosen.has(step)).map(([action]) => action));
    return actions.filter((action) => !declined.has(action));
  }
  const others = actions.filter(({ kind }) => kind !== "create");
  if (actions.length - others.length <= maxNew) return actions;
  outcome.heldBack = actions.length - others.length;
  outcome.notes.push(tooMany(outcome.heldBack, options, "was"));
  outcome.complete = false;
  return others;
}

function tooMany(count: number, { maxNew, settings }: ReportOptions, verb: string): string {
  // With a baseline, an update would hide the very TODOs that are to be filed.
  const advice = " To file only the TODOs that come after today, run issue-scan check --update-baseline.";
  return (
    `Nothing ${verb} filed: ${plural(count, "new TODO")} is more than --max-new allows (${maxNew}). ` +
    `Pass --max-new ${count}, or narrow the run with --since or with paths.` +
    (hasBaseline(settings.root) ? "" : advice)
  );
}

async function commitsOf(actions: readonly Action[], { options, outcome }: Run): Promise<Map<Todo, string | null>> {
  const todos = actions.flatMap((action) => (action.kind === "create" ? [action.item.todo] : []));
  if (todos.length === 0) return new Map();
  await options.fetchHistory?.();
  const { blameTodos } = await import("../history/blame.js");
  const { blames, warnings } = await blameTodos(todos, options.settings, { env: options.env });
  outcome.warnings.push(...warnings);
  return new Map([...blames].map(([todo, { commit }]) => [todo, commit]));
}
