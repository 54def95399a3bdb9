import { languagesAsMarkdown, languagesAsText, listLanguages } from "../../output/languages.js";
import { printable } from "../../text/printable.js";
import { FileParser } from "../../scan/parser.js";
import { openProject } from "../../scan/settings.js";
import { command, type DefineCommand } from "../command.js";
import type { Context } from "../context.js";
import { addFormatOptions } from "../format-option.js";

interface LanguagesOptions {
  config?: string;
  format: "text" | "json" | "markdown";
}

export const define: DefineCommand = ({ context }) =>
  addFormatOptions(
    command("languages", "List the languages, and the names that they are picked by", [
      ["issue-scan languages", "List the built-in languages and those in your config"],
      ["issue-scan languages | grep -F .tf", "See which language takes an extension"],
    ]).option("--config <file>", "read this file instead of .issue-scan.json"),
    ["text", "json", "markdown"],
  ).action((options: LanguagesOptions) => printLanguages(options, context));

async function printLanguages({ config, format }: LanguagesOptions, { cwd, stdout }: Context): Promise<void> {
  const { settings } = await openProject(cwd, [], { configFile: config });
  const languages = listLanguages(new FileParser(settings).registry.languages);
  if (format === "json") stdout.write(`${JSON.stringify({ version: 1, languages }, null, 2)}\n`);
  else {
    const lines = format === "text" ? languagesAsText(languages) : languagesAsMarkdown(languages);
    stdout.write(`${lines.map(printable).join("\n")}\n`);
  }
}
