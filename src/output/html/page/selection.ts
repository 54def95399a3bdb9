import { ownersOf } from "../../listing/listed-todo.js";
import type { Row } from "../data.js";

/** A bar that the reader chose. */
export interface Choice {
  chart: "folder" | "age" | "tag" | "owner";
  label: string;
  has: (row: Row) => boolean;
}

export interface Selection {
  search: string;
  tag: string;
  status: string;
  choices: readonly Choice[];
}

const STATUSES: Readonly<Record<string, (row: Row) => boolean>> = {
  untracked: ({ issues }) => issues.length === 0,
  tracked: ({ issues }) => issues.length > 0,
  overdue: ({ overdue }) => overdue,
};

const searchTexts = new WeakMap<Row, string>();

/** A row must hold every word of the search, in any of its fields. */
export function select(rows: readonly Row[], { search, tag, status, choices }: Selection): Row[] {
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  return rows.filter(
    (row) =>
      (tag === "" || row.tag === tag) &&
      (STATUSES[status]?.(row) ?? true) &&
      choices.every(({ has }) => has(row)) &&
      words.every((word) => searchText(row).includes(word)),
  );
}

function searchText(row: Row): string {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const { path, line, tag, title, description, labels, issues, blame } = row;
    const people = [...[...ownersOf(row), ...row.owners].map((name) => `@${name}`), blame?.author];
    const fields = [
      `${path}:${line}`,
      tag,
      title,
      description,
      ...labels,
      ...people,
      ...issues.map(({ label }) => label),
    ];
    text = fields.join("\n").toLowerCase();
    searchTexts.set(row, text);
  }
  return text;
}
