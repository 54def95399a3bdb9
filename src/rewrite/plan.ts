import type { LocatedTodo } from "../comments/todo.js";
import { decodeAs } from "../files/source.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { applyEdits, type Edit, editedText } from "./edit.js";
import { RewriteError } from "./error.js";

export interface Refusal {
  todo: LocatedTodo;
  /** A clause for a warning, such as "it is the only statement of its body". */
  reason: string;
}

/** Each TODO that was asked for is either `done` by the edits or `refused`. */
export interface EditPlan {
  edits: Edit[];
  done: LocatedTodo[];
  refused: Refusal[];
}

/** Plans for some TODOs, in source order. Gives a reason instead if the result fails its check. */
export type Attempt = (todos: readonly LocatedTodo[]) => EditPlan | string;

/** Each attempt lexes the whole file, so their number is bounded to keep the time linear. */
const MIN_ATTEMPTS = 40;
const BYTES_FOR_ATTEMPTS = 8 * 1024 * 1024;

export function refuseAll(todos: readonly LocatedTodo[], reason: string): EditPlan {
  return { edits: [], done: [], refused: todos.map((todo) => ({ todo, reason })) };
}

/** Finds by halving the TODOs that make an attempt fail, so that they do not hold back the others. */
export function planWhatPasses(file: ParsedFile, todos: readonly LocatedTodo[], attempt: Attempt): EditPlan {
  let attemptsLeft = Math.max(MIN_ATTEMPTS, BYTES_FOR_ATTEMPTS / file.source.text.length);
  let accepted: LocatedTodo[] = [];
  let plan: EditPlan = { edits: [], done: [], refused: [] };
  const failed: Refusal[] = [];

  const add = (group: readonly LocatedTodo[]): void => {
    if (attemptsLeft-- <= 0) {
      for (const todo of group) failed.push({ todo, reason: "too many other edits in the file failed their check" });
      return;
    }
    const outcome = attempt([...accepted, ...group]);
    if (typeof outcome !== "string") [accepted, plan] = [[...accepted, ...group], outcome];
    else if (group.length === 1) failed.push(...refuseAll(group, outcome).refused);
    else for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) add(half);
  };
  if (todos.length > 0) add([...new Set(todos)].sort(byPosition));
  return { ...plan, refused: [...plan.refused, ...failed].sort((a, b) => byPosition(a.todo, b.todo)) };
}

/** The file as the next scan would find it after the edits, or the reason why it would not find the same text. */
export function parseEdited(parser: FileParser, file: ParsedFile, edits: readonly Edit[]): ParsedFile | string {
  try {
    const bytes = applyEdits(file, edits);
    const edited = file.isCell
      ? parser.parseAs(file.path, decodeAs(bytes, file.source.encoding), file.language)
      : parser.parse(file.path, bytes);
    if (typeof edited === "string") return "the file would no longer be known as source code";
    const readsBack = edited.source.text.equals(editedText(file.source.text, edits));
    return readsBack ? edited : "the file would be read in another encoding";
  } catch (error) {
    if (error instanceof RewriteError) return error.message;
    throw error;
  }
}

function byPosition(a: LocatedTodo, b: LocatedTodo): number {
  return a.extent.start - b.extent.start;
}
