import type { Finding } from "../../scan/finding.js";
import { printable, printableLines } from "../../text/printable.js";
import { type Folders, messageWithLink, pathFromRoot } from "./finding.js";

const COMMANDS = { note: "notice", warning: "warning", error: "error" } as const;

/** One annotation for each finding. */
export function githubAnnotations(findings: readonly Finding[], folders: Folders): string {
  return findings
    .map((finding) => {
      const { path, line, column } = finding.place;
      const properties = { file: pathFromRoot(path, folders), line, col: column, title: finding.rule.summary };
      return workflowCommand(COMMANDS[finding.level], messageWithLink(finding), properties);
    })
    .join("");
}

/** One line for GitHub's runner. Neither the message nor a property can end it or start another command. */
export function workflowCommand(
  name: string,
  message: string,
  properties: Readonly<Record<string, string | number>> = {},
): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${printable(String(value).replace(/[%\r\n:,]/g, encodeURIComponent))}`,
  );
  const text = printableLines(message).replace(/[%\n]/g, encodeURIComponent);
  return `::${name}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${text}\n`;
}
