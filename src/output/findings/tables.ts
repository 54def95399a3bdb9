import type { Finding } from "../../scan/finding.js";
import { markdownLink, markdownTable, markdownText } from "../../text/markdown.js";
import { csv } from "../csv.js";

export function findingsCsv(findings: readonly Finding[]): string {
  return csv([
    ["path", "line", "column", "level", "rule", "message", "link"],
    ...findings.map(({ place, level, rule, message, link }) => [
      ...[place.path, place.line, place.column],
      ...[level, rule.id, message, link],
    ]),
  ]);
}

export function findingsMarkdown(findings: readonly Finding[]): string {
  if (findings.length === 0) return "No problems found.\n";
  return markdownTable([
    ["Where", "Problem", "Details"],
    ...findings.map(({ place, rule, message, link, issueTitle }) => [
      markdownText(`${place.path}:${place.line}`),
      markdownLink(rule.summary, link),
      markdownText(issueTitle === undefined ? message : `${message} ("${issueTitle}")`),
    ]),
  ]);
}
