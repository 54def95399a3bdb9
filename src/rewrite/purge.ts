import type { LocatedTodo } from "../comments/todo.js";
import { NEWLINE } from "../lexer/bytes.js";
import type { Comment, Span } from "../lexer/tokens.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { withSpareBlankLines } from "./blank-lines.js";
import { type Cut, cutOf } from "./cut.js";
import { Draft } from "./draft.js";
import { oncePerFile } from "./guards/guard.js";
import { judge } from "./guards/index.js";
import { withHolder } from "./holder.js";
import { type EditPlan, parseEdited, planWhatPasses, refuseAll } from "./plan.js";
import { reachOf } from "./reach/index.js";
import { type Site, siteOf } from "./site.js";
import { hasSameCode, hasSameWords, hasTodos } from "./verify.js";

export interface PurgeAssessment {
  /** An unsure TODO can be removed, but a person has to agree to its `lines`. */
  verdict: "sure" | "unsure" | "refused";
  /** A clause for a warning. It is empty for a sure TODO, and may quote the source. */
  reason: string;
  /** The source lines that would go or change, without their line breaks. A refused TODO has none. */
  lines: string[];
}

/** A trial of an assessed cut lexes the whole file. Past this many, a fault is left for `planPurge` to find. */
const MAX_TRIALS = 10;
const NOT_LEXED_CLEANLY = "the file has a lexing warning, so its comments are not certain";

/** Judges one TODO as if no other were purged. `planPurge` can still refuse it for what it would do to another. */
export function assessPurge(parser: FileParser, file: ParsedFile, todo: LocatedTodo): PurgeAssessment {
  const refusal = (reason: string): PurgeAssessment => ({ verdict: "refused", reason, lines: [] });
  if (!file.lexedCleanly) return refusal(NOT_LEXED_CLEANLY);
  const { located, doubt } = reachOf(file, todo);
  const shared = sharedByAssessments(file);
  const site = withHolder(siteOf(file, shared.draft, located));
  const cut = safeCutOf(site);
  if (typeof cut === "string") return refusal(cut);
  if (shared.trialsLeft-- > 0) {
    const edited = parseEdited(parser, file, cut);
    const fault = typeof edited === "string" ? edited : faultOf(file, edited, [located], site.whole ? [site] : []);
    if (fault !== undefined) return refusal(fault);
  }
  return { verdict: doubt === undefined ? "sure" : "unsure", reason: doubt ?? "", lines: linesOf(site, cut) };
}

const sharedByAssessments = oncePerFile((file) => ({
  draft: new Draft(file.source.text),
  trialsLeft: MAX_TRIALS,
}));

function linesOf({ draft, extent }: Site, cut: Cut): string[] {
  const [start, end] = [cut[0]?.start ?? extent.start, cut.at(-1)?.end ?? extent.end];
  const last = draft.byteAt(end - 1) === NEWLINE ? end - 1 : draft.lineEnd(end);
  return draft.slice(draft.lineStart(start), last).split("\n");
}

/**
 * The edits that remove some of a file's TODOs and leave the program as it was, and the TODOs that must stay.
 * It takes unsure TODOs too, so a caller asks `assessPurge` first.
 */
export function planPurge(parser: FileParser, file: ParsedFile, todos: readonly LocatedTodo[]): EditPlan {
  if (!file.lexedCleanly) return refuseAll(todos, NOT_LEXED_CLEANLY);
  const reaches = new Map(todos.map((todo) => [todo, reachOf(file, todo).located]));
  const reached = (todo: LocatedTodo): LocatedTodo => reaches.get(todo) ?? todo;
  return planWhatPasses(file, todos, (chosen) => {
    const { plan, holders } = cutAll(file, chosen, reached);
    const edited = parseEdited(parser, file, plan.edits);
    if (typeof edited === "string") return edited;
    return faultOf(file, edited, plan.done.map(reached), holders) ?? changeToOthers(file, edited, plan.done) ?? plan;
  });
}

/** `holders` are the comments that went whole, with any code that was there only to hold them. */
function cutAll(
  file: ParsedFile,
  todos: readonly LocatedTodo[],
  reached: (todo: LocatedTodo) => LocatedTodo,
): { plan: EditPlan; holders: Span[] } {
  const draft = new Draft(file.source.text);
  const plan: EditPlan = { edits: draft.edits, done: [], refused: [] };
  const holders: Span[] = [];
  const removedBefore = new Map<Comment | undefined, number>();
  for (const todo of todos) {
    const [comment] = todo.extent.comments;
    if (!removedBefore.has(comment)) removedBefore.set(comment, draft.start);
    const shift = draft.start - (removedBefore.get(comment) ?? 0);
    const site = withHolder(siteOf(file, draft, reached(todo), shift));
    const cut = safeCutOf(site);
    if (typeof cut === "string") {
      plan.refused.push({ todo, reason: cut });
      continue;
    }
    if (site.whole) holders.push({ start: site.start - shift, end: site.end });
    for (const edit of cut) draft.apply(edit);
    plan.done.push(todo);
  }
  return { plan, holders };
}

function safeCutOf(site: Site): Cut | string {
  return judge(site, withSpareBlankLines(site, cutOf(site)));
}

function faultOf(before: ParsedFile, after: ParsedFile, done: LocatedTodo[], holders: Span[]): string | undefined {
  if (!after.lexedCleanly || !hasSameCode(before, after, holders))
    return "the code around it would be read differently";
  return hasSameWords(before, after, done) ? undefined : "another comment would change with it";
}

function changeToOthers(before: ParsedFile, after: ParsedFile, done: LocatedTodo[]): string | undefined {
  const removed = new Set(done);
  const others = before.todos.filter((todo) => !removed.has(todo)).map(({ todo }) => todo);
  return hasTodos(after, others) ? undefined : "the comments around it would run together and change another TODO";
}
