# Releases the version in package.json. See docs/releasing.md.
name: Release

on:
  workflow_dispatch:

permissions:
  contents: write

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The script refuses a version whose tag exists, so it needs the tags.
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: bash .ci/run
      - name: Make the tag and the tarball
        id: release
        run: |
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          npm run --silent release >>"$GITHUB_OUTPUT"
      - name: Publish them
        run: |
          gh auth setup-git
          git push origin "refs/tags/$TAG"
          gh release create "$TAG" "$TARBALL" --verify-tag --title "$TAG" --notes "Built from $GITHUB_SHA."
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.release.outputs.tag }}
          TARBALL: ${{ steps.release.outputs.tarball }}
