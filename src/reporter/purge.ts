import type { LocatedTodo, Todo, Warning } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import {
  applyEdits,
  assertWritable,
  assessPurge,
  planPurge,
  type PurgeAssessment,
  RewriteError,
  unifiedDiff,
  writeIfUnchanged,
} from "../rewrite/index.js";
import { FileParser } from "../scan/parser.js";
import type { Connection } from "../trackers/tracker.js";
import type { PurgeOptions } from "./options.js";
import { addFailures, emptyOutcome, type Outcome, type Step } from "./outcome.js";
import { doubtAboutIssue, type Evidence } from "./plan/evidence.js";
import { readEvidence } from "./read/evidence.js";
import { openFiles, type TodoFile } from "./read/files.js";
import {
  areAllClosed,
  faultOf,
  nameOf,
  notesOnUnreached,
  ReferenceReader,
  type ReferenceStatus,
} from "./read/references.js";
import { namesIssues, tolerateIfOnlyRelated } from "./read/related.js";
import type { RepoTodo } from "./repo-todo.js";

const WAY_ON = "If it is done, purge --include-unsure removes it";

/**
 * Removes the TODOs whose issues are all closed, where there is evidence for it. It writes nothing to the tracker, and
 * connects only if it has to.
 */
export async function purge(options: PurgeOptions, connect: () => Promise<Connection>): Promise<Outcome> {
  const parser = new FileParser(options.settings);
  const { files, warnings, failures } = await openFiles(options.todos.filter(namesIssues), parser, options.env);
  const outcome = { ...emptyOutcome(), warnings };
  addFailures(outcome, failures);
  if (files.length === 0) return outcome;

  const found = await tolerateIfOnlyRelated(options, outcome.notes, async () =>
    read(files, options, await connect(), outcome),
  );
  const evidence = groupBy(found ?? [], ({ item }) => item);
  const steps = new Map<LocatedTodo, Step>();
  for (const { file, todos } of files) {
    for (const item of todos) {
      const own = evidence.get(item) ?? [];
      // An issue that was reopened while we read has no evidence.
      if (own.length < Math.max(item.todo.references.length, 1)) continue;
      const assessment = assessPurge(parser, file, item);
      if (assessment.verdict === "refused") outcome.warnings.push(stays(item.todo, assessment.reason));
      else steps.set(item, stepFor(item.todo, own, assessment));
    }
  }

  const chosen = new Set(await select([...steps.values()], options));
  for (const [located, step] of steps) {
    if (chosen.has(step)) continue;
    steps.delete(located);
    if (!step.unsure) continue;
    outcome.unsure.push(step);
    outcome.warnings.push(stays(located.todo, `${step.unsure.reason}${titleAside(step)}. ${WAY_ON}`));
  }
  for (const file of files) await purgeFile(file, steps, parser, options.dryRun, outcome);
  return outcome;
}

/** The evidence on the TODOs whose issues are all closed. */
async function read(
  files: readonly TodoFile[],
  options: PurgeOptions,
  connection: Connection,
  outcome: Outcome,
): Promise<Evidence[]> {
  const items = files.flatMap(({ todos }) => todos);
  const references = await ReferenceReader.open(connection, options.config);
  const statuses = await references.read(
    items.map(({ todo }) => todo),
    options.onProgress,
  );
  outcome.notes.push(...notesOnUnreached(statuses, connection));

  const finished = new Map<RepoTodo, ReferenceStatus[]>();
  for (const item of items) {
    const own = statuses.get(item.todo) ?? [];
    const reason = whyItStays(item.todo, own, options.mayWrite(item.path));
    if (reason !== undefined) outcome.warnings.push(stays(item.todo, reason));
    else if (areAllClosed(item.todo, own)) finished.set(item, own);
  }
  return readEvidence(finished, references, options);
}

async function select(steps: readonly Step[], { choose, includeUnsure }: PurgeOptions): Promise<readonly Step[]> {
  if (choose && steps.length > 0) return choose(steps);
  return steps.filter(({ unsure }) => !unsure || includeUnsure);
}

/** For a TODO that its reader might expect to go. One with an open issue needs no word. */
function whyItStays(todo: Todo, statuses: readonly ReferenceStatus[], mayWrite: boolean): string | undefined {
  const faulty = statuses.find((status) => status.isCertain && !status.isRelated && faultOf(status) !== undefined);
  if (faulty) return `${faultOf(faulty) ?? ""} (${faulty.url})`;
  const merged = statuses.find(({ pull, isUpstream, isRelated }) => isUpstream && !isRelated && pull === "merged");
  if (merged)
    return `${nameOf(merged.reference)} was merged, so its work can start. Remove it by hand when that is done`;
  if (!areAllClosed(todo, statuses)) return undefined;
  const loose = statuses.find(({ isCertain, isRelated }) => !isCertain && !isRelated)?.reference;
  if (loose) return `${loose.number} may not be an issue's number; if it is, write ${todo.tag}(${nameOf(loose)})`;
  return mayWrite
    ? undefined
    : "its issue is closed, but this run may not write to the file. Run purge on your own machine";
}

async function purgeFile(
  { file, todos }: TodoFile,
  steps: ReadonlyMap<LocatedTodo, Step>,
  parser: FileParser,
  dryRun: boolean,
  outcome: Outcome,
): Promise<void> {
  const chosen = todos.filter((todo) => steps.has(todo));
  if (chosen.length === 0) return;
  const { edits, done, refused } = planPurge(parser, file, chosen);
  for (const { todo, reason } of refused) outcome.warnings.push(stays(todo.todo, `${reason}. Remove it by hand`));
  if (done.length === 0) return;
  try {
    const bytes = applyEdits(file, edits);
    if (dryRun) {
      assertWritable(file);
      outcome.diff += await unifiedDiff(file, edits);
    } else {
      writeIfUnchanged(file, bytes);
      outcome.files.push(file.path);
    }
    for (const step of done.flatMap((todo) => steps.get(todo) ?? [])) outcome.steps.push(step);
  } catch (error) {
    if (!(error instanceof RewriteError)) throw error;
    addFailures(outcome, [{ path: file.path, line: 1, message: `not written: ${error.message}` }]);
  }
}

function stays({ path, line, tag }: Todo, reason: string): Warning {
  return { path, line, message: `the ${tag} stays: ${reason}` };
}

function titleAside({ issueTitle = "" }: Step): string {
  return ` (the issue is "${issueTitle}")`;
}

function stepFor(
  { path, line, title, description }: Todo,
  evidence: readonly Evidence[],
  assessment: PurgeAssessment,
): Step {
  const doubtful = evidence.find((one) => doubtAboutIssue(one) !== undefined);
  const { issue } = doubtful ?? evidence[0] ?? {};
  const reasons = [doubtful && doubtAboutIssue(doubtful), assessment.reason].filter(Boolean);
  return {
    action: "purge",
    path,
    line,
    title,
    description,
    issue: issue?.number ?? null,
    url: issue?.url ?? null,
    issueTitle: issue?.title,
    ...(reasons.length > 0 && { unsure: { reason: reasons.join("; and "), lines: assessment.lines } }),
  };
}
