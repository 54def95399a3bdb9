import { isOverdue } from "../comments/todo.js";
import type { Finding, Rule } from "../scan/finding.js";
import { headline } from "./labels.js";
import { issueUrl, type Site } from "./links.js";
import type { Listing } from "./listing/listing.js";

/** Each tag is a rule, so that a tool can show one and hide another. */
export function ruleForTag(tag: string): Rule {
  return {
    id: tag.toLowerCase(),
    summary: `${tag} comment`,
    help: `A ${tag} comment marks work that is still to be done. Do it and remove the comment, or track it in an issue.`,
  };
}

export function todoFindings({ entries, today }: Listing, site: Site | undefined): Finding[] {
  return entries.map((entry) => ({
    rule: ruleForTag(entry.tag),
    level: isOverdue(entry, today) ? "warning" : "note",
    message: headline(entry) + (entry.description && `\n${entry.description}`),
    place: entry,
    link: issueUrl(site, entry.references[0]),
  }));
}
