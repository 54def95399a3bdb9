import type { Todo } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import { headline } from "../../output/labels.js";
import { type Site, sourceUrl } from "../../output/links.js";
import { markdownLink, markdownTable, markdownText } from "../../text/markdown.js";
import { formatCount } from "../../text/plural.js";
import type { Step } from "../../reporter/outcome.js";
import type { Result, Review } from "../result.js";
import { describeReview, describeSync, nameOfStep } from "./wording.js";

/** GitHub drops a step's whole summary if it is over 1 MiB. The rest is room for what is not a table's row. */
const MAX_SUMMARY_ROW_BYTES = 900_000;
/** GitHub takes 65,536 characters, and a reader fewer. */
const MAX_COMMENT_ROW_BYTES = 30_000;
const MAX_CHARACTERS = 500;

/** Cells are Markdown. */
interface Table {
  title: string;
  header: string[];
  rows: string[][];
}

/** The job summary. */
export function summaryOf(result: Result): string {
  const { errors, mishap, notes, pullRequest, review, steps, warnings } = result;
  const paragraphs = [
    "## issue-scan",
    ...errors.map((error) => `**Failed:** ${sentence(error)}`),
    review ? describeReview(review) : describeSync(result),
    pullRequest && `They wait in ${markdownLink(`pull request #${pullRequest.number}`, pullRequest.url)}.`,
    mishap && `**Warning:** ${sentence(mishap)}`,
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
      rows: problems.map(({ message, link, place }) => [markdownLink(message, link), ...row(place, after)]),
    },
    { title: "Added", header: ["TODO", "Where"], rows: added.map((todo) => row(todo, after)) },
    { title: "Removed", header: ["TODO", "Where"], rows: removed.map((todo) => row(todo, before)) },
  ];
}

function stepRow({ issue, url, title, path, line }: Step): string[] {
  return [
    issue === null ? "" : markdownLink(`#${issue}`, url ?? undefined),
    cell(title),
    path === null ? "" : cell(`${path}:${line ?? 1}`),
  ];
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

function cell(text: string): string {
  return markdownText(text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text);
}

/** Our messages quote paths and inputs, so they are escaped like any text, and lose their own backticks. */
function sentence(message: string): string {
  return cell(message.replaceAll("\n", " ").replaceAll("`", '"'));
}
