// Issues that are named in a TODO's text, where much else looks like one: `UTF-8`, `#333`, "case #2". Most
// TODOs name none, so this is built as a file of its own, which `issuesInText` loads.
import type { Details } from "./details.js";
import { issueInWord, looseReference } from "./issue-names.js";
import { isWordCharacterAt, matchAt, oneOf } from "./patterns.js";
import { taskAt } from "./prose.js";
import type { IssueReference } from "./todo.js";

/** The address of an issue or a pull request in any of the usual trackers, and Google's `b/123`. */
const TRACKER_URL = new RegExp(
  String.raw`^(?:(?:b/|rdar://\S*)\d{3,}$|(?:https?://)?(?:(?:(?!de)\w*bugs?|bugzil|issuetracker|issues)\.[\w.-]+/\S*\d|[\w-]+(?:\.[\w-]+)+(?::\d+)?/(?:\S*/)?` +
    String.raw`(?:\+?${oneOf("issues? b bugs? pulls? pull-requests merge_requests work_items tickets? browse _workitems/edit")}/(?:[A-Z][A-Z\d]+-)?\d+(?![\w-])|show_bug\.cgi\?id=\d|detail\?id=\d)))`,
);
const KEY = /^([A-Z][A-Z\d_]{1,15})-([1-9]\d{0,6})$/;
/** Standards, algorithms and numbered proposals, which are written like a tracker's keys. */
const NOT_A_PROJECT = new RegExp(
  `^${oneOf(String.raw`
    UTF UCS ISO IEC IEEE ECMA ANSI ASCII LATIN CP WIN WINDOWS KOI8 GB JIS SHA\d? MD CRC AES DES RSA HMAC PBKDF PKCS FIPS
    NIST TLS SSL HTTP IPV? RFC BCP PEP JEP JSR KIP SIP FLIP EIP ERC BIP CVE CWE CAPEC GPL LGPL AGPL BSD MPL CC ES SQL
    BASE INT UINT FLOAT FP X86 ARM AVX SSE RS MPEG GPT COVID EAN ISBN WGS EPSG UTC GMT RHEL MAX MIN LEN SIZE
    COUNT WIDTH STEP PHASE TOP PSR ADR UAX UTS MISRA GOST IBM ORA ED IE VT JAVA DDR\d CIFAR RESNET VGG`)}$`,
);
const BIT_WIDTH = /^(?:16|32|64|128|256|512|1024|2048|4096)$/;
/** Google's `TODO: example.com/design - text`. */
const DOCUMENT_URL = /^(?:https?:\/\/\S+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|dev|io)\/\S+|(?:go|cl)\/[\w-]+)$/;

/** A run of the characters that a name can have. It never ends in punctuation. */
const WORD = String.raw`[\w#](?:(?:[\w#./?=&%+~-]|:(?=[/\d])){0,300}[\w/])?`;
const LEADING_WORD = new RegExp(String.raw`(?:(issue|bug) ?#?(?=\d))?(${WORD})`, "iy");
const ANY_WORD = new RegExp(WORD, "g");
const SET_APART = /\s*(?:[:：,]|[-–—]+(?:\s|$)|$)/y;

