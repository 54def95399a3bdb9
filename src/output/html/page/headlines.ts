import { dayOf } from "../../../text/dates.js";
import { ageLabel } from "../../labels.js";
import { formatCount, plural } from "../../../text/plural.js";
import type { PageData } from "../data.js";
import { element, find } from "./dom.js";

/** The totals of the whole report. Filters on the page do not change them. */
export function drawHeadlines({ rows, today }: PageData): void {
  const files = new Set(rows.map(({ path }) => path)).size;
  const untracked = rows.filter(({ issues }) => issues.length === 0).length;
  const overdue = rows.filter((row) => row.overdue).length;
  const dated = rows.filter(({ due }) => due !== null).length;
  const days = rows.flatMap(({ blame }) => (blame ? dayOf(blame.date) : [])).sort();
  const [oldest, median] = [days[0], days[days.length >> 1]];

  const tiles = [
    tile("TODOs", formatCount(rows.length), `in ${plural(files, "file")}`),
    tile("Untracked", formatCount(untracked), `${formatCount(rows.length - untracked)} tracked in an issue`),
    tile(
      "Overdue",
      formatCount(overdue),
      dated > 0 ? `of ${formatCount(dated)} with a due date` : "none has a due date",
      overdue > 0,
    ),
  ];
  if (oldest && median) tiles.push(tile("Median age", ageLabel(median, today), `oldest: ${oldest}`));
  find("#headlines").append(...tiles);
}

function tile(name: string, value: string, note: string, late = false): HTMLElement {
  return element(
    "div",
    {},
    element("dt", {}, name),
    element("dd", { className: late ? "figure late" : "figure" }, value),
    element("dd", {}, note),
  );
}
