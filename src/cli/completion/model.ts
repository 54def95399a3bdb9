// What a shell needs to know of the commands, read from their definitions.
import type { Command } from "commander";

/** What can be offered for a value: one of some words, a path, a folder, a git ref, or nothing. */
export type Value = readonly string[] | "path" | "folder" | "ref" | "text";

export interface Flag {
  /** With their dashes. */
  names: string[];
  description: string;
  value: Value | undefined;
}

export interface CommandModel {
  /** The words that lead to it, the program's name first. */
  words: string[];
  flags: Flag[];
  subcommands: { name: string; description: string }[];
  argument: Value | undefined;
}

/** The command and all below it. */
export function modelsOf(command: Command, above: readonly string[] = []): CommandModel[] {
  const help = command.createHelp();
  const words = [...above, command.name()];
  const [argument] = command.registeredArguments;
  const options = [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
  const model: CommandModel = {
    words,
    flags: options.map(({ short, long, flags, description, required, optional, argChoices }) => ({
      names: [short, long].filter((name) => name !== undefined),
      description,
      value: required || optional ? (argChoices ?? valueNamed(/[<[](.*)[>\]]/.exec(flags)?.[1] ?? "")) : undefined,
    })),
    subcommands: help
      .visibleCommands(command)
      .map((child) => ({ name: child.name(), description: child.description() })),
    argument: argument && (argument.argChoices ?? valueNamed(argument.name())),
  };
  const names = command.commands.map((child) => child.name());
  const forHelp = names.length > 0 ? [{ words: [...words, "help"], flags: [], subcommands: [], argument: names }] : [];
  return [model, ...forHelp, ...command.commands.flatMap((child) => modelsOf(child, words))];
}

/** Goes by the placeholder in the help. */
function valueNamed(placeholder: string): Value {
  if (/^(?:file|paths?|glob)\b/.test(placeholder)) return "path";
  if (placeholder === "dir") return "folder";
  return placeholder === "git-ref" ? "ref" : "text";
}

export const LIST_REFS = "git for-each-ref --format='%(refname:short)' 2>/dev/null";

/** For bash and zsh. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
