// A notebook is parsed cell by cell, and what is found is then placed in the JSON that the file holds.
import { lineStartsOf, Positions } from "../comments/positions.js";
import { silencesFile } from "../comments/silence.js";
import type { LocatedTodo } from "../comments/todo.js";
import type { Cell } from "../lexer/language.js";
import type { Comment, Span } from "../lexer/tokens.js";
import { CellText } from "./cell-text.js";
import type { FileParser, ParsedFile } from "./parser.js";
import { tagsIn } from "./settings.js";

/** A cell as a file of its own. */
export interface ParsedCell {
  file: ParsedFile;
  text: CellText;
}

/** `bare` is the notebook with nothing found in it. A cell that holds no tag is not lexed. */
export function withCells(parser: FileParser, bare: ParsedFile, cells: readonly Cell[] | undefined): ParsedFile {
  const { path, source } = bare;
  if (!cells) {
    const message =
      "the notebook is not valid JSON, so its cells were not read. Repair it, and look for a merge conflict first";
    return { ...bare, warnings: [{ path, line: 1, message }], lexedCleanly: false };
  }
  const words = [...tagsIn(parser.settings), "-SCAN-IGNORE"];
  const parsed = cells.flatMap(({ language, strings }): ParsedCell[] => {
    const text = new CellText(source.text, strings);
    const upperCase = text.source.text.toString().toUpperCase();
    if (!words.some((word) => upperCase.includes(word))) return [];
    const file: ParsedFile = { ...parser.parseAs(path, text.source, language), isCell: true };
    if (!text.joinsLines) return [{ text, file }];
    const warning = { path, line: 1, message: "a line of this cell has no line break, so it runs on into the next" };
    return [{ text, file: { ...file, warnings: [warning, ...file.warnings], lexedCleanly: false } }];
  });

  const todosOf = (list: "todos" | "silenced"): LocatedTodo[] => {
    const positions = new Positions(source.text);
    return parsed.flatMap((cell) => cell.file[list].map((todo) => placed(todo, cell, positions, bare.language.id)));
  };
  const [todos, silenced] = [todosOf("todos"), todosOf("silenced")];
  const isSilenced = parsed.some(({ file }) => silencesFile(file.source.text, file.comments));
  const positions = new Positions(source.text);
  return {
    ...bare,
    cells: parsed,
    comments: parsed.flatMap(({ file, text }) => file.comments.map((comment) => placedComment(comment, text))),
    todos: isSilenced ? [] : todos,
    silenced: isSilenced ? [...todos, ...silenced].sort((a, b) => a.extent.start - b.extent.start) : silenced,
    warnings: parsed.flatMap(({ file, text }) => {
      const starts = file.warnings.length > 0 ? lineStartsOf(file.source.text) : [];
      return file.warnings.map((warning) => ({
        ...warning,
        line: positions.at(text.before(starts[warning.line - 1] ?? 0)).line,
      }));
    }),
    lexedCleanly: parsed.every(({ file }) => file.lexedCleanly),
  };
}

function placed(inCell: LocatedTodo, { file, text }: ParsedCell, positions: Positions, language: string): LocatedTodo {
  const { todo, extent } = inCell;
  const word = extent.tagEnd - Buffer.byteLength(todo.tag);
  const { line, column } = positions.at(text.before(Math.max(word, extent.tagStart)));
  const { start, end } = placedSpan(extent, text);
  return {
    todo: { ...todo, line, column, endLine: positions.at(end).line, language },
    extent: {
      ...extent,
      start,
      end,
      tagStart: text.before(extent.tagStart),
      tagEnd: text.after(extent.tagEnd),
      referencesStart: extent.referencesStart && text.before(extent.referencesStart),
      lines: extent.lines.map((span) => placedSpan(span, text)),
      comments: extent.comments.map((comment) => placedComment(comment, text)),
    },
    cell: { located: inCell, text: file.source.text },
  };
}

function placedComment(comment: Comment, text: CellText): Comment {
  const { start: textStart, end: textEnd } = placedSpan({ start: comment.textStart, end: comment.textEnd }, text);
  return { ...comment, ...placedSpan(comment, text), textStart, textEnd };
}

function placedSpan({ start, end }: Span, text: CellText): Span {
  return { start: text.before(start), end: Math.max(text.before(start), text.after(end)) };
}
