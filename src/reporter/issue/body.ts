import { UserError } from "../../errors.js";
import { markdownLink, markdownText, withoutMentions } from "../../text/markdown.js";
import { printable } from "../../text/printable.js";
import { withoutMarkers } from "../../trackers/marker.js";
import type { RepoTodo } from "../repo-todo.js";
import { cutAtWord, headlineOf } from "./title.js";

const DEFAULT_TEMPLATE = "{{description}}\n\n{{location}}\n\n{{snippet}}";
const TEMPLATE_WITH_OWNERS = "{{description}}\n\n{{location}}, owned by {{owners}}\n\n{{snippet}}";
/** Anywhere else a fence would be none, and the code in it could mention people. */
const SNIPPET_PLACEHOLDER = /\s*(\{\{\s*snippet\s*\}\})\s*/g;
const PLACEHOLDER = /\{\{\s*([^{}\s]*)\s*\}\}/g;
const PLACEHOLDERS = [
  "title",
  "description",
  "tag",
  "path",
  "line",
  "permalink",
  "location",
  "owners",
  "snippet",
] as const;
type Placeholder = (typeof PLACEHOLDERS)[number];

/** Together these leave room for the marker, and for what people add, within GitHub's 65,536 characters. */
const MAX_DESCRIPTION = 16_000;
const MAX_OWNERS = 500;
const MAX_TEXT = 45_000;
const SNIPPET = { above: 2, below: 5, lines: 30, width: 800 };
/** A plain web address is left to become a link, as it shows where it leads. */
const ADDRESS = /(?<!\S)(https?:\/\/[a-z\d.-]+\/[\w./%?=&#:+,-]*)(?!\S)/;

export function checkTemplate(template = DEFAULT_TEMPLATE): void {
  const unknown = [...template.matchAll(PLACEHOLDER)].find(([, name]) => !isPlaceholder(name));
  if (!unknown) return;
  throw new UserError(
    `"template" in the config has the unknown placeholder ${unknown[0]}.\nThere are ${PLACEHOLDERS.join(", ")}.`,
  );
}

/** The visible text of our section of an issue. */
export function describeTodo(item: RepoTodo, ownTemplate?: string): string {
  const { todo, path, permalink } = item;
  const template = ownTemplate ?? (todo.owners.length > 0 ? TEMPLATE_WITH_OWNERS : DEFAULT_TEMPLATE);
  const { title, description } = headlineOf(todo);
  const line = /#L(\d+)/.exec(permalink ?? "")?.[1] ?? String(todo.line);
  const values: Record<Placeholder, string> = {
    title: paragraph(title),
    description: paragraph(cutAtWord(description, MAX_DESCRIPTION)),
    tag: paragraph(todo.tag),
    path: paragraph(path),
    line,
    permalink: permalink ?? "",
    location: `${paragraph(todo.tag)} in ${markdownLink(`${path}:${line}`, permalink)}`,
    owners: paragraph(cutAtWord(todo.owners.join(", "), MAX_OWNERS)),
    snippet: snippetOf(item),
  };
  const text = template
    .replace(SNIPPET_PLACEHOLDER, "\n\n$1\n\n")
    .replace(PLACEHOLDER, (written, name: string) => (isPlaceholder(name) ? values[name] : written));
  return withoutMarkers(cutAtWord(text.trim(), MAX_TEXT));
}

function isPlaceholder(name: string | undefined): name is Placeholder {
  return PLACEHOLDERS.some((known) => known === name);
}

/** Lines of inert Markdown, none of which starts a heading, a list or a rule. */
function paragraph(text: string): string {
  const escapeStart = (line: string): string => line.replace(/^[#+=:-]|(?<=^\d+)[.)](?=\s|$)/, "\\$&");
  const escapePart = (part: string, index: number): string => (index % 2 === 0 ? markdownText(part) : part);
  return text
    .split("\n")
    .map((line) => escapeStart(line.split(ADDRESS).map(escapePart).join("").trim()))
    .join("\n");
}

/** The code as it is. A tracker looks for no mention and no issue's number inside a fence. */
function snippetOf(item: RepoTodo): string {
  const { todo, lines } = item.inCell ?? item;
  const start = Math.max(todo.line - 1 - SNIPPET.above, 0);
  const end = Math.min(todo.endLine + SNIPPET.below, start + SNIPPET.lines);
  const shown = lines
    .slice(start, end)
    .map((line) => cutAtWord(line, SNIPPET.width).split("\t").map(printable).join("\t"));
  const code = shown.join("\n").replace(/^\n+/, "").trimEnd();
  const fence = backticksAround(code, 3);
  return `${fence}${todo.language}\n${code}\n${fence}`;
}

export function codeSpan(text: string): string {
  const fence = backticksAround(text, 1);
  const space = fence.length > 1 ? " " : "";
  return fence + space + withoutMentions(printable(text)) + space + fence;
}

/** Longer than any run of them in the text. */
function backticksAround(text: string, least: number): string {
  return "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}
