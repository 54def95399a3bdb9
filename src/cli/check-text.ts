// The result of `check`, for a person.
import type { Todo } from "../comments/todo.js";
import type { Colors } from "../output/colors.js";
import { detailLines } from "../output/details.js";
import { NO_TITLE } from "../output/labels.js";
import type { CheckOutcome, Problem } from "../reporter/check.js";
import { plural } from "../text/plural.js";
import { printable } from "../text/printable.js";
import { descriptionLines } from "./summary.js";

interface Style {
  colors: Colors;
  verbose: boolean;
  quiet: boolean;
}

export function checkText(outcome: CheckOutcome, checked: readonly Todo[], style: Style): string {
  const rows = [...outcome.problems, ...outcome.warnings].map((finding) => rowOf(finding, style));
  return [rows.join(""), style.quiet ? "" : closingOf(outcome, checked, style.colors)].filter(Boolean).join("\n");
}

/** Only its first line starts at the margin, so that an editor or `grep` finds one line for each problem. */
function rowOf({ level, place, message, link, issueTitle }: Problem, { colors, verbose }: Style): string {
  const { path, line, tag, title, description } = place;
  const what = level === "error" ? colors.red(printable(message)) : colors.yellow(`warning: ${printable(message)}`);
  return [
    `${colors.cyan(printable(`${path}:${line}:`))} ${what}\n`,
    detailLines([[tag, title || NO_TITLE]], colors),
    verbose ? descriptionLines(description, colors) : "",
    detailLines(
      [
        ["issue", issueTitle === title ? undefined : issueTitle],
        ["link", link],
      ],
      colors,
    ),
  ].join("");
}

function closingOf({ problems, warnings }: CheckOutcome, checked: readonly Todo[], { bold }: Colors): string {
  const findings = [...problems, ...warnings];
  const count = problems.length === 0 ? "No problems" : plural(problems.length, "problem");
  const besides = warnings.length === 0 ? "" : ` and ${plural(warnings.length, "warning")}`;
  // With --since, an old TODO that has come due is not among those that were checked.
  const total = new Set([...checked, ...findings.map(({ place }) => place)]).size;
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const steps = rules.map(({ summary, help }) => (rules.length > 1 ? `- ${summary}. ${help}` : help));
  return [bold(`${count}${besides} in ${plural(total, "TODO")}.`), ...steps].map((line) => `${line}\n`).join("");
}
