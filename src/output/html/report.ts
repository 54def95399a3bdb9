import { createHash } from "node:crypto";
import { isOverdue } from "../../comments/todo.js";
import type { ListedTodo } from "../listing/listed-todo.js";
import { referenceLabel, shortCommit } from "../labels.js";
import { issueUrl, type Site, sourceUrl } from "../links.js";
import type { Listing } from "../listing/listing.js";
import { plural } from "../../text/plural.js";
import { printable, printableJson, printableLines } from "../../text/printable.js";
import { abridge, summaryOf } from "../summary.js";
import type { PageData, Row } from "./data.js";
import body from "./page/body.html?inline-text";
import script from "./page/main.ts?inline-text";
import style from "./page/style.css?inline-text";

/** One page with all that it needs. The TODOs are in it only as JSON, and the script sets them only as text. */
export function htmlReport(listing: Listing, site: Site | undefined, project: string): string {
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; base-uri 'none'; form-action 'none'`;
  const data = printableJson(pageData(listing, site, project)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>TODOs</title>
<style>${style}</style>
</head>
<body>
${body}<script type="application/json" id="data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

function pageData(listing: Listing, site: Site | undefined, project: string): PageData {
  const { entries, files, paths, filters, today, blamed } = listing;
  const about = [
    today,
    site?.commit ? `commit ${shortCommit(site.commit)}` : "",
    `${plural(files.scanned, "file")} scanned${paths.length > 0 ? ` in ${abridge(paths)}` : ""}`,
    filters.join(" "),
  ].filter((phrase) => phrase !== "");
  const rows = entries.map((entry) => rowOf(entry, site, today));
  return { project, about, summary: summaryOf(listing), today, blamed, rows };
}

function rowOf(entry: ListedTodo, site: Site | undefined, today: string): Row {
  const { line, tag, due, issue, blame } = entry;
  return {
    ...{ line, tag, due, issue },
    owners: entry.owners.map(printable),
    people: entry.people?.map(printable),
    labels: entry.labels.map(printable),
    path: printable(entry.path),
    title: printable(entry.title),
    description: printableLines(entry.description),
    // The page gets passed around, and has no use for addresses.
    blame: blame && { ...blame, email: null },
    source: sourceUrl(site, entry),
    issues: [
      ...entry.references.map((reference) => ({ label: referenceLabel(reference), url: issueUrl(site, reference) })),
      ...entry.external.map((label) => ({ label: printable(label) })),
    ],
    overdue: isOverdue(entry, today),
  };
}
