import type { Finding } from "../../scan/finding.js";
import { printableJson } from "../../text/printable.js";
import { fingerprinter, type Folders, messageWithLink, pathFromRoot } from "./finding.js";

const SEVERITIES = { note: "info", warning: "minor", error: "major" } as const;

/** A report for GitLab's Code Quality. */
export function gitlabReport(findings: readonly Finding[], folders: Folders): string {
  const fingerprintOf = fingerprinter(folders);
  const entries = findings.map((finding) => ({
    description: messageWithLink(finding),
    check_name: finding.rule.id,
    fingerprint: fingerprintOf(finding),
    severity: SEVERITIES[finding.level],
    location: { path: pathFromRoot(finding.place.path, folders), lines: { begin: finding.place.line } },
  }));
  return printableJson(entries, 2);
}
