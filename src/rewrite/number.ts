// Writes an issue's number into a TODO, in the team's style where no other tool that reads the comment would mind.
import { isSmartList } from "../comments/conditions.js";
import { noDetails } from "../comments/details.js";
import { continues, endsSentence } from "../comments/prose.js";
import { readOptionLine } from "../comments/references.js";
import type { LocatedTodo, Todo } from "../comments/todo.js";
import type { Span } from "../lexer/tokens.js";
import type { Traits } from "../lexer/traits.js";
import type { FileParser, ParsedFile } from "../scan/parser.js";
import { Draft } from "./draft.js";
import type { Edit } from "./edit.js";
import { alignsCode, MOVES_ALIGNED_CODE } from "./guards/tokens.js";
import { type EditPlan, parseEdited, planWhatPasses } from "./plan.js";
import { siteOf } from "./site.js";
import { hasSameCode, hasTodos } from "./verify.js";

/** `TODO(#12): text`, `TODO: #12 - text`, or `TODO: text, https://…/issues/12`. */
export type NumberStyle = "parentheses" | "prefix" | "link";

export interface NumberFormat {
  style: NumberStyle;
  /** Without an address, a link cannot be written. */
  urlOf: (number: number) => string | undefined;
}

/** A TODO in its file, and the issue to name in it. */
interface Numbering extends LocatedTodo {
  /** `#12` or `owner/name#12`. */
  short: string;
  url: string | undefined;
  read: (start: number, end: number) => string;
  /** What stands between the tag and the title. */
  heading: string;
  linter: Traits["todoLinter"];
}

/** phpstan-todo-by reads a date or a version only as the first word after the tag. */
const PHPSTAN_CONDITION = /^(?:\d{4}-\d\d-\d\d|[<>]=?v?\d|[\w.-]+\/[\w.-]+:[<>=^~]*v?\d|php:[<>=^~]*\d)/;

/** The edits after which a scan finds the same TODOs, each with its new reference. */
export function planNumbers(
  parser: FileParser,
  file: ParsedFile,
  references: ReadonlyMap<LocatedTodo, string>,
  format?: NumberFormat,
): EditPlan {
  const plan = planInFormats(parser, file, references, () => format);
  if (!format || plan.refused.length === 0) return plan;
  const refused = new Set(plan.refused.map(({ todo }) => todo));
  return planInFormats(parser, file, references, (todo) => (refused.has(todo) ? undefined : format));
}

/** With no format, the number goes in parentheses straight after the tag. */
function planInFormats(
  parser: FileParser,
  file: ParsedFile,
  references: ReadonlyMap<LocatedTodo, string>,
  formatOf: (todo: LocatedTodo) => NumberFormat | undefined,
): EditPlan {
  const draft = new Draft(file.source.text);
  const read = (start: number, end: number): string => file.source.text.toString("utf8", start, end);
  return planWhatPasses(file, [...references.keys()], (todos) => {
    const plan: EditPlan = { edits: [], done: [], refused: [] };
    const expected = new Map<LocatedTodo, number>();
    for (const todo of todos) {
      const site = siteOf(file, draft, todo);
      if (alignsCode(site)) {
        plan.refused.push({ todo, reason: MOVES_ALIGNED_CODE });
        continue;
      }
      const heading = read(todo.extent.tagEnd, titleLineOf(todo).start);
      const short = references.get(todo) ?? "";
      const number = Number(short.slice(short.indexOf("#") + 1));
      const format = formatOf(todo);
      const numbering = { ...todo, short, url: format?.urlOf(number), read, heading, linter: site.traits.todoLinter };
      plan.edits.push(numberEdit(numbering, format?.style));
      plan.done.push(todo);
      expected.set(todo, number);
    }
    const edited = parseEdited(parser, file, plan.edits);
    if (typeof edited === "string") return edited;
    const all = file.todos.map((before, index) => {
      const added = expected.get(before);
      return added ? withIssue(before.todo, added, edited.todos[index]?.todo) : before.todo;
    });
    const readsBack = all.every((todo) => todo !== undefined) && hasTodos(edited, all);
    return readsBack && hasSameCode(file, edited) ? plan : "the number would change how the comment is read";
  });
}

