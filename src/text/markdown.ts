import { printable } from "./printable.js";

/** Inline syntax, and the part of a bare address that would make it a link. */
const MARKUP = /[\\`*_[\]<>&|~$]|:(?=\/\/)|(?<=www)\./gi;
/** GitHub finds mentions and issue numbers after escapes are undone, so only a zero-width space stops it. */
const MENTION = /@(?=\w)|(?:#|\bGH-)(?=\d)/gi;

/** Text that notifies nobody and refers to no issue. */
export function withoutMentions(text: string): string {
  return text.replace(MENTION, "$&\u200b");
}

/** Someone else's text as inert Markdown. It must not begin a line, where more characters have a meaning. */
export function markdownText(text: string): string {
  return withoutMentions(printable(text)).replace(MARKUP, "\\$&");
}

/** A link where there is an address, and otherwise the text alone. */
export function markdownLink(text: string, url: string | undefined): string {
  if (url === undefined) return markdownText(text);
  const target = url.replace(/[\s()<>|\\]/g, (character) =>
    /[()]/.test(character) ? `\\${character}` : encodeURI(character),
  );
  // GitHub looks for no mentions inside a link.
  return `[${printable(text).replace(MARKUP, "\\$&")}](${target})`;
}

/** The first row is the header. Cells are Markdown already. */
export function markdownTable([header = [], ...rows]: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
