import type { Todo } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import { headline } from "../../output/labels.js";
import { type Site, sourceUrl } from "../../output/links.js";
import { markdownLink, markdownTable, markdownText } from "../../text/markdown.js";
import { formatCount } from "../../text/plural.js";
import type { Step } from "../../reporter/outcome.js";
import type { Result, Review } from "../result.js";
import { describeReview, describeSync, describeUnsure, nameOfStep, titlesOf } from "./wording.js";

/** GitHub drops a step's whole summary if it is over 1 MiB. The rest is room for what is not a table's row. */
const MAX_SUMMARY_ROW_BYTES = 900_000;
/** GitHub takes 65,536 characters, and a reader fewer. */
const MAX_COMMENT_ROW_BYTES = 30_000;
const MAX_CELL_CHARACTERS = 500;
const MAX_LINES = 10;
/** An error quotes the server, and its advice comes last. */
const MAX_SENTENCE_CHARACTERS = 3000;

/** Cells are Markdown. */
interface Table {
  title: string;
  header: string[];
  rows: string[][];
}

/** The job summary. */
export function summaryOf(result: Result): string {
  const { errors, runWarning, notes, pullRequest, review, steps, unsure, warnings } = result;
  const paragraphs = [
    "## issue-scan",
    ...errors.map((error) => `**Failed:** ${sentence(error)}`),
    review ? describeReview(review) : describeSync(result),
    pullRequest && `They wait in ${markdownLink(`pull request #${pullRequest.number}`, pullRequest.url)}.`,
    describeUnsure(result),
    runWarning && `**Warning:** ${sentence(runWarning)}`,
    ...notes.map((note) => `**Note:** ${sentence(note)}`),
  ];
  const tables = [
    ...(review ? reviewTables(review) : []),
    ...[...groupBy(steps, ({ action }) => action)].map(([action, group]) => ({
      title: nameOfStep(action, result),
      header: ["Issue", "TODO", "Where"],
      rows: group.map(stepRow),
    })),
    {
      title: "Unsure",
      header: ["Issue", "TODO", "Where", "Why it stays", "Lines that would go"],
      rows: unsure.map(unsureRow),
    },
    {
      title: "Warnings",
      header: ["Where", "Warning"],
      rows: warnings.map(({ path, line, message }) => [cell(`${path}:${line}`), cell(message)]),
    },
  ];
  return `${[...paragraphs.filter(Boolean), ...fitted(tables, MAX_SUMMARY_ROW_BYTES)].join("\n\n")}\n`;
}

/** The body of the comment on a pull request. */
export function reviewMarkdown(review: Review): string {
  return `${[describeReview(review), ...fitted(reviewTables(review), MAX_COMMENT_ROW_BYTES)].join("\n\n")}\n`;
}

function reviewTables({ added, removed, problems, before, after }: Review): Table[] {
  const row = (todo: Todo, site: Site): string[] => [
    cell(headline(todo)),
    markdownLink(`${todo.path}:${todo.line}`, sourceUrl(site, todo)),
  ];
  return [
    {
      title: "Problems",
      header: ["Problem", "TODO", "Where"],
      rows: problems.map(({ message, link, issueTitle, place }) => [
        markdownLink(message, link) + (issueTitle === undefined ? "" : ` (issue: ${cell(issueTitle)})`),
        ...row(place, after),
      ]),
    },
    { title: "Added", header: ["TODO", "Where"], rows: added.map((todo) => row(todo, after)) },
    { title: "Removed", header: ["TODO", "Where"], rows: removed.map((todo) => row(todo, before)) },
  ];
}

function stepRow(step: Step): string[] {
  const { issue, url, path, line } = step;
  return [
    issue === null ? "" : markdownLink(`#${issue}`, url ?? undefined),
    cell(titlesOf(step)),
    path === null ? "" : cell(`${path}:${line ?? 1}`),
  ];
}

function unsureRow(step: Step): string[] {
  const { reason = "", lines = [] } = step.unsure ?? {};
  const shown = lines.slice(0, MAX_LINES).map((line) => cell(line.trim()));
  return [...stepRow(step), cell(reason), [...shown, ...(lines.length > MAX_LINES ? ["…"] : [])].join("<br>")];
}

/** Each table that has rows gets an equal share of the bytes, and says how many rows it leaves out. */
function fitted(tables: readonly Table[], maxBytes: number): string[] {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  return filled.flatMap(({ title, header, rows }) => {
    let room = maxBytes / filled.length;
    const shown = rows.filter((row) => (room -= Buffer.byteLength(`| ${row.join(" | ")} |\n`)) >= 0);
    const hidden = rows.length - shown.length;
    return [
      `### ${title} (${formatCount(rows.length)})`,
      markdownTable([header, ...shown]).trimEnd(),
      ...(hidden > 0 ? [`And ${formatCount(hidden)} more, which the job's log lists.`] : []),
    ];
  });
}

function cell(text: string, limit = MAX_CELL_CHARACTERS): string {
  return markdownText(text.length > limit ? `${text.slice(0, limit)}…` : text);
}

/** Our messages quote paths and inputs, so they are escaped like any text, and lose their own backticks. */
function sentence(message: string): string {
  return cell(message.replaceAll("\n", " ").replaceAll("`", '"'), MAX_SENTENCE_CHARACTERS);
}