/** `before` with the references of `after`, if those are its own and the new number. */
function withIssue(before: Todo, number: number, after: Todo | undefined): Todo | undefined {
  const numbersOf = ({ references, related }: Todo): number[] => [...references, ...related].map((to) => to.number);
  const keyOf = (numbers: number[]): string => numbers.sort((a, b) => a - b).join();
  if (!after || keyOf(numbersOf(after)) !== keyOf([number, ...numbersOf(before)])) return undefined;
  return { ...before, references: after.references, related: after.related };
}

function numberEdit(numbering: Numbering, style: NumberStyle | undefined): Edit {
  const { todo, extent, short, url, heading, read, linter } = numbering;
  if (extent.referencesStart !== undefined && isSmartList(heading.slice(1))) {
    // The list is Ruby, where a `#` starts a comment.
    const end = extent.tagEnd + Buffer.byteLength(heading.slice(0, heading.lastIndexOf(")") + 1));
    return insert(end, short.startsWith("#") ? ` ${short}` : ` # ${short}`);
  }
  if (isDocTag(numbering) && extent.referencesStart === undefined) return insert(extent.tagEnd, ` (${short})`);
  const wantsLink = style === "link" || (linter === "phpstan-todo-by" && PHPSTAN_CONDITION.test(todo.title));
  if (wantsLink && url !== undefined) return linkEdit(numbering, url);
  if (style === "prefix") return prefixEdit(numbering, short);

  // ruff wants the colon straight after the author.
  if (style && linter === "ruff" && /^ ?@\S+: $/.test(heading))
    return insert(titleLineOf(numbering).start, `(${short}) `);
  if (extent.referencesStart === undefined) {
    return insert(extent.tagEnd, isInParentheses(numbering) ? ` ${short}` : `(${short})`);
  }
  const others = read(extent.referencesStart, titleLineOf(numbering).start);
  if (/^\s*[)）]/.test(others)) return insert(extent.referencesStart, short);
  return insert(extent.referencesStart, /^\s/.test(others) ? `${short},` : `${short}, `);
}

/** JSDoc, Doxygen, phpDocumentor and Sphinx would take `@todo(#12)` for another tag, or for none. */
function isDocTag({ extent, read }: Numbering): boolean {
  const tag = read(extent.tagStart, extent.tagEnd);
  const start = extent.comments[0]?.start ?? extent.start;
  return /^\\|^@[a-z]|::$/.test(tag) || (tag.startsWith("@") && /^\/(?:\*[*!]|\/[/!])/.test(read(start, start + 3)));
}

/** Only a bare tag that starts its line is given a colon. Elsewhere release 1 would read that as part of some title. */
function prefixEdit({ extent, heading }: Numbering, name: string): Edit {
  const { start, end } = titleLineOf({ extent });
  const colon = extent.lead === "line" && /^ *$/.test(heading) ? ":" : "";
  if (start === end) return insert(end, `${colon} ${name}`);
  if (colon !== "") return insert(extent.tagEnd, `: ${name} -${heading === "" ? " " : ""}`);
  return insert(start, `${/[\s：]$/.test(heading) ? "" : " "}${name} - `);
}

/** The link follows the first sentence, however that is wrapped. */
function linkEdit(numbering: Numbering, url: string): Edit {
  const { extent, read, linter } = numbering;
  const lines = extent.lines
    .map(({ start, end }) => ({ end, text: read(start, end) }))
    .filter(({ text }) => text !== "" && !readOptionLine(text, noDetails()));
  const last = lines.find(({ text }, index) => !continues(text, lines[index + 1]?.text ?? "")) ?? lines.at(-1);
  // ruff looks for a link on the tag's line, and takes one on a later line only if it is alone there.
  if (!last || (linter === "ruff" && last.end > titleLineOf(numbering).end)) return prefixEdit(numbering, url);
  return insert(last.end, `${endsSentence(last.text) ? "" : ","} ${url}`);
}

/** A comment in parentheses cannot hold a pair of its own: Forth's `( … )`, Markdown's `[//]: # (…)`. */
function isInParentheses({ extent, read }: Numbering): boolean {
  const [comment] = extent.comments;
  return comment !== undefined && read(comment.textEnd, comment.end).trim() === ")";
}

function titleLineOf({ extent }: Pick<LocatedTodo, "extent">): Span {
  return extent.lines[0] ?? extent;
}

function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}
