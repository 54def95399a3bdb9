import { isSmartList, takeSmartItems } from "./conditions.js";
import { takeDates } from "./dates.js";
import { type Details, splitList } from "./details.js";
import { issueInWord, looseReference } from "./issue-names.js";
import { assign, isName } from "./owners.js";

const LOOSE_REFERENCE = /^(?:(?:issue|bug) ?)?([1-9]\d{0,9})$/i;
/** `ABC-123`, `b/123`, `llvm#123`, and a URL with or without its scheme. */
const EXTERNAL = /^(?:[A-Z][A-Z\d_]+-\d+|[A-Za-z][\w.-]*[/#:]\d+|[a-z][a-z\d+.-]*:\/\/\S+|[\w-]+(?:\.[\w-]+)+\/\S+)$/;
const OPTION_LINE = /^(labels|assignees|milestone|issue url)[ \t]*:(.+)$/is;

/** Reads what stands between the parentheses after a tag. */
export function readReferences(list: string, details: Details): void {
  // Most lists are one name or one number, and need none of the large patterns.
  if (/^(?:[@!]?[a-z]+|#\d+)$/i.test(list)) return readItem(list, details);
  // Dates go first, because `March 1, 2027` would fall apart at its comma.
  const items = isSmartList(list) ? takeSmartItems(list, details) : splitList(takeDates(list, details));
  for (const item of items) readItem(item, details);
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

function readItem(item: string, details: Details): void {
  const loose = LOOSE_REFERENCE.exec(item)?.[1];
  if (loose !== undefined) details.references.push(looseReference(loose));
  else if (/^!\S/.test(item)) details.labels.push(item.slice(1));
  else {
    // People leave the commas out, as in `ann #12`; what is left over is one name.
    const name = item.split(/[\s;]+/).filter((word) => !readWord(word, details));
    if (isName(name.join(" "))) details.owners.push(name.join(" "));
  }
}

function readWord(word: string, details: Details): boolean {
  if (/^@./.test(word)) assign(word.slice(1), details);
  else if (/^!./.test(word)) details.labels.push(word.slice(1));
  else return word === "" || readTracker(word, details);
  return true;
}

function readTracker(word: string, details: Details): boolean {
  const issue = issueInWord(word);
  if (issue) details.references.push(issue);
  else if (EXTERNAL.test(word)) details.external.push(word);
  else return false;
  return true;
}
