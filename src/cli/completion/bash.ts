import { type CommandModel, LIST_REFS, quoted, type Value } from "./model.js";

/** Needs neither the bash-completion package nor a bash later than macOS's 3.2. */
export function bashScript(models: readonly CommandModel[]): string {
  const subcommands = models.slice(1).map(({ words }) => quoted(words.join(" ")));
  return `# Completion of issue-scan for bash.
_issue_scan() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  local command=issue-scan flags= offer= word
  # Bash makes three words of --flag=value.
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$command $word" in
      ${subcommands.join("|")}) command="$command $word" ;;
    esac
  done
  case $command in
${models.map(caseOf).join("")}  esac
  [[ $current == -* && -n $flags ]] && offer=$flags

  COMPREPLY=()
  case $offer in
    :path | :folder)
      compopt -o filenames 2>/dev/null
      [[ $offer == :path ]] && offer=file || offer=directory
      while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -A "$offer" -- "$current") ;;
    :ref)
      # Not compgen -W, which would expand a ref's name as shell code.
      while IFS= read -r word; do
        [[ $word == "$current"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
      done < <(${LIST_REFS}) ;;
    :text) ;;
    *) COMPREPLY=($(compgen -W "$offer" -- "$current")) ;;
  esac
  return 0
}
complete -F _issue_scan issue-scan
`;
}

function caseOf({ words, flags, subcommands, argument }: CommandModel): string {
  const values = flags.flatMap(({ names, value }) =>
    value === undefined ? [] : `        ${names.join("|")}) offer=${offerOf(value)} ;;\n`,
  );
  const names = quoted(flags.flatMap((flag) => flag.names.at(-1) ?? []).join(" "));
  return `    ${quoted(words.join(" "))})
      case $previous in
${values.join("")}        *) offer=${offerOf(argument ?? subcommands.map(({ name }) => name))} flags=${names} ;;
      esac ;;
`;
}

function offerOf(value: Value): string {
  return typeof value === "string" ? `:${value}` : quoted(value.join(" "));
}
