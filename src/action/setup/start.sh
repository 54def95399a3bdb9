#!/usr/bin/env bash
# Finds a Node that is new enough, and has it build the action. It is shell because there may be no Node to ask.
set -u

fail() {
  echo "::error title=issue-scan::$1"
  printf '## issue-scan\n\n**Failed:** %s\n' "$1" >>"$GITHUB_STEP_SUMMARY"
  exit 2
}

# Nothing in the workspace is run: it may be a fork's. A relative folder could lead there.
is_trusted() {
  local folder
  [[ $1 == /* ]] && folder=$(cd -P "$1" 2>/dev/null && pwd) || return 1
  while [[ -n $folder ]]; do
    [[ $folder -ef ${GITHUB_WORKSPACE:-} ]] && return 1
    folder=${folder%/*}
  done
  return 0
}

trusted_path() {
  local folders folder kept=""
  IFS=: read -ra folders <<<"$PATH"
  for folder in ${folders[@]+"${folders[@]}"}; do
    is_trusted "$folder" && kept+=":$folder"
  done
  echo "${kept#:}"
}

# Those on the job's PATH, then those in the runner's tool cache, where Windows has no bin folder.
candidates() {
  type -ap node
  printf '%s\n' "${RUNNER_TOOL_CACHE:-}"/node/*/*/{bin/node,node.exe}
}

is_new_enough() {
  [[ $("$1" --version 2>/dev/null </dev/null) =~ ^v([0-9]+)\.([0-9]+)\.([0-9]+) ]] &&
    ((BASH_REMATCH[1] * 1000000 + BASH_REMATCH[2] * 1000 + BASH_REMATCH[3] >= 20018001))
}

# Outside the workspace, a version manager's shim does not go by the project's .nvmrc or .tool-versions.
cd "$RUNNER_TEMP" || fail "The runner's temporary folder is missing."
PATH=$(trusted_path)

while IFS= read -r node; do
  is_new_enough "$node" || continue
  # The npm beside this Node comes first, for this one command.
  PATH="$(cd "${node%/*}" && pwd):$PATH" "$node" "$GITHUB_ACTION_PATH/src/action/setup/install.js" </dev/null ||
    fail "The action could not be installed. It needs npm and its registry; the log of the set-up step has the cause."
  exit 0
done < <(candidates)

fail "The action needs Node 20.18.1 or later, and neither PATH nor the tool cache has one. Add an actions/setup-node step before it."
