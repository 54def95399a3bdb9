import { type Command, Option } from "commander";
import { UserError } from "../errors.js";

/** `--format`, and `--json` as a short way to say one of them. The first of `formats` is the default. */
export function addFormatOptions(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option("--format <name>", "how to print the result").choices(formats).default(formats[0]))
    .option("--json", "the same as --format json")
    .hook("preAction", () => {
      const { json, format } = command.opts<{ json?: boolean; format: string }>();
      if (!json) return;
      if (format !== "json" && command.getOptionValueSource("format") === "cli") {
        throw new UserError(`--json and --format ${format} ask for different formats.\nGive only one of them.`);
      }
      command.setOptionValueWithSource("format", "json", "cli");
    });
}
