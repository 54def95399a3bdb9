import { oneOf } from "../../comments/patterns.js";
import { countWrapped, endsSentence, FULL_STOP, isLeftHanging, looksLikeCode } from "../../comments/prose.js";
import type { Todo } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import { withoutMentions } from "../../text/markdown.js";
import { printable } from "../../text/printable.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { RepoTodo } from "../repo-todo.js";
import { enclosingName } from "./enclosing-name.js";

const MAX_LENGTH = 99;
/** The least that a title keeps when it is cut at a clause, and when it makes room for a long place. */
const MIN_KEPT = 36;
const MIN_BESIDE_PLACE = 50;
/** How much of a comment is looked at for its title. */
const REACH = 600;

/** A list's dash, and a date or a release, which are not the TODO's own words. */
const PREAMBLE =
  /^(?:[-*+•>]\s+|\d{4}[-/.]\d\d?[-/.]\d\d?(?: \d\d?:\d\d)?(?:\s*[:,-])?\s+|\[\d\d\/\d\d\/\d{4}\]:?\s+)(?=\S)/;
const SENTENCE_END = new RegExp(
  String.raw`(?<!\.\.|\b\d)${FULL_STOP}(?=\s+\P{Ll})|(?<!\betc|\.\.)${FULL_STOP}(?=\s)|[。！？]+`,
  "gu",
);
/** Where code may start: after a gap, a colon or a comment opener. */
const BEFORE_CODE = /\s{2,}|:\s|\s(?:\/\/|#)\s/g;
const TRAILING_ADDRESS = /(?:[\s,:;-]+\(?(?:[Ss]ee(?: also)?|cf\.|at|in|like|per|via)\b)?[\s,:;-]+[(<]?https?:\/\/\S+$/;
/** Where a long sentence can stop and still be one, best first. */
const CLAUSE_STARTS = [
  /(?:[;:]|\s[-–—]+)\s|[；：]|,? \(?(?:because|since|so that|which|e\.g\.|i\.e\.|for example|such as|but|otherwise)[ ,]|, (?:so|as|and|or) /g,
  / \(| (?:instead of|rather than|in order to|once|when|if|so|unless|until|without|and) |, |，/g,
];
/** Words that say nothing of what the work is. */
const GENERAL_WORD = new RegExp(
  `^${oneOf(`
    a an the this that these those it its them here there above below we i you be is are was do does did don't doesn't
    have has can could should would will may might must to of in on for from with as at by or and but not no if so why
    what how maybe perhaps probably really actually just also still again later now properly somehow eventually someday
    more better some all any other proper correct(?:ly)? right wrong way thing stuff code part case logic function method
    fix(?:ed|me)? remove[d]? delete add implement(?:ed|ation)? handle check tests? improve refactor clean cleanup up
    update[d]? change make use needs?(?:ed)? work(?:s|around)? hack revisit review enable support rid get out necessary`)}$`,
  "i",
);

export interface Headline {
  /** The TODO's own words: safe to send, and under 100 characters. */
  title: string;
  /** What the body should say. It repeats the title only when that is not the whole of the comment's first line. */
  description: string;
}

export function headlineOf({ title, description, column }: Pick<Todo, "title" | "description" | "column">): Headline {
  const lines = [title, ...(description === "" ? [] : description.split("\n"))];
  const count = countWrapped(lines, column + "TODO: ".length);
  const joined = lines.slice(0, count).join(" ");
  const prose = withoutCode(joined.slice(0, REACH).replace(PREAMBLE, ""));
  // Where a short line has two sentences, the second is often the task, unless it goes on below.
  const isWholeLine = count === 1 && (lines.length === 1 || endsSentence(prose));
  const sentences = isWholeLine && prose.length <= MAX_LENGTH ? prose : firstSentences(prose);
  const words = shorten(sentences.replace(/\s*[:：,，;；]$/, "") || sentences, MAX_LENGTH);
  return {
    title: cutAtWord(withoutMentions(printable(words)), MAX_LENGTH),
    description:
      words === title && count === 1 && title.length < MAX_LENGTH
        ? description
        : [joined, ...lines.slice(count)].join("\n"),
  };
}

/** The headline, and after it the TODO's place if the words alone would not tell a reader which TODO is meant. */
export function titleOf({ todo, path, lines, inCell, sharesTitle = false }: RepoTodo): string {
  const { title } = headlineOf(todo);
  const pointsAtCode = title.length <= MIN_BESIDE_PLACE && /^(?:this|these|it)\b/i.test(title);
  if (!sharesTitle && !pointsAtCode && !isVague(title)) return title;
  const name = enclosingName(inCell?.lines ?? lines, inCell?.todo ?? todo);
  const places = [path, path.split("/").slice(-2).join("/"), path.slice(path.lastIndexOf("/") + 1)].map(
    (file) => ` (${withoutMentions(printable(name === undefined ? file : `${name} in ${file}`))})`,
  );
  const place = places.find(({ length }) => title.length + length <= MAX_LENGTH) ?? places.at(-1) ?? "";
  const words = shorten(title, Math.max(MAX_LENGTH - place.length, MIN_BESIDE_PLACE));
  return words + (place.length > MAX_LENGTH ? `${cutAtWord(place.slice(0, -1), MAX_LENGTH)})` : place);
}

/** Marks the `items` whose headline another of `todos` has, or whose words an issue for another file has. */
export function withSharedTitles(
  items: readonly RepoTodo[],
  todos: readonly RepoTodo[],
  issues: Iterable<MarkedIssue> = [],
): RepoTodo[] {
  const keyOf = ({ todo }: RepoTodo): string => headlineOf(todo).title.toLowerCase().replace(/\.$/, "");
  const byHeadline = groupBy(todos, keyOf);
  const filed = groupBy(
    [...issues].filter(({ state }) => state === "open"),
    ({ marker }) => marker.fingerprint,
  );
  return items.map((item) => {
    const isFiledElsewhere = filed.get(item.fingerprint)?.some(({ marker }) => marker.path !== item.path) === true;
    return { ...item, sharesTitle: isFiledElsewhere || (byHeadline.get(keyOf(item))?.length ?? 0) > 1 };
  });
}

/** Whether a title that we once wrote still has the TODO's words, whatever place it names. */
export function hasWordsOf(written: string, todo: Todo): boolean {
  const { title } = headlineOf(todo);
  const words = /^(.+?)…? \([^()]+\)$/.exec(written)?.[1];
  return written === title || (words !== undefined && title.startsWith(words));
}

function isVague(text: string): boolean {
  const specific = (text.match(/[\p{L}\p{N}_']+/gu) ?? []).filter((word) => !GENERAL_WORD.test(word));
  // Chinese and Japanese have no spaces, and about three characters to a word.
  const dense = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0;
  if (dense > 0) return dense + 3 * (text.match(/[A-Za-z]{2,}/g)?.length ?? 0) < 12;
  return specific.length < 2 || text.split(" ").length < 3;
}

function withoutCode(text: string): string {
  const gap = [...text.matchAll(BEFORE_CODE)].find(({ index, 0: mark }) => {
    const words = text.slice(0, index);
    return words.includes(" ") && !isLeftHanging(words) && looksLikeCode(text.slice(index + mark.length));
  });
  return text.slice(0, gap?.index).replace(/\s+/g, " ");
}

/** One sentence, or more while they say too little. */
function firstSentences(text: string): string {
  const ends = [...text.matchAll(SENTENCE_END)].map(({ index, 0: stop }) => index + stop.length);
  const end = [...ends, text.length].find((end) => isBalanced(text.slice(0, end)) && !isVague(text.slice(0, end)));
  return text.slice(0, end);
}

function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const withoutAddress = text.replace(TRAILING_ADDRESS, "");
  if (withoutAddress.length <= length && isWhole(withoutAddress) && withoutAddress.length > 3) return withoutAddress;
  for (const pattern of CLAUSE_STARTS) {
    const starts = [...text.matchAll(pattern)].map(({ index }) => text.slice(0, index).replace(/[,;]$/, ""));
    const kept = starts.findLast(
      (start) => start.length >= MIN_KEPT && start.length <= length && isWhole(start) && !isPremise(start),
    );
    if (kept !== undefined) return kept;
  }
  return cutAtWord(text, length);
}

function isWhole(text: string): boolean {
  return isBalanced(text) && !isLeftHanging(text);
}

/** "Once the driver is fixed" is not yet a task. */
function isPremise(text: string): boolean {
  return (
    /^(?:if|once|when|after|since|because|instead|until|as|while|although|for)\b/i.test(text) && !text.includes(", ")
  );
}

function isBalanced(text: string): boolean {
  const count = (mark: string): number => text.split(mark).length - 1;
  return count("(") <= count(")") && count("`") % 2 === 0 && count('"') % 2 === 0;
}

/** At most `length` UTF-16 units, the last of which is an ellipsis if anything was cut. */
export function cutAtWord(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(" ", length - 1);
  const kept = text.slice(0, space > length / 2 ? space : length - 1);
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}…`;
}
