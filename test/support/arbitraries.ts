import fc from "fast-check";
import { LANGUAGE_FIXTURES } from "./fixtures.js";

/** Set FUZZ_RUNS and FUZZ_SEED for a longer or a different search. */
export const fuzzing = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
});

const SYNTAX = [
  ..."\"'`\\/#%;!?$@&*<>=()[]{}|~-:.,_ \t\né",
  ...[
    "\n",
    "\n\n",
    "//",
    "/*",
    "*/",
    "--",
    "<!--",
    "-->",
    "(*",
    "*)",
    "{-",
    "-}",
    '"""',
    "'''",
    "${",
    "#{",
    "$(",
    "<<A",
    "\nA\n",
  ],
  ...[" TODO: a", " todo(#1): b", "@fixme c", "x", "1"],
];

/** Text that is dense in a language's own syntax: slices of its fixtures, shuffled with common delimiters. */
export function syntaxSoup(id) {
  const sample = LANGUAGE_FIXTURES.filter((fixture) => fixture.id === id)
    .map(({ source }) => source)
    .join("");
  const characters = [...sample];
  const slice = fc
    .tuple(fc.nat(characters.length), fc.integer({ min: 1, max: 60 }))
    .map(([start, length]) => characters.slice(start, start + length).join(""));
  return fc
    .array(fc.oneof(slice, fc.constantFrom(...SYNTAX)), { maxLength: 40, size: "max" })
    .map((parts) => parts.join(""));
}
