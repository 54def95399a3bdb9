import { printable } from "../text/printable.js";
import type { Colors } from "./colors.js";

/** A label, and the text that goes with it. One with no text is left out. */
export type Detail = readonly [label: string, text: string | null | undefined];

const INDENT = "    ";
const LABEL_WIDTH = "unsure:".length;

/** The lines under a row, with their texts in one column. */
export function detailLines(details: readonly Detail[], { dim }: Colors): string {
  return details
    .flatMap(([label, text]) =>
      (text ? text.split("\n") : []).map((line, index) => {
        const lead = index === 0 ? `${printable(label)}:` : "";
        return `${INDENT}${dim(lead.padEnd(LABEL_WIDTH))} ${printable(line)}\n`;
      }),
    )
    .join("");
}
