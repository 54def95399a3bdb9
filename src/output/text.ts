import { isOverdue } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import { dayOf } from "../text/dates.js";
import type { ListedTodo } from "./listing/listed-todo.js";
import type { Colors } from "./colors.js";
import { dueLabel, headline, NO_TITLE, NOT_COMMITTED, peopleAndLabels, shortCommit, trackerLabels } from "./labels.js";
import type { Listing } from "./listing/listing.js";
import { printable } from "../text/printable.js";

export interface TextStyle {
  colors: Colors;
  verbose: boolean;
}

/** One `path:line:column:` line for each TODO, which editors and scripts can read. */
export function textLines({ entries }: Listing, style: TextStyle): string {
  const { cyan, dim } = style.colors;
  return entries
    .map((entry) => {
      const place = cyan(`${printable(entry.path)}:${entry.line}:${entry.column}:`);
      const blame = entry.blame ? ` ${dim(`[${blameLabel(entry)}]`)}` : "";
      return `${place} ${printable(headline(entry))}${blame}\n${description(entry, 4, style)}`;
    })
    .join("");
}

/** A paragraph for each file, for a person at a terminal. */
export function textByFile({ entries, today }: Listing, style: TextStyle): string {
  const { bold, cyan, dim, red, yellow } = style.colors;
  const placeWidth = widest(entries.map(placeOf));
  const tagWidth = widest(entries.map(({ tag }) => tag));
  const row = (entry: ListedTodo): string => {
    const cells = [
      dim(placeOf(entry).padStart(placeWidth)),
      (entry.tag === "FIXME" ? red : yellow)(printable(entry.tag).padEnd(tagWidth)),
      printable(entry.title) || dim(NO_TITLE),
      ...details(entry, today, style.colors),
    ];
    return `  ${cells.join("  ")}\n${description(entry, placeWidth + tagWidth + 6, style)}`;
  };
  return [...groupBy(entries, ({ path }) => path)]
    .map(([path, inFile]) => `${bold(cyan(printable(path)))}\n${inFile.map(row).join("")}`)
    .join("\n");
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

function placeOf({ line, column }: ListedTodo): string {
  return `${line}:${column}`;
}

function details(entry: ListedTodo, today: string, { dim, green, magenta, red }: Colors): string[] {
  const overdue = isOverdue(entry, today);
  const parts = [
    [green, trackerLabels(entry).join(" ")],
    [magenta, peopleAndLabels(entry).join(" ")],
    [overdue ? red : dim, entry.due === null ? "" : dueLabel(entry.due, overdue)],
    [dim, blameLabel(entry)],
  ] as const;
  return parts.flatMap(([paint, text]) => (text === "" ? [] : paint(printable(text))));
}

function blameLabel({ blame }: ListedTodo): string {
  if (!blame) return "";
  if (blame.commit === null) return NOT_COMMITTED;
  return `${printable(blame.author ?? "")}, ${dayOf(blame.date)}, ${shortCommit(blame.commit)}`;
}

function description(entry: ListedTodo, indent: number, { colors, verbose }: TextStyle): string {
  if (!verbose || entry.description === "") return "";
  return entry.description
    .split("\n")
    .map((line) => `${" ".repeat(indent)}${colors.dim(printable(line))}\n`)
    .join("");
}
