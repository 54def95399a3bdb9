// The way in to the planners. They see a notebook's cell as a file of its own, and here its edits are put into the JSON.
import type { LocatedTodo } from "../comments/todo.js";
import { NEWLINE, OPEN_BRACKET, WHITESPACE } from "../lexer/bytes.js";
import { Cursor } from "../lexer/cursor.js";
import { CellText } from "../scan/cell-text.js";
import type { ParsedCell } from "../scan/notebook.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { type Edit, editedText, inOrder } from "./edit.js";
import { oncePerFile } from "./guards/guard.js";
import * as numbering from "./number.js";
import { type EditPlan, parseEdited, refuseAll } from "./plan.js";
import * as purging from "./purge.js";

export const planPurge: typeof purging.planPurge = (parser, file, todos) =>
  planByCell(parser, file, todos, (part, own) => purging.planPurge(parser, part, [...own.keys()]));

export const planNumbers: typeof numbering.planNumbers = (parser, file, references, ...options) =>
  planByCell(parser, file, [...references.keys()], (part, own) => {
    const ownReferences = new Map(Array.from(own, ([inPart, todo]) => [inPart, references.get(todo) ?? ""]));
    return numbering.planNumbers(parser, part, ownReferences, ...options);
  });

export const assessPurge: typeof purging.assessPurge = (parser, file, todo) => {
  const cell = cellOf(file, todo);
  return purging.assessPurge(parser, cell?.file ?? file, todo.cell?.located ?? todo);
};

/** `own` has each TODO as it lies in `part`, and as it lies in the whole file. */
type Planner = (part: ParsedFile, own: ReadonlyMap<LocatedTodo, LocatedTodo>) => EditPlan;

function planByCell(parser: FileParser, file: ParsedFile, todos: readonly LocatedTodo[], planner: Planner): EditPlan {
  if (!file.cells) return planner(file, new Map(todos.map((todo) => [todo, todo])));
  const groups = new Map(file.cells.map((cell) => [cell, new Map<LocatedTodo, LocatedTodo>()]));
  for (const todo of todos) {
    const cell = cellOf(file, todo);
    if (cell && todo.cell) groups.get(cell)?.set(todo.cell.located, todo);
  }

  const whole: EditPlan = { edits: [], done: [], refused: [] };
  const expected = new Map<number | undefined, Buffer>();
  for (const [cell, own] of groups) {
    if (own.size === 0) continue;
    const { edits, done, refused } = keepingMagicBody(cell.file, planner(cell.file, own), [...own.keys()]);
    const tidy = withoutLastLineBreak(cell.file.source.text, edits);
    expected.set(cell.text.strings[0]?.start, editedText(cell.file.source.text, tidy));
    for (const edit of tidy) whole.edits.push(inJson(edit, cell.text, file.source.text));
    for (const todo of done) whole.done.push(own.get(todo) ?? todo);
    for (const { todo, reason } of refused) whole.refused.push({ todo: own.get(todo) ?? todo, reason });
  }
  const fault = faultOf(parser, file, whole.edits, expected);
  return fault === undefined ? whole : refuseAll(todos, fault);
}

const cellsByText = oncePerFile(({ cells = [] }) => new Map(cells.map((cell) => [cell.file.source.text, cell])));

function cellOf(file: ParsedFile, { cell }: LocatedTodo): ParsedCell | undefined {
  return cell && cellsByText(file).get(cell.text);
}

/** IPython stops at a cell magic with nothing under it. */
function keepingMagicBody({ source }: ParsedFile, plan: EditPlan, todos: readonly LocatedTodo[]): EditPlan {
  const isBare = /^%%\w.*$/.test(editedText(source.text, plan.edits).toString().trim());
  return isBare && /\n./.test(source.text.toString().trim())
    ? refuseAll(todos, "it is all that its cell magic holds")
    : plan;
}

/** A cell's last line has no line break, so when it goes, the break of the line above goes with it. */
function withoutLastLineBreak(text: Buffer, edits: readonly Edit[]): Edit[] {
  const tidy = inOrder(edits);
  let start = text.length;
  const takeRemovals = (): void => {
    for (let last = tidy.at(-1); last?.text === "" && last.end === start; last = tidy.at(-1)) {
      start = last.start;
      tidy.pop();
    }
  };
  for (takeRemovals(); start < text.length && text.at(-1) !== NEWLINE && text[start - 1] === NEWLINE; takeRemovals()) {
    if ((tidy.at(-1)?.end ?? 0) >= start) break;
    start--;
  }
  return start < text.length ? [...tidy, { start, end: text.length, text: "" }] : tidy;
}

/** An edit that spans strings takes the quotes and commas between them along, so no empty string is left behind. */
function inJson({ start, end, text }: Edit, cell: CellText, json: Buffer): Edit {
  const takesRest = text === "" && end === cell.source.text.length;
  const edit = {
    start: takesRest ? cell.after(start) : cell.before(start),
    end: cell.before(end),
    text: JSON.stringify(text).slice(1, -1),
  };
  if (!takesRest || start > 0) return edit;
  // Jupyter writes an empty cell as `[]`.
  const cursor = new Cursor(json);
  const afterBracket = cursor.runStart(WHITESPACE, edit.start - 1);
  const isList = cursor.byteAt(afterBracket - 1) === OPEN_BRACKET;
  return isList ? { start: afterBracket, end: cursor.runEnd(WHITESPACE, edit.end + 1), text: "" } : edit;
}

/** Reads the edited notebook again. `expected` has the new text of each edited cell, by where its first string was. */
function faultOf(
  parser: FileParser,
  file: ParsedFile,
  edits: readonly Edit[],
  expected: ReadonlyMap<number | undefined, Buffer>,
): string | undefined {
  const edited = parseEdited(parser, file, edits);
  if (typeof edited === "string") return edited;
  const textsOf = ({ language, source }: ParsedFile, changed?: typeof expected): string | undefined => {
    const texts = language.cells?.(source.text, parser.registry)?.map(({ strings }) => {
      return (changed?.get(strings[0]?.start) ?? new CellText(source.text, strings).source.text).toString();
    });
    return texts && JSON.stringify(texts.filter((text) => text !== ""));
  };
  return textsOf(edited) === textsOf(file, expected) ? undefined : "the notebook would not read back as it should";
}
