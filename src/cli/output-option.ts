import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { Command } from "commander";
import { UserError } from "../errors.js";
import { reasonOf } from "../files/paths.js";
import { withoutWorkflowCommands } from "../text/printable.js";
import type { ScanSettings } from "../scan/settings.js";
import type { Context } from "./context.js";

export interface OutputOptions {
  format: string;
  output?: string;
}

const FORMATS_BY_EXTENSION = new Map([
  [".json", "json"],
  [".html", "html"],
  [".htm", "html"],
  [".md", "markdown"],
  [".markdown", "markdown"],
  [".csv", "csv"],
  [".sarif", "sarif"],
]);

/** Extensions that promise a format which no command has. */
const OTHER_FORMATS = /^\.(?:xml|xhtml|pdf|xlsx?|ods|docx?|odt|rtf|tsv|ya?ml|toml|jsonl|ndjson|svg|png|zip|gz)$/;

/** For a command that has `--format`. Unless that is given, the file's extension picks the format. */
export function addOutputOption(command: Command): Command {
  return command
    .option("-o, --output <file>", "write the result to this file; its extension sets the default format")
    .hook("preAction", () => {
      if (command.getOptionValueSource("format") !== "default") return;
      const choices = command.options.find(({ long }) => long === "--format")?.argChoices ?? [];
      const implied = formatFor(command.opts<OutputOptions>().output ?? "", choices);
      if (implied !== undefined) command.setOptionValueWithSource("format", implied, "implied");
    });
}

function formatFor(file: string, choices: readonly string[]): string | undefined {
  const extension = extname(file).toLowerCase();
  const format = FORMATS_BY_EXTENSION.get(extension);
  if (format === undefined ? !OTHER_FORMATS.test(extension) : choices.includes(format)) return format;
  const usable = [...FORMATS_BY_EXTENSION].filter(([, name]) => choices.includes(name)).map(([ending]) => ending);
  throw new UserError(
    `cannot write ${file}: this command has no ${format ?? extension.slice(1)} format.\n` +
      `End the name in ${usable.join(", ")} or .txt, or pick a format with --format.`,
  );
}

/** Call it before the work, so that a refusal comes at once. */
export async function guardOutput(options: OutputOptions, settings: ScanSettings, { env }: Context): Promise<void> {
  const file = outputFile(options);
  if (file !== undefined) await (await import("./output-guard.js")).requireSafeOutput(file, settings, env);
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
