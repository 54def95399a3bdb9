import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Colours for a terminal, and plain text elsewhere. `FORCE_COLOR` and `NO_COLOR` overrule that, in this order. */
export function colorsFor(stream: { isTTY?: boolean }, env: Readonly<Record<string, string | undefined>>): Colors {
  if (env.FORCE_COLOR) return picocolors.createColors(!["0", "false"].includes(env.FORCE_COLOR));
  return picocolors.createColors(stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb");
}
