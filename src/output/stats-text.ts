import type { Count, Stats } from "./listing/stats.js";
import { NO_AGE, NO_OWNER } from "./labels.js";
import { formatCount } from "../text/plural.js";
import { printable } from "../text/printable.js";
import { type TextStyle, widest } from "./text.js";

const BAR_WIDTH = 24;
const SHORT_LIST = 10;

/** A bar chart for each way to count. Without `verbose`, long ones are cut short. */
export function statsText(stats: Stats, { colors, verbose }: TextStyle): string {
  if (stats.total === 0) return "";
  const limit = verbose ? Infinity : SHORT_LIST;
  const rowsOf = (counts: readonly Count[], unnamed = ""): [string, number][] =>
    counts.map(({ name, count }) => [name === null ? `(${unnamed})` : printable(name), count]);
  const charts = Object.entries({
    "By tag": rowsOf(stats.byTag),
    "By folder": rowsOf(stats.byFolder),
    "By owner": rowsOf(stats.byOwner, NO_OWNER),
    "By age": rowsOf(stats.byAge ?? [], NO_AGE),
  });
  const nameWidth = widest(charts.flatMap(([, rows]) => rows.slice(0, limit).map(([name]) => name)));
  const countWidth = formatCount(stats.total).length;

  const line = ([name, count]: [string, number]): string => {
    const bar = count > 0 ? `  ${colors.cyan("■".repeat(Math.ceil((BAR_WIDTH * count) / stats.total)))}` : "";
    return `  ${name.padEnd(nameWidth)}  ${formatCount(count).padStart(countWidth)}${bar}\n`;
  };
  const note = ({ length }: readonly unknown[]): string => {
    if (length === 0) return colors.dim("  Add --blame to count by age.\n");
    return length > limit ? colors.dim(`  and ${formatCount(length - limit)} more; -v lists them\n`) : "";
  };
  return charts
    .map(([title, rows]) => `${colors.bold(title)}\n${rows.slice(0, limit).map(line).join("")}${note(rows)}`)
    .join("\n");
}
