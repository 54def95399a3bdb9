import type { Details } from "./details.js";

/** Places where a date may as well be the day of writing, or have its month and day the other way round. */
export const DATE_FORMS = ["leading", "swiftlint"] as const;
export type DateForm = (typeof DATE_FORMS)[number];

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?`;
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th|\.)?`;
const DATE_SPELLINGS = [
  String.raw`\d{4}[-/.]\d{1,2}(?:[-/.]\d{1,2}(?:[T ]\d\d:[\d:.+Z-]+)?)?`,
  String.raw`\d{4}年\d{1,2}月(?:\d{1,2}日)?`,
  String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d{4}|\d{1,2}/\d{1,2}/\d\d`,
  String.raw`(?:${DAY}[ -])?${MONTH}[ -](?:${DAY},? )?\d{4}|${DAY}-${MONTH}-\d\d`,
];
const DATE = new RegExp(String.raw`(?<![^\s,])(?:${DATE_SPELLINGS.join("|")})(?![^\s,])`, "gi");

/** Reads the dates in a list, and returns the rest of it. */
export function takeDates(list: string, details: Details): string {
  return list.replace(DATE, (date) => {
    readDate(date, details);
    return "";
  });
}

/** Of several dates, the earliest counts. */
export function readDate(date: string, details: Details, written = date): void {
  if (!isCalendarDay(date)) {
    details.warnings.push(
      `"${written}" is not read as a due date: write a real day as ${date === written ? "YYYY-MM-DD" : "MM/DD/YYYY"}`,
    );
  } else if (details.due === null || date < details.due) details.due = date;
}

/** These stay in the title, so that a change to the config makes no TODO into another. */
export function readDatesInTitle(title: string, forms: readonly DateForm[], details: Details): void {
  const leading = forms.includes("leading") ? /^\d{4}-\d\d-\d\d(?![\w-])/.exec(title) : null;
  if (leading) readDate(leading[0], details);
  const monthFirst = forms.includes("swiftlint") ? /\[((\d\d)\/(\d\d)\/(\d{4}))\]/.exec(title) : null;
  const [, written, month = "", day = "", year = ""] = monthFirst ?? [];
  if (written !== undefined) readDate(`${year}-${month}-${day}`, details, written);
}

function isCalendarDay(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
