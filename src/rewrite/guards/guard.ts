import type { Traits } from "../../lexer/traits.js";
import type { ParsedFile } from "../../scan/parser.js";
import type { Cut } from "../cut.js";
import type { Site } from "../site.js";

/** Gives the reason why a TODO must stay, a cut to use in place of the one proposed, or nothing if that one is safe. */
export type Guard = (site: Site, cut: Cut) => string | Cut | undefined;

/** Limits a guard to the comments of languages that have a trait, or one value of it. */
export function only<Name extends keyof Traits>(trait: Name, guard: Guard, value?: Traits[Name]): Guard {
  return (site, cut) => (site.traits[trait] === (value ?? true) ? guard(site, cut) : undefined);
}

/** Limits a guard to the files of languages that have a trait, whatever they embed: a recipe's comments are the shell's. */
export function onlyInFiles(trait: keyof Traits, guard: Guard): Guard {
  return (site, cut) => (site.file.language.traits?.[trait] ? guard(site, cut) : undefined);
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
