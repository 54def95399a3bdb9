import { picocolors } from "../files/lazy.js";

const PLAIN = { bold: String, dim: String, cyan: String, green: String, magenta: String, red: String, yellow: String };

export type Colors = Record<keyof typeof PLAIN, (text: string) => string>;

/** Colours for a terminal, and plain text elsewhere. `FORCE_COLOR` and `NO_COLOR` overrule that, in this order. */
export function colorsFor(stream: { isTTY?: boolean }, env: Readonly<Record<string, string | undefined>>): Colors {
  const wanted = env.FORCE_COLOR
    ? !["0", "false"].includes(env.FORCE_COLOR)
    : stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
  return wanted ? picocolors().createColors(true) : PLAIN;
}
