import type { Stats } from "../../output/listing/stats.js";
import { colorsFor } from "../../output/colors.js";
import type { Listing } from "../../output/listing/listing.js";
import { printable, printableJson } from "../../text/printable.js";
import { summaryOf } from "../../output/summary.js";
import { textByFile, textLines, type TextStyle } from "../../output/text.js";
import type { Project } from "../../scan/settings.js";
import { printWarnings } from "../code-options.js";
import type { Context } from "../context.js";
import { isQuiet } from "../notices.js";
import { outputFile, writeResult } from "../output-option.js";
import type { ScanOptions } from "./options.js";

/** Warnings follow the result, where a long list cannot scroll them away. */
export async function print(listing: Listing, project: Project, options: ScanOptions, context: Context): Promise<void> {
  const file = outputFile(options);
  const onTerminal = file === undefined && context.stdout.isTTY === true;
  const result = await format(listing, project, options, context, onTerminal);
  const isText = options.format === "text";
  writeResult(onTerminal && isText && result !== "" ? `${result}\n` : result, options, context);
  printWarnings(listing.warnings, context);

  if (isQuiet(context) || (!isText && file === undefined)) return;
  const summary = printable(summaryOf(listing) + (file === undefined ? "" : ` Wrote ${file}.`));
  (onTerminal ? context.stdout : context.stderr).write(`${summary}\n`);
}

async function format(
  listing: Listing,
  project: Project,
  options: ScanOptions,
  context: Context,
  onTerminal: boolean,
): Promise<string> {
  if (options.format !== "text" && options.format !== "json") {
    return (await import("./documents.js")).formatDocument(options.format, listing, project, context);
  }
  const stats = options.stats ? await count(listing) : undefined;
  if (options.format === "json") {
    const { entries, warnings, files } = listing;
    const todos = listing.blamed ? entries.map((entry) => ({ ...entry, people: undefined })) : entries;
    return printableJson({ version: 1, todos, warnings, files, stats }, onTerminal ? 2 : 0);
  }
  const style = styleFor(options, context);
  if (stats) return (await import("../../output/stats-text.js")).statsText(stats, style);
  return onTerminal && options.sort === "path" ? textByFile(listing, style) : textLines(listing, style);
}

async function count({ entries, today, blamed }: Listing): Promise<Stats> {
  return (await import("../../output/listing/stats.js")).statsOf(entries, today, blamed);
}

/** A file never gets colours, whatever the variables say. */
function styleFor(options: ScanOptions, { stdout, env }: Context): TextStyle {
  const colors = outputFile(options) === undefined ? colorsFor(stdout, env) : colorsFor({}, {});
  return { colors, verbose: options.verbose === true };
}
