# The plain command, which takes the repository and the API's address from the runner's variables.
name: TODO check

on:
  pull_request:

permissions:
  contents: read
  issues: read
  pull-requests: read

concurrency:
  group: issue-scan-check-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      # npm 12 installs from git only with --allow-git.
      - run: npm install --allow-git=root --prefix "$RUNNER_TEMP/tools" "git+https://github.com/OWNER/issue-scan#REF"
      - run: '"$RUNNER_TEMP/tools/node_modules/.bin/issue-scan" check --since "origin/$GITHUB_BASE_REF" --format github'
        env:
          GITHUB_TOKEN: ${{ github.token }}
