import { isOverdue } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import { dayOf } from "../text/dates.js";
import type { ListedTodo } from "./listing/listed-todo.js";
import { dueLabel, NO_TITLE, referenceLabel } from "./labels.js";
import { issueUrl, type Site, sourceUrl } from "./links.js";
import type { Listing } from "./listing/listing.js";
import { markdownLink, markdownText } from "../text/markdown.js";
import { plural } from "../text/plural.js";

/** A TODO.md, with a section for each tag. It has no date or file count, so an unchanged tree gives the same page. */
export function todoMarkdown({ entries, filters, today }: Listing, site: Site | undefined): string {
  const scope = filters.length > 0 ? ` (${markdownText(filters.join(" "))})` : "";
  const sections = [...groupBy(entries, ({ tag }) => tag)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([tag, group]) => `\n## ${markdownText(tag)}\n\n${group.map((entry) => item(entry, site, today)).join("")}`);
  return `# TODOs\n\n${plural(entries.length, "TODO")}${scope}.\n${sections.join("")}`;
}

function item(entry: ListedTodo, site: Site | undefined, today: string): string {
  const { path, line, title, description, references, external, owners, due, blame } = entry;
  const place = markdownLink(`${path}:${line}`, sourceUrl(site, entry));
  const notes = [
    ...references.map((reference) => markdownLink(referenceLabel(reference), issueUrl(site, reference))),
    ...[...external, ...owners].map(markdownText),
    ...(due === null ? [] : [dueLabel(due, isOverdue(entry, today))]),
    ...(blame?.author ? [`written by ${markdownText(blame.author)} on ${dayOf(blame.date)}`] : []),
  ];
  const heading = `${place}: ${markdownText(title || NO_TITLE)}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
  const body = description && `\\\n  ${atLineStart(markdownText(description.replaceAll("\n", " ")))}`;
  return `- ${atLineStart(heading)}${body}\n`;
}

/** Escapes what would open a heading, a list or a rule. */
function atLineStart(markdown: string): string {
  return markdown.trimStart().replace(/^(?=[#+=:-])|(?<=^\d+)(?=[.)])/, "\\");
}
