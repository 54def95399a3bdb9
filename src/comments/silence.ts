// The ways to keep a TODO out of every command: a mark in a comment, a pattern in the config, and an IDE's stub.
import { NEWLINE } from "../lexer/bytes.js";
import type { Comment } from "../lexer/tokens.js";
import { Positions } from "./positions.js";
import type { TagMatcher } from "./tags.js";
import { hasOwnIssue, type Todo } from "./todo.js";

/** The end of `issue-scan-ignore`, which is quicker to find because its first byte is rare. */
const MARK_TAIL = Buffer.from("-scan-ignore");
const HEAD = "issue";
/** In quotes, it is being talked about. */
const MARK = /^[^\w"'`-]?issue-scan-ignore(-file)?(?![\w-])/;
const MARK_IN_TEXT = /\s{0,8}[([]?issue-scan-ignore(?:-file)?[)\]]?/;
/** How far before a mark to look for a tag. */
const REACH = 1000;

/** What Eclipse, NetBeans, Visual Studio and Android Studio write. People write "add your … here" too, so each is exact. */
const STUB =
  /^(?:Auto-?generated(?: [\w-]+){0,2} (?:stub|block|Javadoc)\b|自[动動]生成.{0,16}(?:存根|块|スタブ|ブロック)$|在此处?添加.{0,20}代码$|(?:Add (?:(?:your|any) [\w ]{1,40} (?:code|code that uses hdc)|(?:your initialization|constructor|test|insert|update|delete) logic|extra (?:initialization|cleanup))|code application logic) here(?:\W*$| and\/or )|Rename (?:and change types|parameter arguments|method, update argument)|(?:dispose managed state|free unmanaged resources) \(|set large fields to null\W*$|override (?:a )?finalizer only if |Warning - this method won't work in the case the id fields)/i;
/** Each stub has one of these, which spares most scans the pattern. */
const STUB_HINT = /enerated|生成|在此| here|Rename |managed |large fields|Warning - /;

/** Where `issue-scan-ignore` may stand, ascending. */
export function findSilenceMarks(text: Buffer): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(MARK_TAIL, HEAD.length); at >= 0; at = text.indexOf(MARK_TAIL, at + 1)) {
    offsets.push(at - HEAD.length);
  }
  return offsets;
}

/** Returns a test for the lines that the marks in a file's comments silence. */
export function silencedLines(
  text: Buffer,
  comments: readonly Comment[],
  marks: readonly number[],
  matcher: TagMatcher,
): (line: number) => boolean {
  const lines = new Set<number>();
  const positions = new Positions(text);
  for (const { offset, isForFile } of marksInComments(text, comments, marks)) {
    if (isForFile) return () => true;
    const { line } = positions.at(offset);
    const before = text.subarray(Math.max(offset - REACH, 0), offset);
    lines.add(line);
    // A mark that follows a tag is for that TODO alone.
    if (!matcher.mayMatch(before.toString("utf8", before.lastIndexOf(NEWLINE) + 1))) lines.add(line + 1);
  }
  return (line) => lines.has(line);
}

export function silencesFile(text: Buffer, comments: readonly Comment[]): boolean {
  return marksInComments(text, comments, findSilenceMarks(text)).some(({ isForFile }) => isForFile);
}

function marksInComments(
  text: Buffer,
  comments: readonly Comment[],
  marks: readonly number[],
): { offset: number; isForFile: boolean }[] {
  let index = 0;
  return marks.flatMap((offset) => {
    while ((comments[index]?.end ?? Infinity) <= offset) index++;
    const start = comments[index]?.textStart ?? Infinity;
    const mark = start <= offset ? MARK.exec(text.toString("latin1", Math.max(offset - 1, start), offset + 24)) : null;
    return mark ? [{ offset, isForFile: mark[1] !== undefined }] : [];
  });
}

/** So that a TODO is still known by its title once it has been silenced. */
export function withoutSilenceMark(title: string): string {
  return title.replace(MARK_IN_TEXT, "").trim();
}

/** One that has been given an issue is a TODO like any other. */
export function isStub(todo: Todo): boolean {
  return STUB_HINT.test(todo.title) && STUB.test(todo.title) && !hasOwnIssue(todo);
}

/**
 * Returns a test for a TODO whose text holds one of the patterns, in any letter case. Only `*` has a meaning: a regular
 * expression from a checkout could take for ever.
 */
export function textMatcher(patterns: readonly string[]): (todo: Todo) => boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");
  const sequences = patterns.map((pattern) => plain(pattern).split("*"));
  return ({ title, description }) => {
    const text = sequences.length === 0 ? "" : plain(`${title} ${description}`);
    return sequences.some((parts) => {
      let from = 0;
      return parts.every((part) => {
        const at = text.indexOf(part, from);
        from = at + part.length;
        return at >= 0;
      });
    });
  };
}
