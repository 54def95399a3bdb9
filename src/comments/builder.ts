import type { Comment, LexWarning } from "../lexer/tokens.js";
import { isBoundary, withoutTrailingDirective } from "./boundaries.js";
import { readHeading, titleFromLine } from "./heading.js";
import { type CommentLine, linesOf, runsOf } from "./lines.js";
import { type LineCounter, Positions } from "./positions.js";
import { readOptionLine } from "./references.js";
import { DEFAULT_TAGS, type TagMatch, TagMatcher } from "./tags.js";
import type { LocatedTodo } from "./todo.js";

/** One lexed file. */
export interface BuildInput {
  path: string;
  language: string;
  text: Buffer;
  comments: readonly Comment[];
  /** A faster way to count the lines of `text`. */
  countLineBreaks?: LineCounter;
}

export interface BuildResult {
  todos: LocatedTodo[];
  warnings: LexWarning[];
}

/** A stretch of a comment line that belongs to one TODO or to none. */
interface Piece extends CommentLine {
  /** The tag that opens it, with indexes into `text`. */
  match?: TagMatch;
  startsLine: boolean;
  /** A tool directive follows it on its line. */
  cutShort: boolean;
}

type OpeningPiece = Piece & { match: TagMatch };

/** Groups comment tokens into TODOs. It knows no language. */
export class CommentBuilder {
  private readonly matcher: TagMatcher;

  constructor(private readonly tags: readonly string[]) {
    // The default tags end a TODO even when they are not asked for, so its extent is the same in every run.
    this.matcher = new TagMatcher([...new Set([...tags, ...DEFAULT_TAGS])]);
  }

  build(input: BuildInput): BuildResult {
    const result: BuildResult = { todos: [], warnings: [] };
    const positions = new Positions(input.text, input.countLineBreaks);
    for (const run of runsOf(input.text, input.comments)) {
      const pieces = this.piecesOf(run, input.text);
      pieces.forEach((piece, index) => {
        if (!opensTodo(piece) || !this.tags.includes(piece.match.tag)) return;
        const rest = piecesAfter(pieces, index, innerOpenerOf(piece, input.text));
        assemble(piece, rest, input, positions, result);
      });
    }
    return result;
  }

  /** Leaves out the comments before the first that may hold a tag. In most runs, that is all of them. */
  private piecesOf(run: readonly Comment[], bytes: Buffer): Piece[] {
    const pieces: Piece[] = [];
    for (const comment of run) {
      const text = bytes.toString("utf8", comment.textStart, comment.textEnd);
      if (pieces.length === 0 && !this.matcher.mayMatch(text)) continue;
      for (const line of linesOf(text, comment, bytes)) {
        for (const piece of splitAtTags(line, this.matcher.matches(line.text))) pieces.push(piece);
      }
    }
    return pieces;
  }
}

function opensTodo(piece: Piece): piece is OpeningPiece {
  return piece.match !== undefined;
}

function splitAtTags(line: CommentLine, matches: readonly TagMatch[]): Piece[] {
  let { offset } = line;
  const openings = matches[0]?.start === 0 ? matches : [undefined, ...matches];
  return openings.map((match, index) => {
    const start = match?.start ?? 0;
    const whole = line.text.slice(start, openings[index + 1]?.start);
    const text = withoutTrailingDirective(whole);
    const piece = {
      comment: line.comment,
      offset,
      text: text.trimEnd(),
      match: match && { tag: match.tag, start: 0, tagStart: match.tagStart - start, tagEnd: match.tagEnd - start },
      startsLine: index === 0,
      cutShort: text.length < whole.length,
    };
    offset += Buffer.byteLength(whole);
    return piece;
  });
}

/** The opener of a comment within the comment, as in commented-out code: `// f(); // TODO: x`. Otherwise empty. */
function innerOpenerOf({ text, match, comment, startsLine }: OpeningPiece, bytes: Buffer): string {
  const lead = text.slice(0, match.tagStart).trim();
  // At the start of a line, anything but the comment's own opener is decoration.
  return lead === "" || !startsLine || lead === bytes.toString("latin1", comment.start, comment.textStart) ? lead : "";
}

/** The pieces that carry on the TODO that opens at `index`. Each must begin with its `innerOpener`. */
function piecesAfter(pieces: readonly Piece[], index: number, innerOpener: string): Piece[] {
  const following: Piece[] = [];
  for (let last = index; pieces[last]?.cutShort === false; last++) {
    const next = pieces[last + 1];
    if (!next || opensTodo(next) || !next.text.startsWith(innerOpener)) break;
    const text = next.text.slice(innerOpener.length).trimStart();
    if (isBoundary(text)) break;
    const skipped = next.text.slice(0, next.text.length - text.length);
    following.push(skipped === "" ? next : { ...next, text, offset: next.offset + Buffer.byteLength(skipped) });
  }
  return following;
}

function assemble(
  first: OpeningPiece,
  rest: Piece[],
  input: BuildInput,
  positions: Positions,
  result: BuildResult,
): void {
  const offsetOf = (index: number): number => first.offset + Buffer.byteLength(first.text.slice(0, index));
  const { tag, tagStart, tagEnd } = first.match;
  const { title, details, referencesStart, warnings } = readHeading(first.text.slice(tagEnd));
  const body = rest.map(({ text }) => text).filter((text) => !readOptionLine(text, details));
  const last = rest.at(-1) ?? first;
  const { line, column } = positions.at(offsetOf(tagStart));

  for (const message of warnings) result.warnings.push({ offset: first.offset, message });
  result.todos.push({
    todo: {
      path: input.path,
      line,
      column,
      tag,
      title: title === "" ? titleFromLine(body.shift() ?? "") : title,
      description: body.join("\n"),
      issue: details.references.find(({ repo }) => repo === null)?.number ?? null,
      endLine: line + rest.length,
      language: input.language,
      references: details.references,
      external: details.external,
      owners: withoutRepeats(details.owners),
      assignees: withoutRepeats(details.assignees),
      labels: withoutRepeats(details.labels),
      milestone: details.milestone,
      due: details.due,
    },
    extent: {
      start: first.offset,
      end: last.offset + Buffer.byteLength(last.text),
      tagEnd: offsetOf(tagEnd),
      referencesStart: referencesStart === undefined ? undefined : offsetOf(tagEnd + referencesStart),
      comments: withoutRepeats([first, ...rest].map(({ comment }) => comment)),
    },
  });
}

function withoutRepeats<Item>(items: Item[]): Item[] {
  return items.length > 1 ? [...new Set(items)] : items;
}
