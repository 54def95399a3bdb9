import { type CommandModel, type Flag, LIST_REFS, type Value } from "./model.js";

const OFFERS = {
  path: "-F",
  folder: "-f -a '(__fish_complete_directories)'",
  ref: `-f -a ${quoted(`(${LIST_REFS})`)}`,
  text: "-f",
};

export function fishScript(models: readonly CommandModel[]): string {
  return `# Completion of issue-scan for fish.
function __issue_scan_is
    set -l command issue-scan
    for word in (commandline -opc)[2..-1]
        if contains -- "$command $word" ${models.map(({ words }) => quoted(words.join(" "))).join(" ")}
            set command "$command $word"
        end
    end
    test "$command" = "$argv"
end

complete -c issue-scan -f
${models.flatMap(linesOf).join("")}`;
}

function linesOf({ words, flags, subcommands, argument }: CommandModel): string[] {
  return [
    ...subcommands.map(({ name, description }) => `-a ${name} -d ${quoted(description)}`),
    ...(argument ? [offerOf(argument)] : []),
    ...flags.map(flagOf),
  ].map((rest) => `complete -c issue-scan -n '__issue_scan_is ${words.join(" ")}' ${rest}\n`);
}

function flagOf({ names, description, value }: Flag): string {
  const spellings = names.map((name) => name.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")));
  return [...spellings, ...(value ? ["-r", offerOf(value)] : []), "-d", quoted(description)].join(" ");
}

function offerOf(value: Value): string {
  return typeof value === "string" ? OFFERS[value] : `-f -a ${quoted(value.join(" "))}`;
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}
