name: issue-scan
description: Keeps a repository's TODO comments and its GitHub issues in step.
branding:
  icon: check-square
  color: green

inputs:
  token:
    description: The token for GitHub's API, and for git if the checkout has no credentials.
    default: ${{ github.token }}
  project-token:
    description: The token that adds new issues to the config's project, which a workflow's own token cannot reach.
  working-directory:
    description: The folder to read, relative to the workspace.
    default: "."
  config:
    description: A config file to read instead of .issue-scan.json.
  dry-run:
    description: Show what would be done, and change nothing.
    default: "false"
  branch:
    description: The branch whose TODOs are filed. Defaults to the config's, then to the default branch.
  write-back:
    description: How edits reach the branch. One of commit (the default), pull-request and none.
  max-new:
    description: With more new TODOs than this, file none. Defaults to the config's, then to 100.
  close:
    description: Close the issues whose TODO is gone. Defaults to the config's, then to true.
  include-related:
    description: Also file TODOs that name an issue only later in their text. Defaults to the config's, then to false.
  include-baseline:
    description: Treat the old TODOs in .issue-scan-baseline like new ones.
    default: "false"
  purge:
    description: Remove the TODOs whose issue is closed.
    default: "false"
  comment:
    description: On a pull request, keep one comment that lists the TODOs added and removed.
    default: "false"
  check:
    description: On a pull request, fail on TODOs that are due or whose issue is closed or missing. With true, those that it adds or makes due; with all, every one.
    default: "false"
  require-issue:
    description: On a pull request, also fail on TODOs that have no issue. Turns check on.

# Each falls back to its value for a run that did nothing, in case the set-up fails.
outputs:
  todo-count:
    description: How many TODOs were found.
    value: ${{ steps.run.outputs.todo-count || '0' }}
  created-count:
    description: How many issues were filed.
    value: ${{ steps.run.outputs.created-count || '0' }}
  created-issues:
    description: Their numbers, as a JSON array.
    value: ${{ steps.run.outputs.created-issues || '[]' }}
  closed-count:
    description: How many issues were closed because their TODO is gone.
    value: ${{ steps.run.outputs.closed-count || '0' }}
  closed-issues:
    description: Their numbers, as a JSON array.
    value: ${{ steps.run.outputs.closed-issues || '[]' }}
  purged-count:
    description: How many TODOs the write-back removes.
    value: ${{ steps.run.outputs.purged-count || '0' }}
  commit:
    description: The commit that holds the write-back, if there is one.
    value: ${{ steps.run.outputs.commit }}
  pull-request:
    description: The number of the write-back's pull request, if there is one.
    value: ${{ steps.run.outputs.pull-request }}
  added-count:
    description: How many TODOs the pull request adds.
    value: ${{ steps.run.outputs.added-count || '0' }}
  removed-count:
    description: How many TODOs the pull request removes.
    value: ${{ steps.run.outputs.removed-count || '0' }}
  problem-count:
    description: How many problems check found.
    value: ${{ steps.run.outputs.problem-count || '0' }}

runs:
  using: composite
  steps:
    - name: Set up issue-scan
      id: setup
      shell: bash
      run: exec "$BASH" "$GITHUB_ACTION_PATH/src/action/setup/start.sh"
      env:
        NODE_OPTIONS: ""
    - name: Run issue-scan
      id: run
      shell: bash
      run: exec "$ISSUE_SCAN_NODE" "$ISSUE_SCAN_ENTRY"
      env:
        NODE_OPTIONS: ""
        ISSUE_SCAN_NODE: ${{ steps.setup.outputs.node }}
        ISSUE_SCAN_ENTRY: ${{ steps.setup.outputs.entry }}
        ISSUE_SCAN_WORKFLOW_TOKEN: ${{ github.token }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_PROJECT_TOKEN: ${{ inputs.project-token }}
        INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_DRY_RUN: ${{ inputs.dry-run }}
        INPUT_BRANCH: ${{ inputs.branch }}
        INPUT_WRITE_BACK: ${{ inputs.write-back }}
        INPUT_MAX_NEW: ${{ inputs.max-new }}
        INPUT_CLOSE: ${{ inputs.close }}
        INPUT_INCLUDE_RELATED: ${{ inputs.include-related }}
        INPUT_INCLUDE_BASELINE: ${{ inputs.include-baseline }}
        INPUT_PURGE: ${{ inputs.purge }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_CHECK: ${{ inputs.check }}
        INPUT_REQUIRE_ISSUE: ${{ inputs.require-issue }}
