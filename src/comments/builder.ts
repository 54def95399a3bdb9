import type { Comment, LexWarning, Span } from "../lexer/tokens.js";
import { type DateForm, readDatesInTitle } from "./dates.js";
import { readHeading } from "./heading.js";
import { issuesInText, withoutTrailingLinks } from "./issue-names.js";
import { linesOf, runsOf } from "./lines.js";
import { opensTodo, type Passage, passageAt, type Piece, splitAtTags } from "./pieces.js";
import { type LineCounter, Positions } from "./positions.js";
import { looksLikeCode } from "./prose.js";
import { readOptionLine } from "./references.js";
import { isStub, silencedLines, textMatcher, withoutSilenceMark } from "./silence.js";
import { DEFAULT_TAGS, TagMatcher } from "./tags.js";
import type { IssueReference, LocatedTodo, Todo } from "./todo.js";

const MAY_NAME_ISSUE = /[#/=-]\d|\d\d|issue \d/i;
/** People set the link to a TODO's issue apart, as a paragraph of its own. */
const LONE_LINK = /^(?:(?:See|Issue|Ref)\b\D{0,8})?(?:http|#)\S+$/i;

/** What the config says about reading comments. */
export interface Grammar {
  tags: readonly string[];
  dueDates: readonly DateForm[];
  /** Patterns of the text of TODOs to leave out. */
  ignoreText: readonly string[];
}

/** One lexed file. */
export interface BuildInput {
  path: string;
  language: string;
  text: Buffer;
  comments: readonly Comment[];
  /** What `findSilenceMarks` gave for `text`. The comments around them must be among `comments`. */
  silenceMarks: readonly number[];
  /** A faster way to count the lines of `text`. */
  countLineBreaks?: LineCounter;
}

export interface BuildResult {
  todos: LocatedTodo[];
  /** Those that a mark, a pattern or their being a stub keeps out of `todos`. */
  silenced: LocatedTodo[];
  warnings: LexWarning[];
}

/** Groups comment tokens into TODOs. It knows no language. */
export class CommentBuilder {
  private readonly matcher: TagMatcher;
  private readonly hasIgnoredText: (todo: Todo) => boolean;

  constructor(private readonly grammar: Grammar) {
    // The default tags end a TODO even when they are not asked for, so its extent is the same in every run.
    this.matcher = new TagMatcher([...new Set([...grammar.tags, ...DEFAULT_TAGS])]);
    this.hasIgnoredText = textMatcher(grammar.ignoreText);
  }

  build(input: BuildInput): BuildResult {
    const result: BuildResult = { todos: [], silenced: [], warnings: [] };
    const positions = new Positions(input.text, input.countLineBreaks);
    const isSilenced = silencedLines(input.text, input.comments, input.silenceMarks, this.matcher);
    for (const run of runsOf(input.text, input.comments)) {
      const pieces = this.piecesOf(run, input.text);
      pieces.forEach((piece, index) => {
        if (!opensTodo(piece) || !this.grammar.tags.includes(piece.match.tag)) return;
        const { warnings, ...located } = this.assemble(passageAt(piece, pieces, index, input.text), input, positions);
        const { todo } = located;
        if (isSilenced(todo.line) || isStub(todo) || this.hasIgnoredText(todo)) {
          result.silenced.push({ ...located, todo: { ...todo, title: withoutSilenceMark(todo.title) } });
          return;
        }
        result.todos.push(located);
        for (const message of warnings) result.warnings.push({ offset: piece.offset, message });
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
        for (const piece of splitAtTags(line, this.matcher, bytes)) pieces.push(piece);
      }
    }
    return pieces;
  }

  private assemble(passage: Passage, input: BuildInput, positions: Positions): LocatedTodo & { warnings: string[] } {
    const { first, rest, closerLength, afterGap } = passage;
    const offsetOf = (index: number): number => first.offset + Buffer.byteLength(first.text.slice(0, index));
    const { tag, lead, tagStart, tagEnd, isBracketed } = first.match;
    const { details, referencesStart, titleStart } = readHeading(first.text.slice(tagEnd), isBracketed);
    const ownWords = first.text.slice(tagEnd + titleStart);
    const body = rest.map(({ text }) => text).filter((text) => !readOptionLine(text, details));
    const link = afterGap !== undefined && LONE_LINK.test(afterGap) ? [afterGap] : [];
    const text = [ownWords, ...body, ...link].join(" ");
    if (MAY_NAME_ISSUE.test(text)) issuesInText().readRelated(text, details);
    const [title = "", ...description] = titleFirst(ownWords, body).map(withoutTrailingLinks);
    readDatesInTitle(title, this.grammar.dueDates, details);

    const lines = [{ ...spanOf(first), start: offsetOf(tagEnd + titleStart) }, ...rest.map(spanOf)];
    const { line, column } = positions.at(offsetOf(tagStart));
    return {
      todo: {
        path: input.path,
        line,
        column,
        tag,
        title,
        description: description.join("\n"),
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
        conditions: details.conditions,
        related: withoutRepeatedIssues(details.related),
        relatedExternal: withoutRepeats(details.relatedExternal),
      },
      extent: {
        start: first.offset,
        end: (lines.at(-1)?.end ?? first.offset) + closerLength,
        lead,
        tagStart: offsetOf(tagStart),
        tagEnd: offsetOf(tagEnd),
        referencesStart: referencesStart === undefined ? undefined : offsetOf(tagEnd + referencesStart),
        lines,
        comments: withoutRepeats([first, ...rest].map(({ comment }) => comment)),
      },
      warnings: details.warnings,
    };
  }
}

/** A TODO whose own line has no words takes its title from the next, often the first item of a list, but never code. */
function titleFirst(ownWords: string, body: readonly string[]): string[] {
  const [next, ...others] = body;
  if (ownWords !== "" || next === undefined || looksLikeCode(next)) return [ownWords, ...body];
  return [next.replace(/^[-*+•]\s+/, ""), ...others];
}

function spanOf({ offset, text }: Piece): Span {
  return { start: offset, end: offset + Buffer.byteLength(text) };
}

function withoutRepeats<Item>(items: Item[]): Item[] {
  return items.length > 1 ? [...new Set(items)] : items;
}

function withoutRepeatedIssues(issues: IssueReference[]): IssueReference[] {
  return issues.length > 1
    ? [...new Map(issues.map((issue) => [`${issue.repo ?? ""}#${issue.number}`, issue])).values()]
    : issues;
}
