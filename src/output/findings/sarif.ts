import manifest from "../../../package.json" with { type: "json" };
import type { Finding, Rule } from "../../scan/finding.js";
import { printableJson } from "../../text/printable.js";
import { urlPath } from "../../text/url-path.js";
import { fingerprinter, type Folders, messageWithLink, pathFromRoot } from "./finding.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

/** A SARIF 2.1.0 log with all that GitHub's code scanning requires. `rules` are listed even if nothing broke them. */
export function sarifLog(findings: readonly Finding[], folders: Folders, rules: readonly Rule[]): string {
  const rulesById = new Map([...rules, ...findings.map(({ rule }) => rule)].map((rule) => [rule.id, rule]));
  const fingerprintOf = fingerprinter(folders);
  const results = findings.map((finding) => ({
    ruleId: finding.rule.id,
    level: finding.level,
    message: { text: plainMessage(messageWithLink(finding)) },
    locations: [{ physicalLocation: locationOf(finding, folders) }],
    // The one fingerprint that GitHub reads.
    partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
  }));
  const driver = { name: manifest.name, version: manifest.version, rules: [...rulesById.values()].map(describeRule) };
  const run = { tool: { driver }, columnKind: "unicodeCodePoints", results };
  return printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, 2);
}

function describeRule({ id, summary, help }: Rule): object {
  return { id, shortDescription: { text: summary }, fullDescription: { text: help }, help: { text: help } };
}

function locationOf({ place: { path, line, column, tag } }: Finding, folders: Folders): object {
  return {
    artifactLocation: { uri: urlPath(pathFromRoot(path, folders)) },
    region: { startLine: line, startColumn: column, endLine: line, endColumn: column + Array.from(tag).length },
  };
}

/** Even a plain SARIF message has `{0}` for placeholders and `[text](target)` for links. */
function plainMessage(text: string): string {
  const withoutLinks = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return withoutLinks.replace(/[{}]/g, "$&$&");
}
