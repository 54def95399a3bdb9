import type { Warning } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import { type Colors, colorsFor } from "../output/colors.js";
import { detailLines } from "../output/details.js";
import { widest } from "../output/text.js";
import type { Draft, Outcome, Step } from "../reporter/outcome.js";
import { plural } from "../text/plural.js";
import { printable, printableJson } from "../text/printable.js";
import { printWarnings } from "./code-options.js";
import type { Context } from "./context.js";
import { isQuiet, notify } from "./notices.js";
import { writeResult } from "./output-option.js";
import { abridge } from "./report/long-plan.js";

interface Flags {
  format: string;
  dryRun?: boolean;
  verbose?: boolean;
}

/** A longer place does not push the titles of the other rows aside. */
const MAX_PLACE_WIDTH = 50;

/** For each action: the verb in a plan, the verb once it is done, and what it is done to. */
export const VERBS: Record<Step["action"], readonly [planned: string, done: string, noun: string]> = {
  create: ["create", "created", "issue"],
  link: ["link", "linked", "TODO"],
  update: ["update", "updated", "issue"],
  reopen: ["reopen", "reopened", "issue"],
  close: ["close", "closed", "issue"],
  "close-duplicate": ["close", "closed", "duplicate"],
  purge: ["remove", "removed", "TODO"],
};

export function printOutcome(outcome: Outcome, scanWarnings: readonly Warning[], flags: Flags, context: Context): void {
  const { steps, unsure, files, diff, warnings, notes, complete } = outcome;
  const dryRun = flags.dryRun ?? false;
  const json = {
    version: 1,
    dryRun,
    complete,
    steps,
    unsure,
    files,
    diff,
    warnings: [...scanWarnings, ...warnings],
    notes,
  };
  const colors = colorsFor(context.stdout, context.env);
  const asText = (): string =>
    [...listOf(outcome, flags, colors), isQuiet(context) ? "" : closingOf(outcome, dryRun, colors)]
      .filter(Boolean)
      .join("\n");
  writeResult(flags.format === "json" ? printableJson(json) : asText(), flags, context);
  printWarnings(warnings, context);
  printNotes(notes, context);
}

export function printNotes(notes: readonly string[], context: Context): void {
  for (const note of notes) notify(context, `${printable(note)}\n`);
}

/** Where a step is, and what it is about. */
export function describeStep({ action, path, line, title, issue, issueTitle }: Step): string {
  const parts = [
    issue !== null && `#${issue}`,
    path !== null && `${path}:${line ?? 1}`,
    title,
    issueTitle !== undefined && `(issue: ${issueTitle})`,
  ];
  return printable([...parts, action === "close-duplicate" && "(duplicate)"].filter(Boolean).join("  "));
}

/** Raw lines: what a new issue would be given, and its body. */
export function describeDraft({ labels, assignees, milestone, body }: Draft): string {
  const attributes = [
    `Labels: ${labels.join(", ")}`,
    assignees.length > 0 && `Assignees: ${assignees.join(", ")}`,
    milestone !== null && `Milestone: ${milestone}`,
  ];
  return `${attributes.filter(Boolean).join("   ")}\n${body}`;
}

/** Indented lines, for `--verbose`. */
export function descriptionLines(description: string, { dim }: Colors): string {
  const lines = description === "" ? [] : description.split("\n");
  return lines.map((line) => `    ${dim(printable(line))}\n`).join("");
}

/** The rows, and the diff or what stands for it. */
function listOf(outcome: Outcome, { dryRun = false, verbose }: Flags, colors: Colors): string[] {
  const abridged = dryRun && !verbose ? abridge(outcome.steps) : undefined;
  const { steps } = abridged ?? outcome;
  const verbOf = ({ action }: Step): string => VERBS[action][dryRun ? 0 : 1];
  const deedOf = (step: Step): string => verbOf(step) + (step.issue === null ? "" : ` #${step.issue}`);
  const placeOf = ({ path, line }: Step): string => (path === null ? "" : printable(`${path}:${line ?? 1}`));
  const deedWidth = widest(steps.map(deedOf));
  const placeWidth = widest(steps.map(placeOf).filter(({ length }) => length <= MAX_PLACE_WIDTH));

  const rows = steps.map((step) => {
    const { action, title, issueTitle, url, unsure, draft, description } = step;
    const place = placeOf(step).padEnd(placeWidth);
    const cells = [
      colors.green(deedOf(step).padEnd(deedWidth)),
      place && colors.cyan(place),
      printable(title),
      action === "close-duplicate" && "(duplicate)",
    ];
    const details = [
      ["issue", issueTitle === title ? undefined : issueTitle],
      ["link", url],
      ["unsure", unsure?.reason],
    ] as const;
    const more = verbose ? descriptionLines(draft ? describeDraft(draft) : description, colors) : "";
    return `${cells.filter(Boolean).join("  ")}\n${detailLines(details, colors)}${more}`;
  });
  return [rows.join(""), abridged?.rest ?? colored(outcome.diff, colors)];
}

function closingOf(outcome: Outcome, dryRun: boolean, { bold }: Colors): string {
  const { steps, files, unsure, heldBack, complete } = outcome;
  const done =
    summaryOf(outcome, dryRun) ?? (complete && unsure.length === 0 ? "Nothing to do." : "Nothing was changed.");
  const staying = unsure.length === 0 ? "" : ` ${plural(unsure.length, "unsure TODO stays", "unsure TODOs stay")}.`;
  const next = [
    dryRun && steps.length > 0 && heldBack === 0 && "To go ahead, run the same command without --dry-run.",
    !dryRun && files.length > 0 && "Review the edits, and commit them.",
  ].filter((sentence) => typeof sentence === "string");
  return [bold(done + staying), ...next].map((line) => `${line}\n`).join("");
}

function summaryOf({ steps, files }: Outcome, dryRun: boolean): string | undefined {
  if (steps.length === 0) return undefined;
  const counts = [...groupBy(steps, ({ action }) => action)].map(([action, { length }]) => {
    const [planned, done, noun] = VERBS[action];
    return `${dryRun ? planned : done} ${plural(length, noun)}`;
  });
  if (dryRun) return `Dry run: would ${counts.join(", ")}. Nothing was changed.`;
  const sentence = [...counts, ...(files.length > 0 ? [`edited ${plural(files.length, "file")}`] : [])].join(", ");
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}

function colored(diff: string, { bold, cyan, green, red }: Colors): string {
  return diff.replace(/^(?:(--- a\/|\+\+\+ b\/)|[-+@]).*/gm, (line, header: string | undefined) => {
    if (header !== undefined) return bold(line);
    return line.startsWith("@") ? cyan(line) : (line.startsWith("+") ? green : red)(line);
  });
}
