import { UserError } from "../errors.js";

export const DEFAULT_TAGS: readonly string[] = ["TODO", "FIXME"];

/** A tag where the grammar counts it. Indexes are into one comment line. */
export interface TagMatch {
  /** Upper case. */
  tag: string;
  /** Where the TODO's text begins: at the tag, or at the list dash or second opener that leads it. */
  start: number;
  /** At the `@`, if there is one. */
  tagStart: number;
  tagEnd: number;
}

/** A list of references. It is bounded, so that a line of unclosed parentheses costs linear time. */
export const PARENTHESES = String.raw`\((?:[^()]|\([^()]{0,200}\)){0,1000}\)`;

/** What joins two parts into one word, as in `TODO-list` and `TODO.md`. */
const JOINERS = ["-", ".", "'", "’"];
/** Margins, list dashes and rules, with an empty check box among them. */
const DECORATION = /^[\s*/#;%!|>=+~•·–—-]*(?:\[ \][\s*]*)?/;
const BEFORE_COLON = new RegExp(String.raw`[ \t]{0,8}(?:${PARENTHESES}[ \t]{0,8})?(?::(?!:)|：)`, "y");
const SENTENCE_END = /(?:(?<!\b(?:e\.g|i\.e))[.!?]["'’”)\]]?\s+|[。！？]\s*)$/;
const SECOND_OPENER = /(?<=[\s;,)}{])(?:#+|\/\/[/!]?|\/\*+|--+|<!--|(?<=\s)(?:;+|%+))\s*$/;
/** How far before a tag to look for what leads it. */
const LEAD_LENGTH = 120;

/** `@FIXME:` and `fixme` both give `FIXME`. */
export function normalizeTag(written: string): string {
  const tag = written.trim().replace(/^@/, "").replace(/:$/, "").toUpperCase();
  if (/^[^\s():,@]{1,64}$/u.test(tag) && !/[^ -~\xa0-\uffff]/.test(tag)) return tag;
  throw new UserError(
    `${JSON.stringify(written)} cannot be a tag. A tag is one word, such as TODO; give each on its own.`,
  );
}

/** Finds tags in comment lines. */
export class TagMatcher {
  private readonly pattern: RegExp;

  constructor(tags: readonly string[]) {
    const words = [...tags].sort((a, b) => b.length - a.length).map(escapeForRegExp);
    this.pattern = new RegExp(String.raw`(?:\B@)?(${words.join("|")})(?!\w)`, "gi");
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
    for (let match = this.pattern.exec(line); match; match = this.pattern.exec(line)) {
      const { 0: written, 1: word = "", index: tagStart } = match;
      const tag = word.toUpperCase();
      const tagEnd = tagStart + written.length;
      if (tagStart < afterReferences || continuesWord(line, tagEnd)) continue;
      BEFORE_COLON.lastIndex = tagEnd;
      const beforeColon = BEFORE_COLON.test(line);
      const leads = tagStart <= (textStart ??= DECORATION.exec(line)?.[0].length ?? 0);
      const counts = leads ? word === tag || written.startsWith("@") || beforeColon : word === tag && beforeColon;
      if (!counts) continue;
      const start = leads ? 0 : startOfLaterTodo(line, tagStart);
      if (start === undefined) continue;
      found.push({ tag, start, tagStart, tagEnd });
      afterReferences = beforeColon ? BEFORE_COLON.lastIndex : tagEnd;
    }
    return found;
  }
}

/** Only the end needs this test: what may come before a tag is never a letter. */
function continuesWord(line: string, index: number): boolean {
  return isWordCharacterAt(line, JOINERS.includes(line.charAt(index)) ? index + 1 : index);
}

export function isWordCharacterAt(text: string, index: number): boolean {
  const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
  return character < "\x80" ? /\w/.test(character) : unicodeWordCharacter().test(character);
}

/** Made on demand, because compiling Unicode classes takes milliseconds. */
let unicodeWord: RegExp | undefined;
const unicodeWordCharacter = (): RegExp => (unicodeWord ??= new RegExp(String.raw`[\p{L}\p{N}\p{M}]`, "u"));

/** Undefined unless a second opener or the end of a sentence comes before the tag. */
function startOfLaterTodo(line: string, tagStart: number): number | undefined {
  const lead = line.slice(Math.max(0, tagStart - LEAD_LENGTH), tagStart);
  const opener = SECOND_OPENER.exec(lead);
  if (opener) return tagStart - opener[0].length;
  return SENTENCE_END.test(lead) ? tagStart : undefined;
}

export function escapeForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
