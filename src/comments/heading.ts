import { isSmartList, readCondition } from "./conditions.js";
import { type Details, noDetails, splitList } from "./details.js";
import { issueInWord, issuesInText } from "./issue-names.js";
import { assign, isName, readMention } from "./owners.js";
import { matchAt, PARENTHESES } from "./patterns.js";
import { readReferences } from "./references.js";

/** What follows a tag on its own line. Indexes count from the end of the tag. */
export interface Heading {
  details: Details;
  /** Just after the `(` of the references, if there are any. */
  referencesStart: number | undefined;
  titleStart: number;
}

const LIST = new RegExp(String.raw`^([ \t]{0,8})(${PARENTHESES})(\s{0,8}[:：])?`);
/** The dash of `-1` and of `--force` belongs to the title. */
const SEPARATOR =
  /(?:\*\*)?\s*([:：]+(?:(?:\*\*|<\/b>)(?=\s))?|[-=]>|[-–—]+(?=\s|$)|-(?![-\d])|[.,;!?]+(?=\s|$)|[，；])?\s*/y;
const GROUP = /\[([^[\]]{1,300})\](?!\()|\(([^()]{1,300})\)|【([^【】]{1,300})】/y;
/** Ruby takes the `#` for a comment, so smart_todo can still read what comes before it. */
const AFTER_SMART_LIST = / (?:# )?((?:[\w.-]+\/[\w.-]+)?#\d+)(?!\w)/y;
const SECOND_TAG = /(?:TODO|FIXME)(?=[:：])/y;
const MAY_BE_ISSUE = /(?:issue |bug )?\S{0,300}[\d/]/iy;
const MAX_PARTS = 12;

/** `rest` begins right after the tag. `isBracketed` says that the tag's own bracket is still to close. */
export function readHeading(rest: string, isBracketed: boolean): Heading {
  const heading = readList(rest) ?? { details: noDetails(), referencesStart: undefined, titleStart: 0 };
  if (isBracketed) heading.titleStart++;
  const { details } = heading;
  // Once a TODO has its issue, another that it names is background, even at the start of its text.
  let takesIssues = details.references.length === 0;
  let isInText = false;
  for (let parts = 0; ; parts++) {
    const [gap = "", mark] = matchAt(SEPARATOR, rest, heading.titleStart) ?? [];
    const index = (heading.titleStart += gap.length);
    if (parts === MAX_PARTS) return heading;
    isInText ||= mark !== undefined;
    if (mark !== ",") takesIssues &&= details.references.length === 0;

    let length = 0;
    if (rest[index] === "@") length = readMention(rest, index, isInText, details);
    else if (/[[(【]/.test(rest.charAt(index))) length = readGroup(rest, index, takesIssues, details);
    else if ("TF".includes(rest.charAt(index)) && matchAt(SECOND_TAG, rest, index))
      length = SECOND_TAG.lastIndex - index;
    else if (takesIssues && matchAt(MAY_BE_ISSUE, rest, index))
      length = issuesInText().readLeadingIssue(rest, index, details);
    if (length === 0) return heading;
    if (parts === 0 && !isInText && !isBracketed && rest[index] === "(") heading.referencesStart ??= index + 1;
    heading.titleStart += length;
  }
}

/** After a space, parentheses may be prose, as in `TODO (maybe) drop it`; a colon or a reference says they are not. */
function readList(rest: string): Heading | undefined {
  if (rest.startsWith(":")) return undefined;
  const [, gap = "", list, colon] = LIST.exec(rest) ?? [];
  if (list === undefined) return undefined;
  const details = noDetails();
  readReferences(list.slice(1, -1), details);
  const isTracked = details.references.some(({ loose }) => !loose) || details.external.length > 0;
  if (gap !== "" && colon === undefined && !isTracked) return undefined;

  const end = gap.length + list.length;
  const [written = "", name = ""] = (isSmartList(list.slice(1)) && matchAt(AFTER_SMART_LIST, rest, end)) || [];
  const issue = issueInWord(name);
  if (issue) details.references.push(issue);
  return { details, referencesStart: gap.length + 1, titleStart: end + (issue ? written.length : 0) };
}

/** Reads `[2027-03-01, >=2]`, `[ABC-12]`, `(#12)` or `(@ann)`, and returns its length. `[WIP]` gives 0. */
function readGroup(text: string, index: number, takesIssues: boolean, details: Details): number {
  const [written, square, round, wide] = matchAt(GROUP, text, index) ?? [];
  if (written === undefined) return 0;
  const items = splitList(square ?? round ?? wide ?? "");
  const read = (item: string, into: Details): boolean => {
    if (square !== undefined && readCondition(item, into)) return true;
    if (!/^@[a-z\d][\w-]*$/i.test(item)) return takesIssues && issuesInText().readBracketedIssue(item, into);
    assign(item.slice(1), into);
    return true;
  };
  const isKnown = (item: string): boolean => read(item, noDetails());
  if (items.length > 0 && (square === undefined ? items.every(isKnown) : items.some(isKnown))) {
    for (const item of items) read(item, details);
    return written.length;
  }
  // `(ann) Split it`: a sentence of its own follows the name.
  const startsAfresh = matchAt(/ (?:[A-Z][a-z]|\[)/y, text, index + written.length) !== null;
  if (round === undefined || !startsAfresh || !/^[a-z][\w-]{2,}$/.test(round) || !isName(round)) return 0;
  details.owners.push(round);
  return written.length;
}
