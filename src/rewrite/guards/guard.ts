import type { ParsedFile } from "../../scan/parser.js";
import type { Cut } from "../cut.js";
import type { Site } from "../site.js";

/** Gives the reason why a TODO must stay, a cut to use in place of the one proposed, or nothing if that one is safe. */
export type Guard = (site: Site, cut: Cut) => string | Cut | undefined;

export const JAVASCRIPT = ["javascript", "typescript", "tsx"];
export const C_FAMILY = ["c", "cpp", "objective-c", "cuda", "glsl", "hlsl", "metal"];
export const STYLESHEETS = ["css", "scss", "sass", "less", "stylus"];
export const MARKDOWN = ["markdown", "mdx", "r-markdown"];

/** Limits a guard to the comments of some languages. */
export function only(languages: readonly string[], guard: Guard): Guard {
  return (site, cut) => (languages.includes(site.language) ? guard(site, cut) : undefined);
}

/** Limits a guard to the files of some languages, whatever they embed: a recipe's comments are the shell's. */
export function onlyInFiles(languages: readonly string[], guard: Guard): Guard {
  return (site, cut) => (languages.includes(site.file.language.id) ? guard(site, cut) : undefined);
}

/** Makes a question about a whole file cost its time once, however many TODOs ask it. */
export function oncePerFile<Answer>(ask: (file: ParsedFile) => Answer): (file: ParsedFile) => Answer {
  const answers = new WeakMap<ParsedFile, { answer: Answer }>();
  return (file) => {
    const known = answers.get(file) ?? { answer: ask(file) };
    answers.set(file, known);
    return known.answer;
  };
}
