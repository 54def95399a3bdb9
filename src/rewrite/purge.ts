import type { LocatedTodo } from "../comments/todo.js";
import type { Comment, Span } from "../lexer/tokens.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { cutOf } from "./cut.js";
import { Draft } from "./draft.js";
import { judge } from "./guards/index.js";
import { withHolder } from "./holder.js";
import { type EditPlan, parseEdited, planWhatPasses, refuseAll } from "./plan.js";
import { siteOf } from "./site.js";
import { hasSameCode, hasSameWords, hasTodos } from "./verify.js";

/** The edits that remove some of a file's TODOs and leave the program as it was, and the TODOs that must stay. */
export function planPurge(parser: FileParser, file: ParsedFile, todos: readonly LocatedTodo[]): EditPlan {
  if (!file.lexedCleanly) return refuseAll(todos, "the file has a lexing warning, so its comments are not certain");
  return planWhatPasses(file, todos, (chosen) => {
    const { plan, holders } = cutAll(file, chosen);
    const edited = parseEdited(parser, file, plan.edits);
    return typeof edited === "string" ? edited : (faultOf(file, edited, plan.done, holders) ?? plan);
  });
}

/** `holders` are the comments that went whole, with any code that was there only to hold them. */
function cutAll(file: ParsedFile, todos: readonly LocatedTodo[]): { plan: EditPlan; holders: Span[] } {
  const draft = new Draft(file.source.text);
  const plan: EditPlan = { edits: draft.edits, done: [], refused: [] };
  const holders: Span[] = [];
  const removedBefore = new Map<Comment | undefined, number>();
  for (const todo of todos) {
    const [comment] = todo.extent.comments;
    if (!removedBefore.has(comment)) removedBefore.set(comment, draft.start);
    const shift = draft.start - (removedBefore.get(comment) ?? 0);
    const site = withHolder(siteOf(file, draft, todo, shift));
    const verdict = judge(site, cutOf(site));
    if (typeof verdict === "string") {
      plan.refused.push({ todo, reason: verdict });
      continue;
    }
    if (site.whole) holders.push({ start: site.start - shift, end: site.end });
    for (const edit of verdict) draft.apply(edit);
    plan.done.push(todo);
  }
  return { plan, holders };
}

function faultOf(before: ParsedFile, after: ParsedFile, done: LocatedTodo[], holders: Span[]): string | undefined {
  if (!after.lexedCleanly || !hasSameCode(before, after, holders))
    return "the code around it would be read differently";
  if (!hasSameWords(before, after, done)) return "another comment would change with it";
  const removed = new Set(done);
  const others = before.todos.filter((todo) => !removed.has(todo)).map(({ todo }) => todo);
  return hasTodos(after, others) ? undefined : "the comments around it would run together and change another TODO";
}
