import type { Finding, Rule } from "../../scan/finding.js";
import type { Folders } from "./finding.js";
import { githubAnnotations } from "./github.js";
import { gitlabReport } from "./gitlab.js";
import { sarifLog } from "./sarif.js";
import { findingsCsv, findingsMarkdown } from "./tables.js";

export const FINDING_FORMATS = ["github", "sarif", "gitlab", "csv", "markdown"] as const;
export type FindingFormat = (typeof FINDING_FORMATS)[number];

/** `rules` are all that were applied. */
export function formatFindings(
  format: FindingFormat,
  findings: readonly Finding[],
  folders: Folders,
  rules: readonly Rule[],
): string {
  switch (format) {
    case "github":
      return githubAnnotations(findings, folders);
    case "sarif":
      return sarifLog(findings, folders, rules);
    case "gitlab":
      return gitlabReport(findings, folders);
    case "csv":
      return findingsCsv(findings);
    case "markdown":
      return findingsMarkdown(findings);
  }
}
