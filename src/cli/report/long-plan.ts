// A dry run that would file more issues than anyone reads through.
import { posix } from "node:path";
import { groupBy } from "../../groups.js";
import type { Step } from "../../reporter/outcome.js";
import { plural } from "../../text/plural.js";
import { printable } from "../../text/printable.js";

const LONG = 25;
const SAMPLES = 10;
const MAX_FOLDERS = 10;

/** The steps to list, and what stands for the rest and for the diff. Steps that change an existing issue all stay. */
export function abridge(steps: readonly Step[]): { steps: Step[]; rest: string } | undefined {
  const creates = steps.filter(({ action }) => action === "create");
  if (creates.length <= LONG) return undefined;
  // Neighbours are often alike, so the samples are spread out.
  const samples = creates.filter((_, index) => index % Math.floor(creates.length / SAMPLES) === 0).slice(0, SAMPLES);
  const folders = [...groupBy(creates, ({ path }) => posix.dirname(path ?? "."))].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const row = (count: number, name: string): string =>
    `  ${String(count).padStart(String(creates.length).length)}  ${name}`;
  const others = folders.slice(MAX_FOLDERS);
  const lines = [
    `The ${creates.length} new issues, of which ${SAMPLES} are listed above, by folder:`,
    ...folders.slice(0, MAX_FOLDERS).map(([name, { length }]) => row(length, printable(name))),
    ...(others.length > 0
      ? [row(others.flatMap(([, group]) => group).length, `in ${plural(others.length, "other folder")}`)]
      : []),
    "Add -v to see every issue with its body, and the diff.",
  ];
  return {
    steps: [...samples, ...steps.filter(({ action }) => action !== "create")],
    rest: `${lines.join("\n")}\n`,
  };
}
