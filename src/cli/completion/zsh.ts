import { type CommandModel, type Flag, LIST_REFS, quoted, type Value } from "./model.js";

const ACTIONS = { path: "_files", folder: "_files -/", ref: "__issue-scan_refs", text: " " };

/** Works both as a file in `fpath` and when it is sourced. */
export function zshScript(models: readonly CommandModel[]): string {
  return `#compdef issue-scan

__issue-scan_refs() {
  compadd -- \${(f)"$(${LIST_REFS})"}
}

${models.map(functionOf).join("\n")}
if [[ $funcstack[1] == _issue-scan ]]; then
  _issue-scan "$@"
else
  compdef _issue-scan issue-scan
fi
`;
}

function functionOf({ words, flags, subcommands, argument }: CommandModel): string {
  const name = `_${words.join("_")}`;
  const commands = subcommands.map(({ name, description }) => quoted(`${name}:${description}`));
  const positional = commands.length > 0 ? ["1: :->command", "*:: :->rest"] : argument ? [positionalOf(argument)] : [];
  const specs = [...flags.flatMap(specsOf), ...positional].map((spec) => ` \\\n    ${quoted(spec)}`).join("");
  if (commands.length === 0) return `${name}() {\n  _arguments -s -S${specs}\n}\n`;
  return `${name}() {
  local curcontext=$curcontext state state_descr line
  local -A opt_args
  local -a subcommands=(
    ${commands.join("\n    ")}
  )
  _arguments -C${specs} && return
  case $state in
    command) _describe command subcommands ;;
    rest) (( $+functions[${name}_$words[1]] )) && ${name}_$words[1] ;;
  esac
}
`;
}

/** A flag with a value may be given again: some add up, and of the others the last wins. */
function specsOf({ names, description, value }: Flag): string[] {
  const text = `[${description.replace(/[\\[\]:]/g, "\\$&")}]`;
  return names.map((name) =>
    value === undefined ? name + text : `*${name}${name.startsWith("--") ? "=" : "+"}${text}:value:${actionOf(value)}`,
  );
}

function positionalOf(value: Value): string {
  return `${typeof value === "string" ? "*" : "1"}:argument:${actionOf(value)}`;
}

function actionOf(value: Value): string {
  return typeof value === "string" ? ACTIONS[value] : `(${value.join(" ")})`;
}
