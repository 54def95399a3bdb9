# Numbers and purges reach main through one pull request. The weekly run catches issues that were closed by hand.
name: TODOs

on:
  push:
    branches: [main]
  schedule:
    - cron: "17 5 * * 1"

permissions:
  contents: write
  issues: write
  pull-requests: write

concurrency:
  group: issue-scan

jobs:
  track:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/issue-scan@REF
        with:
          write-back: pull-request
          purge: true
