import { printableLines } from "../text/printable.js";

export type Cell = string | number | null | undefined;

/** What makes a spreadsheet read a cell as a formula, also in full width and after white space. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** RFC 4180, with the first row as the header. */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = (FORMULA.test(cell) ? "'" : "") + printableLines(cell);
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
