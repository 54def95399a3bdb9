// What may be commented-out code, in any language. Unlike `looksLikeCode`, it would rather be wrong about prose.
import { oncePerFile } from "../guards/guard.js";

const READ_LENGTH = 300;
const QUOTED = /`[^`]*`|"[^"]*"|(?<!\w)'[^']*'|https?:\/\/\S+/g;
const TRAILING_COMMENT = /\s(?:\/\/|#)\s.*$/;
const PLAIN_WORD = /^[("]?(?:a|I|[A-Za-z][a-z]+)(?:['-][a-z]+)?[,.;:!?)]{0,2}$/;
/** Words that prose is full of, and that are keywords in few languages. */
const PROSE_WORD =
  /^(?:the|an?|to|of|we|it|its|that|be|are|but|so|should|can|will|which|there|these|by|on|has|have|more|than|was|use)$/i;
const CODE_MARK =
  /[={}$|;]|[\w>!][([]|^[([].*[^\w\s)]$|^<[\w/]|\w->|\w[.:]+[a-z_]|\s--?[a-z]|\w\s{3,}\w|^\S+:\s+\S+$|^\S+,$|\],$|^\(\(|\)\)$/;

/** The line does not read as prose, and has the punctuation of code or starts as a line of the file's code does. */
export function mayBeCode(text: string, firstWords: ReadonlySet<string>): boolean {
  const bare = bareOf(text);
  if (/^\|.*\|$/.test(bare)) return true;
  if (readsAsProse(bare) || /(?<!\.\.)[.?。？]\)?$/.test(bare)) return false;
  return CODE_MARK.test(bare) || hasOnlyNames(text) || firstWords.has(bare.split(" ", 1)[0] ?? "");
}

/** The words that start the lines of a file outside its comments. */
export const firstWordsOf = oncePerFile(({ source: { text }, comments }) => {
  const words = new Set<string>();
  for (let index = 0; index <= comments.length; index++) {
    const code = text.toString("latin1", comments[index - 1]?.end, comments[index]?.start);
    for (const [, word = ""] of code.matchAll(/^[ \t]*([\w-]+:?)(?=\s)/gm)) words.add(word);
  }
  return words;
});

/** Such as `#[test]` or `Rate.high`. A lone name may be the last word of a wrapped sentence, and so may a quoted one. */
function hasOnlyNames(text: string): boolean {
  const words = text.slice(0, READ_LENGTH).split(/\s+/);
  return /[.:[("']/.test(text) && !text.includes("`") && !words.some((word) => PLAIN_WORD.test(word));
}

function bareOf(text: string): string {
  return text.slice(0, READ_LENGTH).replace(QUOTED, "x").replace(TRAILING_COMMENT, "").trimEnd();
}

/** Three plain words in a row with a word such as "the" among them, six of any kind, a sentence's end, or Chinese. */
function readsAsProse(bare: string): boolean {
  let [length, hasProseWord] = [0, false];
  for (const word of bare.split(/\s+/)) {
    if (PLAIN_WORD.test(word)) [length, hasProseWord] = [length + 1, hasProseWord || PROSE_WORD.test(word)];
    else [length, hasProseWord] = [0, false];
    if (length >= (hasProseWord ? 3 : 6)) return true;
  }
  return /\p{Lo}{4}|[a-z]{2}[.?] [A-Z]|\b[ei]\.[ge]\./u.test(bare);
}
