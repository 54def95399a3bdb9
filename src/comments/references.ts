import type { IssueReference, Todo } from "./todo.js";

/** What a TODO says besides its text. */
export type Details = Pick<Todo, "references" | "external" | "owners" | "assignees" | "labels" | "milestone" | "due">;

const NUMBER = String.raw`([1-9]\d{0,9})`;
const REPO = String.raw`([\w.-]+/[\w.-]+)`;
const SHORT_REFERENCE = new RegExp(`^${REPO}?#${NUMBER}$`);
const LOOSE_REFERENCE = new RegExp(`^(?:(?:issue|bug) ?)?${NUMBER}$`, "i");
const ISSUE_URL = new RegExp(
  String.raw`^(?:https?://)?(?:www\.)?([^/\s]+)/${REPO}/issues/${NUMBER}/?(?:[#?]\S*)?$`,
  "i",
);
/** `ABC-123`, `b/123`, `llvm#123`, and a URL with or without its scheme. */
const EXTERNAL = /^(?:[A-Z][A-Z\d_]+-\d+|[A-Za-z][\w.-]*[/#:]\d+|[a-z][a-z\d+.-]*:\/\/\S+|[\w-]+(?:\.[\w-]+)+\/\S+)$/;

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?`;
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th|\.)?`;
const DATE_SPELLINGS = [
  String.raw`\d{4}[-/.]\d{1,2}(?:[-/.]\d{1,2}(?:[T ]\d\d:[\d:.+Z-]+)?)?`,
  String.raw`\d{4}年\d{1,2}月(?:\d{1,2}日)?`,
  String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d{4}|\d{1,2}/\d{1,2}/\d\d`,
  String.raw`(?:${DAY}[ -])?${MONTH}[ -](?:${DAY},? )?\d{4}|${DAY}-${MONTH}-\d\d`,
];
const DATE = new RegExp(String.raw`(?<![^\s,])(?:${DATE_SPELLINGS.join("|")})(?![^\s,])`, "gi");
const OPTION_LINE = /^(labels|assignees|milestone|issue url)[ \t]*:(.+)$/is;
/** Words that go with a reference or a date, and name nobody. */
const FILLER = /^(?:issue|bug|see|due|by)$/i;
const SEPARATOR = /[,，]/;

export function noDetails(): Details {
  return { references: [], external: [], owners: [], assignees: [], labels: [], milestone: null, due: null };
}

/** Reads what stands between the parentheses after a tag. Returns a warning for each date that it could not read. */
export function readReferences(list: string, details: Details): string[] {
  const warnings: string[] = [];
  // Most lists are one name or one number, and need none of the large patterns.
  if (/^(?:[@!]?[a-z]+|#\d+)$/i.test(list)) readItem(list, details);
  else readItems(list, details, warnings);
  return warnings;
}

function readItems(list: string, details: Details, warnings: string[]): void {
  // Dates go first, because `March 1, 2027` would fall apart at its comma.
  const withoutDates = list.replace(DATE, (date) => {
    if (isCalendarDay(date)) details.due = date;
    else warnings.push(`"${date}" is not read as a due date: write a real day as YYYY-MM-DD`);
    return "";
  });
  for (const item of splitList(withoutDates)) readItem(item, details);
}

/** Reads a line such as `labels: a, b`, and returns false for any other line. */
export function readOptionLine(line: string, details: Details): boolean {
  const [, name, value = ""] = OPTION_LINE.exec(line) ?? [];
  switch (name?.toLowerCase()) {
    case "labels":
      for (const label of splitList(value)) details.labels.push(label);
      return true;
    case "assignees":
      for (const login of splitList(value)) assign(login.replace(/^@/, ""), details);
      return true;
    case "milestone":
      details.milestone = value.trim();
      return true;
    case "issue url":
      return readTracker(value.trim(), details);
    default:
      return false;
  }
}

export function looseReference(number: string): IssueReference {
  return { number: Number(number), repo: null, host: null, loose: true };
}

function readItem(item: string, details: Details): void {
  const loose = LOOSE_REFERENCE.exec(item)?.[1];
  if (loose !== undefined) details.references.push(looseReference(loose));
  else if (/^!\S/.test(item)) details.labels.push(item.slice(1));
  else {
    // People leave the commas out, as in `ann #12`; what is left over is one name.
    const name = item.split(/[\s;]+/).filter((word) => !readWord(word, details));
    if (name.length > 0 && !FILLER.test(name.join(" "))) details.owners.push(name.join(" "));
  }
}

function readWord(word: string, details: Details): boolean {
  if (/^@./.test(word)) assign(word.slice(1), details);
  else if (/^!./.test(word)) details.labels.push(word.slice(1));
  else return word === "" || readTracker(word, details);
  return true;
}

function readTracker(word: string, details: Details): boolean {
  const [, repo = null, number] = SHORT_REFERENCE.exec(word) ?? [];
  const [, host, urlRepo = null, urlNumber] = ISSUE_URL.exec(word) ?? [];
  if (number !== undefined) details.references.push({ number: Number(number), repo, host: null, loose: false });
  else if (host !== undefined) {
    details.references.push({ number: Number(urlNumber), repo: urlRepo, host: host.toLowerCase(), loose: false });
  } else if (EXTERNAL.test(word)) details.external.push(word);
  else return false;
  return true;
}

function assign(login: string, details: Details): void {
  details.owners.push(login);
  details.assignees.push(login);
}

function isCalendarDay(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function splitList(text: string): string[] {
  return text
    .split(SEPARATOR)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}
