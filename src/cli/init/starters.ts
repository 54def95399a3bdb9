// The files that `init` writes.
import { DEFAULT_MAX_NEW } from "../../reporter/options.js";

/** The project has no fixed home, so a workflow names the copy that its user has. */
export const ACTION_PLACEHOLDER = "OWNER/issue-scan@REF";
export const WORKFLOW_FILE = ".github/workflows/issue-scan.yml";

export const STARTER_CONFIG = `// Settings for issue-scan. These are the defaults; its docs/configuration.md lists every key.
{
  // The words that mark a comment. To give one a label: { "name": "FIXME", "label": "bug" }
  "tags": ["TODO", "FIXME"],
  // Globs of files to leave out, besides those that are ignored, vendored or generated.
  "exclude": [],
  // The label on every issue that is filed.
  "label": "todo",
  // With more new TODOs than this, a run files none.
  "maxNew": ${DEFAULT_MAX_NEW}
}
`;

export function starterWorkflow(action: string, branch: string): string {
  return `name: TODOs

on:
  push:
    branches: [${branchPattern(branch)}]
  pull_request:
  workflow_dispatch:
    inputs:
      max-new:
        description: File up to this many new TODOs

permissions: {}

concurrency:
  group: issue-scan-\${{ github.ref }}

jobs:
  # Files new TODOs, commits their numbers, and closes the issues of those that are gone.
  track:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      issues: write
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
        with:
          max-new: \${{ inputs.max-new }}

  # Shows the TODOs that a pull request adds and removes.
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
`;
}

/** A YAML string for a filter that matches this name alone. */
function branchPattern(branch: string): string {
  return JSON.stringify(branch.replace(/[+!\]]/g, "\\$&"));
}
