import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { Command } from "commander";
import { UserError } from "../errors.js";
import { reasonOf } from "../files/paths.js";
import { withoutWorkflowCommands } from "../text/printable.js";
import type { Context } from "./context.js";

export interface OutputOptions {
  format: string;
  output?: string;
}

const FORMATS_BY_EXTENSION = new Map([
  [".json", "json"],
  [".html", "html"],
  [".md", "markdown"],
  [".csv", "csv"],
  [".sarif", "sarif"],
]);

/** For a command that has `--format`. Unless that is given, the file's extension picks the format. */
export function addOutputOption(command: Command): Command {
  return command
    .option("-o, --output <file>", "write the result to this file; its extension sets the default format")
    .hook("preAction", () => {
      const implied = FORMATS_BY_EXTENSION.get(extname(command.opts<OutputOptions>().output ?? "").toLowerCase());
      const choices = command.options.find(({ long }) => long === "--format")?.argChoices ?? [];
      if (command.getOptionValueSource("format") === "default" && choices.includes(implied ?? "")) {
        command.setOptionValueWithSource("format", implied, "implied");
      }
    });
}

/** Undefined when the result goes to standard output. */
export function outputFile({ output }: OutputOptions): string | undefined {
  return output === "-" ? undefined : output;
}

/** Writes a command's whole result at once, to the `--output` file or to standard output. */
export function writeResult(text: string, options: OutputOptions, { cwd, env, stdout }: Context): void {
  const file = outputFile(options);
  if (file === undefined) {
    stdout.write(env.GITHUB_ACTIONS && options.format !== "github" ? withoutWorkflowCommands(text) : text);
    return;
  }
  try {
    const path = resolve(cwd, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UserError(`cannot write ${file}: ${reasonOf(error)}.\nGive --output another path.`);
  }
}
