import type { Cut } from "../cut.js";
import type { Site } from "../site.js";
import { ASCIIDOC_GUARDS } from "./asciidoc.js";
import { CONTENT_GUARDS } from "./content.js";
import { DOCUMENTATION_GUARDS } from "./documentation.js";
import { EMBEDDED_GUARDS } from "./embedded.js";
import { HEADER_GUARDS } from "./header.js";
import { LINE_GUARDS } from "./lines.js";
import { MACRO_GUARDS } from "./macros.js";
import { MARKUP_GUARDS } from "./markup.js";
import { TOKEN_GUARDS } from "./tokens.js";

const GUARDS = [
  ...CONTENT_GUARDS,
  ...DOCUMENTATION_GUARDS,
  ...EMBEDDED_GUARDS,
  ...TOKEN_GUARDS,
  ...MARKUP_GUARDS,
  ...LINE_GUARDS,
  ...MACRO_GUARDS,
  ...ASCIIDOC_GUARDS,
  ...HEADER_GUARDS,
];

/** Passes a cut through every guard. Gives the cut that keeps the program's meaning, or the reason why none does. */
export function judge(site: Site, proposed: Cut): Cut | string {
  let cut = proposed;
  for (const guard of GUARDS) {
    const verdict = guard(site, cut);
    if (typeof verdict === "string") return verdict;
    cut = verdict ?? cut;
  }
  return cut;
}
