import type { LocatedTodo, Todo, Warning } from "../comments/todo.js";
import {
  applyEdits,
  assertWritable,
  planPurge,
  RewriteError,
  unifiedDiff,
  writeIfUnchanged,
} from "../rewrite/index.js";
import { FileParser } from "../scan/parser.js";
import type { Connection } from "../trackers/tracker.js";
import type { ChangeOptions } from "./options.js";
import { addFailures, emptyOutcome, type Outcome, type Step } from "./outcome.js";
import { openFiles, type TodoFile } from "./read/files.js";
import {
  faultOf,
  hasReferences,
  isDone,
  nameOf,
  notesOnUnreached,
  readReferences,
  type ReferenceStatus,
} from "./read/references.js";

/** Removes the TODOs whose issues are all closed. It writes nothing to the tracker, and connects only if it has to. */
export async function purge(options: ChangeOptions, connect: () => Promise<Connection>): Promise<Outcome> {
  const parser = new FileParser(options.settings);
  const { files, warnings, failures } = await openFiles(options.todos.filter(hasReferences), parser, options.env);
  const outcome = { ...emptyOutcome(), warnings };
  addFailures(outcome, failures);
  if (files.length === 0) return outcome;

  const connection = await connect();
  const todos = files.flatMap((file) => file.todos.map(({ todo }) => todo));
  const statuses = await readReferences({ ...options, todos }, connection);
  outcome.notes.push(...notesOnUnreached(statuses, connection));

  const steps = new Map<LocatedTodo, Step>();
  for (const { path, todos } of files) {
    for (const located of todos) {
      const own = statuses.get(located.todo) ?? [];
      const reason = whyItStays(located.todo, own, options.mayWrite(path));
      if (reason !== undefined) outcome.warnings.push(stays(located.todo, reason));
      else if (isDone(located.todo, own)) steps.set(located, stepFor(located.todo, own));
    }
  }
  const offered = [...steps.values()];
  const chosen = new Set(options.choose && offered.length > 0 ? await options.choose(offered) : offered);
  for (const [located, step] of steps) if (!chosen.has(step)) steps.delete(located);
  for (const file of files) await purgeFile(file, steps, parser, options.dryRun, outcome);
  return outcome;
}

/** For a TODO that its reader might expect to go. One with an open issue needs no word. */
function whyItStays(todo: Todo, statuses: readonly ReferenceStatus[], mayWrite: boolean): string | undefined {
  const faulty = statuses.find((status) => status.isCertain && faultOf(status) !== undefined);
  if (faulty) return `${faultOf(faulty) ?? ""} (${faulty.url})`;
  if (!isDone(todo, statuses)) return undefined;
  const loose = statuses.find(({ isCertain }) => !isCertain)?.reference;
  if (loose) return `${loose.number} may not be an issue's number; if it is, write ${todo.tag}(${nameOf(loose)})`;
  return mayWrite ? undefined : "its issue is closed, but this run may not write to the file";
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
  for (const { todo, reason } of refused) outcome.warnings.push(stays(todo.todo, reason));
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

function stepFor({ path, line, title, description }: Todo, [first]: readonly ReferenceStatus[]): Step {
  return {
    action: "purge",
    path,
    line,
    title,
    description,
    issue: first?.reference.number ?? null,
    url: first?.url ?? null,
  };
}
