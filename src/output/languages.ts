import type { Language } from "../lexer/language.js";

/** A language as `issue-scan languages` lists it. */
export interface LanguageEntry {
  id: string;
  name: string;
  extensions: readonly string[];
  fileNames: readonly string[];
  interpreters: readonly string[];
}

export function listLanguages(languages: readonly Language[]): LanguageEntry[] {
  return languages
    .map(({ id, name, extensions = [], fileNames = [], interpreters = [] }) => ({
      id,
      name,
      extensions,
      fileNames,
      interpreters,
    }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function languagesAsText(entries: readonly LanguageEntry[]): string[] {
  const width = Math.max(...entries.map(({ id }) => id.length));
  return entries.map((entry) => `${entry.id.padEnd(width)}  ${pickedBy(entry).join(" ")}`);
}

/** The table in docs/languages.md. */
export function languagesAsMarkdown(entries: readonly LanguageEntry[]): string[] {
  const row = (entry: LanguageEntry): string =>
    `| ${entry.name} | \`${entry.id}\` | ${pickedBy(entry)
      .map((name) => `\`${name}\``)
      .join(" ")} |`;
  return ["| Language | Id | Picked by |", "| --- | --- | --- |", ...entries.map(row)];
}

function pickedBy({ extensions, fileNames, interpreters }: LanguageEntry): string[] {
  return [...extensions, ...fileNames, ...interpreters.map((name) => `#!${name}`)];
}