const ISSUE_NOUN = oneOf("issues? bugs? tickets? PRs? MRs? pull request gh github jira");
const NAMED_AS_ISSUE = new RegExp(String.raw`\b${ISSUE_NOUN}:? ?$`, "i");
const POINTED_AT = new RegExp(
  String.raw`\b(?:${oneOf(String.raw`see also cf\. refs? per fix(?:es)? close[sd]? resolves? once until after when pending`)}|` +
    String.raw`${oneOf("tracked fixed blocked related discussed added reported done removed? part because waiting depends workaround")} (?:in|by|on|to|with|at|of|for)):? ?$|[见考] ?$`,
  "i",
);
const OUTCOME = / (?:(?:is|gets|has been|was) (?:fixed|resolved|closed|merged|done|released)|lands|ships)\b/y;
const ENDS_CLAUSE = /^(?:[)\]]|\.?$|\. |, (?:#|http))/;
const COUNTED = new RegExp(
  String.raw`\b${oneOf(`
    case step item option test rule point part phase stage line row column note example approach attempt try question
    argument arg param(?:eter)? field entry element number no figure table section channel port pin slot thread worker
    node register bit byte error warning check scenario requirement method solution version order invoice user priority
    problem reason assumption constraint condition variant build bullet level player`)}s? ?(?:#\d+(?:,| and| or) )*$`,
  "i",
);
const COLOUR_WORD =
  /\b(?:colou?r|background|bg|border|fill|stroke|shadow|gr[ae]y|black|white|dark|light|hex|theme|palette|contrast|accent)/i;
const COLOUR_DIGITS = /^(?:(\d)\1\1|(\d\d)\2\2|\d{8})$/;

/** Reads a word that brackets set apart, and returns false if it names no issue. */
export function readBracketedIssue(word: string, details: Details): boolean {
  const issue = issueInWord(word);
  if (issue) details.references.push(issue);
  else if (isOtherTrackers(word, true)) details.external.push(word);
  else return false;
  return true;
}

/** Reads an issue's name that leads the text, and returns its length, or 0. */
export function readLeadingIssue(text: string, index: number, details: Details): number {
  const [written = "", noun, word = ""] = matchAt(LEADING_WORD, text, index) ?? [];
  const number = (noun === undefined ? /^#([1-9]\d{0,9})(?!\w)/ : /^([1-9]\d{0,9})$/).exec(word)?.[1];
  const end = index + (number !== undefined && noun === undefined ? number.length + 1 : written.length);
  const isSetApart = matchAt(SET_APART, text, end) !== null;
  if (number !== undefined) {
    const isDoubtful =
      noun !== undefined || isWordCharacterAt(text, end) || (mayBeColour(number) && COLOUR_WORD.test(text));
    if (isDoubtful && !isSetApart) return 0;
    details.references.push(looseReference(number));
    return end - index;
  }
  const issue = issueInWord(word);
  const isDocument = text.startsWith(" - ", end) && DOCUMENT_URL.test(word);
  const isSure = isSetApart || (/-\d$/.test(word) && taskAt(text, end) !== undefined);
  if (issue) details.references.push(issue);
  else if (isDocument || isOtherTrackers(word, isSure)) details.external.push(word);
  else return 0;
  return written.length;
}

/** Finds the issues that a text names in passing. Its lines are joined by spaces. */
export function readRelated(text: string, details: Details): void {
  const isAboutColour = COLOUR_WORD.test(text);
  for (const { 0: word, index } of text.matchAll(ANY_WORD)) {
    if (!/\d/.test(word)) continue;
    const before = text.slice(Math.max(index - 30, 0), index);
    const after = text.slice(index + word.length, index + word.length + 30);
    const issue = relatedIssue(word, before, after, isAboutColour);
    if (issue) details.related.push(issue);
    else if (isRelatedElsewhere(word, before, after)) details.relatedExternal.push(word);
  }
}

function relatedIssue(word: string, before: string, after: string, isAboutColour: boolean): IssueReference | undefined {
  const named = /^(?:GH-|(?:GH|issue|bug|PR)#)([1-9]\d{0,9})$/i.exec(word)?.[1];
  if (named !== undefined) return looseReference(named);
  if (/^ (?:above|below|of)\b/.test(after) && word.length < 4) return undefined;
  if (/^[1-9]\d{0,9}$/.test(word)) {
    return /(?<!\b(?:we|to) )\b(?:issue|bug|GH) $/i.test(before) ? looseReference(word) : undefined;
  }
  const issue = issueInWord(word);
  if (issue?.repo !== null) return issue;
  const isStandard = NOT_A_PROJECT.test(/(\w*) ?$/.exec(before)?.[1] ?? "");
  if (/[&"'`=]$/.test(before) || COUNTED.test(before) || isStandard) return undefined;
  const digits = word.slice(1);
  const isColour = mayBeColour(digits) && (isAboutColour || COLOUR_DIGITS.test(digits));
  // The smaller a number, the likelier it counts something.
  const isLikely = digits.length > 2 || standsAlone(before, after) || (digits.length > 1 && ENDS_CLAUSE.test(after));
  const isIssue = isPointedAt(before, after) || (!isColour && isLikely);
  return isIssue ? looseReference(digits) : undefined;
}

function isRelatedElsewhere(word: string, before: string, after: string): boolean {
  if (!KEY.test(word)) return isOtherTrackers(word, false);
  const isSure = NAMED_AS_ISSUE.test(before) || /\bsee:? $/i.test(before) || matchAt(OUTCOME, after, 0) !== null;
  const isLikely = isPointedAt(before, after) || /\d{3}$/.test(word) || standsAlone(before, after);
  return !/["'`]$/.test(before) && (isSure || isLikely) && isOtherTrackers(word, isSure || standsAlone(before, after));
}

function standsAlone(before: string, after: string): boolean {
  return /(?:[-.,;] |[([])$/.test(before) && ENDS_CLAUSE.test(after);
}

function isPointedAt(before: string, after: string): boolean {
  return NAMED_AS_ISSUE.test(before) || POINTED_AT.test(before) || matchAt(OUTCOME, after, 0) !== null;
}

/** A key with a number such as 8 or 256 counts only where the text around it `isSure` to mean an issue. */
function isOtherTrackers(word: string, isSure: boolean): boolean {
  const [, project, number = ""] = KEY.exec(word) ?? [];
  if (project === undefined) return word.includes("/") ? TRACKER_URL.test(word) : isOtherProjects(word);
  return !NOT_A_PROJECT.test(project) && (isSure || (number.length > 1 && !BIT_WIDTH.test(number)));
}

/** `llvm#123`, `bpo-12345`, and Azure Boards' `AB#123`. */
function isOtherProjects(word: string): boolean {
  const name = /^([a-z][\w-]{2,}(?=#)|AB(?=#)|bpo)[#-]\d\d+$/.exec(word)?.[1];
  return name !== undefined && !COUNTED.test(name) && !NOT_A_PROJECT.test(name.toUpperCase());
}

function mayBeColour(digits: string): boolean {
  return [3, 6, 8].includes(digits.length);
}
