// One screenful of the picker: the heading, a page of the list, a preview and the keys.
import { wrapTextWithPrefix } from "@clack/core";
import type { Colors } from "../../output/colors.js";
import type { Step } from "../../reporter/outcome.js";
import { printable } from "../../text/printable.js";
import type { Output } from "../context.js";
import { asStream } from "../prompt-output.js";
import { describeDraft } from "../summary.js";
import type { PickList } from "./list.js";

const KEYS = "↑↓ move · ←→ page · space select · a all · / search · enter go · esc cancel";
const SEARCH_KEYS = "type to search · tab select · enter or ↑↓ to the list · esc clear";
/** The heading, the search, the rule above the preview, the keys, and the line that the cursor rests on. */
const OTHER_ROWS = 5;
/** The pointer and the box before a row; an ellipsis after it, and the last column, in which a terminal would wrap. */
const BOX_COLUMNS = 6;
const END_COLUMNS = 2;
const MAX_PREVIEW_ROWS = 20;

export function heading(question: string, { chosen, rows }: PickList, { bold, dim }: Colors): string {
  return `${bold(question)} ${dim(`${chosen.size} of ${rows.length} selected`)}`;
}

/** How many rows the list and the preview get. The list comes first on a small screen. */
export function layoutOf({ rows }: PickList, output: Output): { pageSize: number; previewRows: number } {
  const room = Math.max((output.rows || 24) - OTHER_ROWS, 1);
  const share = Math.min(Math.floor(room / 2), MAX_PREVIEW_ROWS);
  const pageSize = Math.min(room - share, rows.length);
  return { pageSize, previewRows: room - pageSize };
}

export function drawFrame(question: string, list: PickList, output: Output, colors: Colors): string {
  const { cyan, dim, green } = colors;
  const { shown, cursor, chosen, query, isSearching, current } = list;
  const { pageSize, previewRows } = layoutOf(list, output);
  const wrap = (text: string, margin = 0): string[] =>
    wrapTextWithPrefix(asStream(output), printable(text), " ".repeat(margin))
      .split("\n")
      .map((line) => line.slice(margin));
  // With no spaces to break at, a long line is cut at the screen's edge and not after its first word.
  const clip = (text: string, margin = 0): string => {
    const [first = "", ...rest] = wrap(text.replaceAll(" ", "\xa0"), margin + END_COLUMNS);
    return first.replaceAll("\xa0", " ") + (rest.length > 0 ? "…" : "");
  };

  const page = Math.floor(cursor / pageSize);
  const rows = Array.from({ length: pageSize }, (_, offset) => {
    const index = page * pageSize + offset;
    const row = shown[index];
    if (!row) return index === 0 ? "  Nothing matches." : "";
    const label = clip(row.label, BOX_COLUMNS);
    return `${index === cursor ? cyan(">") : " "} ${chosen.has(row.step) ? green("[x]") : dim("[ ]")} ${label}`;
  });
  const search =
    query !== "" || isSearching ? `Search: ${query}${isSearching ? "_" : ""}  (${shown.length} found)` : "";
  const place = `── page ${page + 1} of ${Math.max(Math.ceil(shown.length / pageSize), 1)} `;
  const preview = (current ? previewOf(current) : []).slice(0, previewRows + 1).flatMap((line) => wrap(line));
  if (preview.length > previewRows)
    preview.splice(Math.max(previewRows - 1, 0), Infinity, ...(previewRows > 0 ? ["…"] : []));
  return [
    heading(question, list, colors),
    cyan(clip(search)),
    ...rows,
    dim(place.padEnd((output.columns || 80) - 1, "─")),
    ...preview,
    dim(clip(isSearching ? SEARCH_KEYS : KEYS)),
  ].join("\n");
}

/** The issue that would be filed; for an unsure purge, the reason and the lines that would go. */
function previewOf({ unsure, draft, title, description, url }: Step): string[] {
  if (unsure) return [`Unsure: ${unsure.reason}.`, ...unsure.lines.map((line) => `  - ${line}`)];
  const details = draft ? withoutPermalink(describeDraft(draft)) : `${url ?? ""}\n${description}`;
  return [title, ...details.split("\n").filter((line) => line !== "")];
}

/** Its address would take two of the few rows. */
function withoutPermalink(markdown: string): string {
  return markdown.replace(/\[((?:\\.|[^\\[\]\n])+)\]\(\S+#L[\dL-]+\)/, (_link, text: string) =>
    text.replace(/\\(.)/g, "$1"),
  );
}
