import { type Command, InvalidArgumentError, Option } from "commander";
import { cutoffFor, today } from "../../text/dates.js";
import type { Filters } from "../../output/listing/filters.js";
import { SORT_KEYS, type SortKey } from "../../output/listing/sorting.js";
import { addCodeOptions, type CodeOptions, collect } from "../code-options.js";
import { addOutputOption } from "../output-option.js";

const FORMATS = ["text", "json", "html", "markdown", "csv", "sarif", "gitlab", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface FilterFlags extends Filters {
  blame?: boolean;
  sort?: SortKey;
}

export interface ScanOptions extends CodeOptions<Format>, FilterFlags {
  output?: string;
  stdinName?: string;
  sort: SortKey;
  stats?: boolean;
  mode?: "scan" | "purge";
}

export function addScanOptions(command: Command): Command {
  const basic = addOutputOption(addCodeOptions(command, FORMATS))
    .option("--stdin-name <path>", "with the path -, the file name that standard input has")
    .addOption(modeOption());
  return addFilterOptions(basic)
    .optionsGroup("History and counts:")
    .option("--blame", "add each TODO's author, date and commit")
    .addOption(new Option("--sort <key>", "the order; age implies --blame").choices(SORT_KEYS).default("path"))
    .option("--stats", "count by tag, folder and owner, and with --blame by age");
}

export function addFilterOptions(command: Command): Command {
  return command
    .optionsGroup("Filters:")
    .addOption(new Option("--untracked", "only TODOs that refer to no issue").conflicts("tracked"))
    .option("--tracked", "only TODOs that refer to an issue, here or elsewhere")
    .option("--owner <name>", "only this owner's; with --blame, an author owns TODOs that name nobody", collect)
    .option("--overdue", "only TODOs that are past their due date")
    .option("--older-than <age>", "only TODOs older than 90d, 2w, 6m, 1y or a date; implies --blame", parseAge);
}

export function modeOption(): Option {
  return new Option("-m, --mode <mode>", "purge runs the purge command instead").choices(["scan", "purge"]);
}

export function wantsBlame({ blame, olderThan, sort }: FilterFlags): boolean {
  return blame === true || olderThan !== undefined || sort === "age";
}

/** The filters in force, as flags. */
export function filterFlags({ since, untracked, tracked, overdue, owner = [], olderThan }: ScanOptions): string[] {
  return [
    since && `--since ${since}`,
    untracked && "--untracked",
    tracked && "--tracked",
    overdue && "--overdue",
    ...owner.map((name) => `--owner ${name}`),
    olderThan && `--older-than ${olderThan}`,
  ].filter((flag) => typeof flag === "string");
}

function parseAge(value: string): string {
  const day = cutoffFor(value, today());
  if (day === undefined)
    throw new InvalidArgumentError("Give an age such as 90d, 2w, 6m or 1y, or a day as YYYY-MM-DD.");
  return day;
}
