import type { Key } from "node:readline";
import { isCancel, Prompt } from "@clack/core";
import { UserError } from "../../errors.js";
import { colorsFor } from "../../output/colors.js";
import type { Step } from "../../reporter/outcome.js";
import type { Context } from "../context.js";
import { asStream } from "../prompt-output.js";
import { drawFrame, heading, layoutOf } from "./frame.js";
import { PickList } from "./list.js";

/** A multi-select list on standard error, with a search and a preview. */
export async function pick(
  question: string,
  steps: readonly Step[],
  context: Context,
  signal: AbortSignal,
): Promise<Step[]> {
  const { stdin: input, stderr: output } = context;
  const colors = colorsFor(output, context.env);
  const list = new PickList(steps);
  const prompt = new Prompt<undefined>(
    {
      input,
      output: asStream(output),
      signal,
      render() {
        const isOver = this.state === "submit" || this.state === "cancel";
        return isOver ? heading(question, list, colors) : drawFrame(question, list, output, colors);
      },
    },
    false,
  );
  prompt.on("key", (text: string | undefined, key: Key) => {
    list.pageSize = layoutOf(list, output).pageSize;
    // The prompt goes on to read the key's name, and would end at an Enter or an Esc that was for the search.
    if (list.press(text, key)) key.name = undefined;
  });
  if (isCancel(await prompt.prompt())) throw new UserError("cancelled. Nothing was changed.");
  return steps.filter((step) => list.chosen.has(step));
}
