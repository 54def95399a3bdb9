import { Command } from "commander";
import type { Context, ExitStatus } from "./context.js";

/** What a command's action works with. `exit` sets the status, which is otherwise 0. */
export interface Invocation {
  context: Context;
  exit: (status: ExitStatus) => void;
}

/** Each file under `commands/` exports one of these as `define`. */
export type DefineCommand = (invocation: Invocation) => Command;

/** A command whose help ends in examples, each a command line and what it does. */
export function command(name: string, description: string, examples: readonly (readonly [string, string])[]): Command {
  const lines = examples.map(([line, meaning]) => `  # ${meaning}\n  ${line}`);
  return new Command(name).description(description).addHelpText("after", `\nExamples:\n${lines.join("\n\n")}`);
}
