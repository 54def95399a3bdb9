# Comments on each pull request, and fails it if a TODO that it adds has no open issue or is overdue.
name: TODO review

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  issues: read
  pull-requests: write

concurrency:
  group: issue-scan-review-${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/issue-scan@REF
        with:
          comment: true
          require-issue: true
