// The words that every format uses for the parts of a TODO.
import type { IssueReference, Todo } from "../comments/todo.js";
import { daysBetween } from "../text/dates.js";
import { plural } from "../text/plural.js";

export const NO_TITLE = "(no text)";
export const NO_OWNER = "nobody";
export const NO_AGE = "unknown";
export const NOT_COMMITTED = "not committed";

export function referenceLabel({ repo, number }: IssueReference): string {
  return `${repo ?? ""}#${number}`;
}

/** Where it is tracked, on GitHub or elsewhere. */
export function trackerLabels({ references, external }: Todo): string[] {
  return [...references.map(referenceLabel), ...external];
}

/** The TODO as one might write it: `TODO(#12, @ann): free the buffer`. */
export function headline(todo: Todo): string {
  const details = [...trackerLabels(todo), ...peopleAndLabels(todo), ...(todo.due === null ? [] : [todo.due])];
  return todo.tag + (details.length > 0 ? `(${details.join(", ")})` : "") + (todo.title && `: ${todo.title}`);
}

export function peopleAndLabels({ owners, assignees, labels }: Todo): string[] {
  return [...owners.map((name) => (assignees.includes(name) ? `@${name}` : name)), ...labels.map((name) => `!${name}`)];
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}

/** `today`, `12 days`, `5 months`, `3 years`. */
export function ageLabel(day: string, today: string): string {
  const days = daysBetween(day, today);
  if (days < 1) return "today";
  if (days < 61) return plural(days, "day");
  return days < 731 ? plural(Math.floor(days / 30.44), "month") : plural(Math.floor(days / 365.25), "year");
}

export function dueLabel(due: string, overdue: boolean): string {
  return `${overdue ? "was due" : "due"} ${due}`;
}
