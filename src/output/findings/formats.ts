import type { Finding, Rule } from "../../scan/finding.js";
import type { Folders } from "./finding.js";

export const FINDING_FORMATS = ["github", "sarif", "gitlab", "csv", "markdown"] as const;
export type FindingFormat = (typeof FINDING_FORMATS)[number];

/** Loads only the format that is asked for. `rules` are all that were applied. */
export async function formatFindings(
  format: FindingFormat,
  findings: readonly Finding[],
  folders: Folders,
  rules: readonly Rule[],
): Promise<string> {
  switch (format) {
    case "github":
      return (await import("./github.js")).githubAnnotations(findings, folders);
    case "sarif":
      return (await import("./sarif.js")).sarifLog(findings, folders, rules);
    case "gitlab":
      return (await import("./gitlab.js")).gitlabReport(findings, folders);
    case "csv":
      return (await import("./tables.js")).findingsCsv(findings);
    case "markdown":
      return (await import("./tables.js")).findingsMarkdown(findings);
  }
}
