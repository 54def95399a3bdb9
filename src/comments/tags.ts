import { UserError } from "../errors.js";
import { readHeading } from "./heading.js";
import { type LeadMatch, leadBefore } from "./lead.js";
import { isCodeAfterTag, isConstantAfterTag, isNounAfterTag } from "./lookalikes.js";
import { colonLength, escapeForRegExp, HAN, isWordCharacterAt, matchAt, PARENTHESES } from "./patterns.js";
import { taskAt } from "./prose.js";

export const DEFAULT_TAGS: readonly string[] = ["TODO", "FIXME"];

/** A tag where the grammar counts it. Indexes are into one comment line. */
export interface TagMatch extends LeadMatch {
  /** Upper case. */
  tag: string;
  /** At the `@` or the backslash, if there is one. */
  tagStart: number;
  tagEnd: number;
  /** It has brackets to itself, as in `[TODO]`. */
  isBracketed: boolean;
}

/** What joins two parts into one word, as in `TODO-list` and `TODO.md`. */
const JOINERS = ["-", ".", "'", "’"];
/** Margins, list dashes, rules and emoji, then an empty check box, Javadoc's `<p>`, reStructuredText's `..`, `1.` or the colon of `:TODO:`. */
const DECORATION =
  /^[\ufe0f\s*/#;%!|>=+~•·–—\u2600-\u27bf\udc00-\udfff\ud83c-\ud83e-]*(?:\[ \][\s*]*|<(?:p|li|b)>\s*|\.\. +|\d[.)] |:(?=\w+[:(]))?/;
/** A list that is no call's arguments, an owner, a condition, or a dash. */
const BEFORE_DETAILS = new RegExp(
  String.raw`(?!\(["')])${PARENTHESES}| ?@[^\s@]| ?\[[^\]]{1,200}\]:| [-–—] | \(?#\d`,
  "y",
);
const OWN_BRACKET = new RegExp(String.raw`${PARENTHESES}?[\])】](?![([]|: *\w+://)`, "y");
const BEFORE_CHINESE = new RegExp(String.raw`[ ，]?${HAN}`, "y");
/** What follows the colon is a text, not the value of a field. */
const BEFORE_TEXT = new RegExp(String.raw` ?(?:[A-Za-z]+ [a-z]+(?: [a-z]|[.,]|$)|#\d|${HAN})`, "y");
const MAX_HEADING = 200;

/** `@FIXME:` and `fixme` both give `FIXME`. */
export function normalizeTag(written: string): string {
  const tag = written.trim().replace(/^@/, "").replace(/:$/, "").toUpperCase();
  if (/^[^\s():,@]{1,64}$/u.test(tag) && !/[^ -~\xa0-\uffff]/.test(tag)) return tag;
  throw new UserError(
    `${JSON.stringify(written)} cannot be a tag. A tag is one word, such as TODO; give each on its own.`,
  );
}

/** Besides a colon, a list and text outside ASCII, what may make a tag of a word that is not in upper case. */
export function mayFollowLowerCaseTag(rest: string): boolean {
  return taskAt(rest, 0) !== undefined || /^ ?(?:@|#\d)/.test(rest);
}

/** Finds tags in comment lines. */
export class TagMatcher {
  private readonly pattern: RegExp;

  constructor(tags: readonly string[]) {
    const words = [...tags].sort((a, b) => b.length - a.length).map(escapeForRegExp);
    const word = `(?:${words.join("|")})`;
    // `TODO/FIXME` is one tag, and goes by the first.
    this.pattern = new RegExp(String.raw`(?:\B[@\\])?(${word})(?:(?: ?/ ?| )(?!\1)(${word})(?=[:( ]|$))?(?!\w)`, "gi");
  }

  /** A quick test of any text: false means that it holds no tag. */
  mayMatch(text: string): boolean {
    return text.search(this.pattern) >= 0;
  }

  matches(line: string): TagMatch[] {
    const found: TagMatch[] = [];
    let textStart: number | undefined;
    let afterReferences = 0;
    // Unlike `matchAll`, this does not copy the pattern for every line.
    for (let word = this.pattern.exec(line); word; word = this.pattern.exec(line)) {
      if (word.index < afterReferences) continue;
      if (followsHeading(line, found.at(-1), word.index)) continue;
      const match = judge(line, word, (textStart ??= DECORATION.exec(line)?.[0].length ?? 0));
      if (!match) continue;
      found.push(match);
      afterReferences = match.tagEnd + colonLength(line, match.tagEnd);
    }
    return found;
  }
}

/** Whether no words lie between a tag and an index, as in `TODO: FIXME: x`, which is one TODO. */
function followsHeading(line: string, tag: TagMatch | undefined, index: number): boolean {
  if (!tag || index - tag.tagEnd > MAX_HEADING) return false;
  const between = line.slice(tag.tagEnd, index);
  return readHeading(between, tag.isBracketed).titleStart >= between.length;
}

/** A tag's word in its line. */
interface Occurrence {
  line: string;
  tagEnd: number;
  isUpperCase: boolean;
  /** Written as `@todo`, `\todo`, `[todo]` or Sphinx's `.. todo::`. */
  isMarked: boolean;
}

/** `textStart` is where the line's decoration ends. */
function judge(line: string, match: RegExpExecArray, textStart: number): TagMatch | undefined {
  const { 0: written, 1: word = "", 2: second, index: tagStart } = match;
  const tag = word.toUpperCase();
  if (second !== undefined && word !== tag) return undefined;
  const isSphinx = line.startsWith("::", tagStart + written.length) && line.endsWith(".. ", tagStart);
  const tagEnd = tagStart + written.length + (isSphinx ? 2 : 0);
  if (continuesWord(line, tagEnd) || (written.startsWith("\\") && line[tagEnd] === "{")) return undefined;

  const bracket =
    tagStart > 0 && "[(【".includes(line.charAt(tagStart - 1)) ? matchAt(OWN_BRACKET, line, tagEnd) : null;
  const isBracketed = bracket !== null;
  const start = isBracketed ? tagStart - 1 : tagStart;
  const led: LeadMatch | undefined = start <= textStart ? { lead: "line", start: 0 } : leadBefore(line, start);
  if (!led) return undefined;
  if (isBracketed) {
    // Without words of its own it is a heading or a remark; in mid-sentence, `(TODO)` is about what came before.
    const hasText = /^[:：\s]*[^\s,.;:)]/.test(line.slice(tagEnd + bracket[0].length, tagEnd + bracket[0].length + 20));
    if (!hasText || (line[start] === "(" && (led.lead !== "line" || word !== tag))) return undefined;
  }

  const isMarked = isSphinx || isBracketed || "@\\".includes(written.charAt(0));
  const occurrence = { line, tagEnd, isUpperCase: word === tag, isMarked };
  const counts = led.lead === "line" ? countsAtStart(occurrence) : countsLater(occurrence, led);
  return counts ? { tag, ...led, tagStart, tagEnd, isBracketed } : undefined;
}

function countsAtStart(occurrence: Occurrence): boolean {
  const { line, tagEnd, isUpperCase, isMarked } = occurrence;
  return isMarked || (isUpperCase ? !isConstantAfterTag(line, tagEnd) : countsInLowerCase(occurrence));
}

function countsInLowerCase({ line, tagEnd }: Occurrence): boolean {
  const colon = colonLength(line, tagEnd);
  if (colon > 0) return !isCodeAfterTag(line, tagEnd + colon);
  // What may follow once a number has been written, as in `todo(#12) fix it`.
  if (matchAt(/ ?[(（](?:[\w.-]+\/[\w.-]+)?#\d| #\d+ - | ?@[^\s@]+[:：]/y, line, tagEnd)) return true;
  if (matchAt(BEFORE_CHINESE, line, tagEnd)) return !isNounAfterTag(line, tagEnd);
  const task = taskAt(line, tagEnd);
  return task !== undefined && line[tagEnd + task.length] === " ";
}

/** The less that sets a tag apart from what came before, the more it must look like the start of a TODO. */
function countsLater(occurrence: Occurrence, { lead, start }: LeadMatch): boolean {
  const { line, tagEnd, isUpperCase, isMarked } = occurrence;
  const follows = (pattern: RegExp): boolean => matchAt(pattern, line, tagEnd) !== null;
  const isSetApart = lead !== "words" && lead !== "pause";
  const colon = colonLength(line, tagEnd);
  if (!isUpperCase && !isMarked) {
    const endsPause = lead === "pause" && colon > 0 && matchAt(BEFORE_TEXT, line, tagEnd + colon) !== null;
    return (isSetApart || endsPause) && countsInLowerCase(occurrence);
  }
  if (colon > 0) return isSetApart || !isNounAfterTag(line, tagEnd);
  if (isNounAfterTag(line, tagEnd)) return false;
  if (follows(BEFORE_DETAILS) || taskAt(line, tagEnd) || follows(BEFORE_CHINESE) || follows(OWN_BRACKET)) {
    return lead !== "aside" || !follows(/[\])】]/y);
  }
  if (lead === "opener") return tagEnd === line.length || follows(/[ ,.!?]/y);
  if (lead === "directive" && tagEnd === line.length) return !line.slice(0, start).trim().includes(" ");
  // One word in brackets is a label: `(TODO ticket)`.
  if (lead === "aside") return follows(/ [^\s)\]]{1,80} /y);
  return (
    (isSetApart || (lead === "pause" && /[-–—;]/.test(line.slice(Math.max(start - 2, 0), start + 1)))) &&
    follows(/ [^\s=]/y)
  );
}

/** Only the end needs this test: `leadBefore` judges what comes before. Chinese has no spaces between words. */
function continuesWord(line: string, index: number): boolean {
  if (line.charCodeAt(index) > 0xff && matchAt(BEFORE_CHINESE, line, index)) return isNounAfterTag(line, index);
  return isWordCharacterAt(line, JOINERS.includes(line.charAt(index)) ? index + 1 : index);
}
