import { noDetails, readReferences } from "../comments/references.js";
import type { LocatedTodo, Todo } from "../comments/todo.js";
import { CLOSE_PAREN } from "../lexer/bytes.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { Draft } from "./draft.js";
import type { Edit } from "./edit.js";
import { alignsCode, MOVES_ALIGNED_CODE } from "./guards/tokens.js";
import { type EditPlan, parseEdited, planWhatPasses } from "./plan.js";
import { siteOf } from "./site.js";
import { hasSameCode, hasTodos } from "./verify.js";

/** Inserts `#12` or `owner/name#12`, first among the TODO's references. */
export function numberEdit(file: ParsedFile, todo: LocatedTodo, reference: string): Edit {
  const { tagEnd, referencesStart } = todo.extent;
  const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
  if (referencesStart === undefined) {
    return insert(tagEnd, needsBareNumber(file, todo) ? ` ${reference}` : `(${reference})`);
  }
  const { text } = file.source;
  const others = text.toString("utf8", referencesStart, text.indexOf(CLOSE_PAREN, referencesStart));
  if (others.trim() === "") return insert(referencesStart, reference);
  return insert(referencesStart, /^\s/.test(others) ? `${reference},` : `${reference}, `);
}

/** The edits after which a scan finds the same TODOs, each with its new reference. */
export function planNumbers(
  parser: FileParser,
  file: ParsedFile,
  references: ReadonlyMap<LocatedTodo, string>,
): EditPlan {
  const draft = new Draft(file.source.text);
  return planWhatPasses(file, [...references.keys()], (todos) => {
    const plan: EditPlan = { edits: [], done: [], refused: [] };
    const expected = new Map<LocatedTodo, Todo>();
    for (const todo of todos) {
      const reference = references.get(todo) ?? "";
      if (alignsCode(siteOf(file, draft, todo))) {
        plan.refused.push({ todo, reason: MOVES_ALIGNED_CODE });
        continue;
      }
      plan.edits.push(numberEdit(file, todo, reference));
      plan.done.push(todo);
      expected.set(todo, withReference(todo.todo, reference, needsBareNumber(file, todo)));
    }
    const edited = parseEdited(parser, file, plan.edits);
    if (typeof edited === "string") return edited;
    const all = file.todos.map((todo) => expected.get(todo) ?? todo.todo);
    return hasSameCode(file, edited) && hasTodos(edited, all)
      ? plan
      : "the number would change how the comment is read";
  });
}

/** A comment in parentheses cannot hold a pair of its own: Forth's `( … )`, Markdown's `[//]: # (…)`. */
function needsBareNumber({ source }: ParsedFile, { extent }: LocatedTodo): boolean {
  const [comment] = extent.comments;
  return comment !== undefined && source.text.toString("latin1", comment.textEnd, comment.end).trim() === ")";
}

function withReference(todo: Todo, reference: string, loose: boolean): Todo {
  const added = noDetails();
  readReferences(reference, added);
  return { ...todo, references: [...added.references.map((one) => ({ ...one, loose })), ...todo.references] };
}
