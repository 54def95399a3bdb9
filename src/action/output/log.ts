import type { Todo } from "../../comments/todo.js";
import { messageWithLink } from "../../output/findings/finding.js";
import { githubAnnotations, workflowCommand } from "../../output/findings/github.js";
import { headline } from "../../output/labels.js";
import { ruleForTag } from "../../output/todo-findings.js";
import type { Step } from "../../reporter/outcome.js";
import type { Finding } from "../../scan/finding.js";
import { plural } from "../../text/plural.js";
import { printable, withoutWorkflowCommands } from "../../text/printable.js";
import type { Result, Review } from "../result.js";
import { describeReview, describeSync, describeUnsure, nameOfStep, titlesOf } from "./wording.js";

/** GitHub shows so many annotations of a level for a step, and drops the rest without a word. */
const MAX_ANNOTATIONS = 10;
const PROPERTIES = { title: "issue-scan" };

/** What the step prints: everything as plain lines, then the annotations. */
export function logOf(result: Result): string {
  const { steps, unsure, review, warnings, pullRequest, notes, runWarning, errors } = result;
  const lines = [
    ...steps.map((step) => `${nameOfStep(step.action, result)}: ${describeStep(step)}`),
    ...unsure.map((step) => `Unsure: ${describeStep(step)}  ${step.unsure?.reason ?? ""}`),
    ...(review ? reviewLines(review) : []),
    ...warnings.map(({ path, line, message }) => `warning: ${path}:${line}: ${message}`),
    describeSync(result),
    describeUnsure(result),
    pullRequest && `Pull request: ${pullRequest.url}`,
    ...notes.flatMap((note) => note.split("\n")),
  ];
  return [
    withoutWorkflowCommands(lines.map((line) => (line === undefined ? "" : `${printable(line)}\n`)).join("")),
    ...errors.map((error) => workflowCommand("error", error, PROPERTIES)),
    runWarning === undefined ? "" : workflowCommand("warning", runWarning, PROPERTIES),
    review ? annotationsOf(review) : "",
  ].join("");
}

function describeStep(step: Step): string {
  const { issue, path, line, url } = step;
  const parts = [issue !== null && `#${issue}`, path !== null && `${path}:${line ?? 1}`, titlesOf(step), url];
  return parts.filter(Boolean).join("  ");
}

function reviewLines(review: Review): string[] {
  const at = ({ path, line }: Todo): string => `${path}:${line}`;
  return [
    ...review.added.map((todo) => `Added: ${at(todo)}  ${headline(todo)}`),
    ...review.removed.map((todo) => `Removed: ${at(todo)}  ${headline(todo)}`),
    ...review.problems.map((problem) => `Problem: ${at(problem.place)}  ${messageWithLink(problem)}`),
    describeReview(review),
  ];
}

function annotationsOf({ added, problems, after }: Review): string {
  const capped = (findings: readonly Finding[], level: string, noun: string): string => {
    if (findings.length <= MAX_ANNOTATIONS) return githubAnnotations(findings, after);
    const shown = findings.slice(0, MAX_ANNOTATIONS - 1);
    const rest = `${plural(findings.length - shown.length, `more ${noun}`)} are listed in the job summary.`;
    return githubAnnotations(shown, after) + workflowCommand(level, rest, PROPERTIES);
  };
  return capped(problems, "error", "problem") + capped(added.map(asFinding), "notice", "new TODO");
}

function asFinding(todo: Todo): Finding {
  const rule = { ...ruleForTag(todo.tag), summary: `New ${todo.tag}` };
  return { rule, level: "note", message: headline(todo), place: todo };
}
