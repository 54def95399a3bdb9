import { MultiSelectPrompt } from "@clack/core";
import { isCancel, limitOptions, S_CHECKBOX_INACTIVE, S_CHECKBOX_SELECTED } from "@clack/prompts";
import { UserError } from "../errors.js";
import { colorsFor } from "../output/colors.js";
import { cutAtWord } from "../reporter/issue/title.js";
import type { Step } from "../reporter/outcome.js";
import { printable } from "../text/printable.js";
import type { Context } from "./context.js";
import { describeStep, VERBS } from "./summary.js";

const KEYS = "↑/↓ or j/k move · space select · a all · enter confirm · esc cancel";
/** The question above the list, the keys below it, and the line that the cursor rests on. */
const OTHER_ROWS = 3;
/** The pointer and the box before each entry, and the last column, in which a terminal would wrap. */
const OTHER_COLUMNS = 5;

const MAX_DETAIL_LINES = 12;

/** A multi-select list on standard error. It draws its own frame, as the stock one ends by printing every choice. */
export async function pick(
  question: string,
  steps: readonly Step[],
  context: Context,
  signal: AbortSignal,
): Promise<Step[]> {
  const { stdin: input, stderr: output } = context;
  const { bold, cyan, dim, green } = colorsFor(output, context.env);
  const options = steps.map((step) => ({
    value: step,
    label: `${VERBS[step.action][0]}${step.unsure ? " (unsure)" : ""} ${describeStep(step)}`,
  }));

  const prompt = new MultiSelectPrompt({
    input,
    output,
    options,
    signal,
    render() {
      const chosen = new Set(this.value);
      const heading = `${bold(question)} ${dim(`${chosen.size} of ${options.length} selected`)}`;
      if (this.state === "submit" || this.state === "cancel") return heading;
      const width = (output.columns || 80) - OTHER_COLUMNS;
      const style = ({ value, label }: (typeof options)[number], isActive: boolean): string => {
        const box = chosen.has(value) ? green(S_CHECKBOX_SELECTED) : dim(S_CHECKBOX_INACTIVE);
        return `${isActive ? cyan(">") : " "} ${box} ${cutAtWord(label, width)}`;
      };
      const details = detailsOf(options[this.cursor]?.value).map((line) => dim(cutAtWord(printable(line), width)));
      const rows = limitOptions({
        output,
        options,
        cursor: this.cursor,
        rowPadding: OTHER_ROWS + details.length,
        style,
      });
      return [heading, ...rows, ...details, dim(cutAtWord(KEYS, width))].join("\n");
    },
  });
  // The keys that tick many at once never tick an unsure step.
  const sure = steps.filter(({ unsure }) => !unsure);
  let before: readonly Step[] = [];
  prompt.on("key", (_text, { name }) => {
    if (name === "a")
      prompt.value = sure.every((step) => before.includes(step)) ? [] : [...new Set([...before, ...sure])];
    if (name === "i") prompt.value = sure.filter((step) => !before.includes(step));
    before = prompt.value ?? [];
  });
  const answer = await prompt.prompt();
  if (isCancel(answer)) throw new UserError("cancelled. Nothing was changed.");
  return answer ?? [];
}

/** For an unsure purge: why, and the lines that would go. */
function detailsOf(step: Step | undefined): string[] {
  if (!step?.unsure) return [];
  const { reason, lines } = step.unsure;
  const more = lines.length > MAX_DETAIL_LINES ? [`  and ${lines.length - MAX_DETAIL_LINES} more lines`] : [];
  return [`Unsure: ${reason}.`, ...lines.slice(0, MAX_DETAIL_LINES).map((line) => `  - ${line}`), ...more];
}
