import { isOverdue, isTracked } from "../comments/todo.js";
import type { FileCounts } from "../scan/result.js";
import type { Listing } from "./listing/listing.js";
import { formatCount, plural } from "../text/plural.js";

const SKIPPED: readonly (readonly [keyof FileCounts, string])[] = [
  ["unknown", "in no known language"],
  ["binary", "binary"],
  ["generated", "generated"],
  ["excluded", "excluded"],
  ["tooLarge", "too large"],
  ["unreadable", "unreadable"],
];

/** One line of plain text: what was found, or else what was searched. */
export function summaryOf(listing: Listing): string {
  return `${listing.entries.length > 0 ? whatWasFound(listing) : whatWasSought(listing)} ${fileSummary(listing.files)}`;
}

function whatWasFound({ entries, found, filters, today }: Listing): string {
  const count =
    filters.length > 0 ? `${formatCount(entries.length)} of ${plural(found, "TODO")}` : plural(found, "TODO");
  const files = plural(new Set(entries.map(({ path }) => path)).size, "file");
  const notable = nonZero([
    [entries.filter((entry) => !isTracked(entry)).length, "untracked"],
    [entries.filter((entry) => isOverdue(entry, today)).length, "overdue"],
  ]);
  return `${count} in ${files}${notable && ` (${notable})`}.`;
}

function whatWasSought({ found, filters, tags, paths }: Listing): string {
  const where = paths.length > 0 ? abridge(paths) : "the current folder";
  if (found === 0) return `No ${tags.join(" or ")} comments in ${where}.`;
  return `Nothing matches ${filters.join(" ")} among ${plural(found, `${tags.join(" or ")} comment`)} in ${where}.`;
}

function fileSummary(files: FileCounts): string {
  const skipped = nonZero(SKIPPED.map(([key, words]) => [files[key], words]));
  return `Scanned ${plural(files.scanned, "file")}${skipped && `; skipped ${skipped}`}.`;
}

function nonZero(counts: readonly (readonly [number, string])[]): string {
  return counts.flatMap(([count, words]) => (count > 0 ? `${formatCount(count)} ${words}` : [])).join(", ");
}

/** A hook or a shell glob can name thousands of paths. */
export function abridge(paths: readonly string[]): string {
  return paths.length > 4 ? `${paths.slice(0, 3).join(", ")} and ${paths.length - 3} more paths` : paths.join(", ");
}
