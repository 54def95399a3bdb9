// The development dependencies that a build needs. The action's set-up installs these and no others.

export const BUILD_TOOLS = ["@valibot/to-json-schema", "esbuild", "wabt"];

/**
 * Packages that become one file each in dist/, so users do not install them. Commander loads faster so. Clack and
 * Octokit are ES modules, which CommonJS cannot `require` before Node 20.19. Renovate's name the Node releases that they
 * run on, so installing them would warn or fail on a later one.
 */
export const BUNDLED_PACKAGES = [
  "@clack/core",
  "@clack/prompts",
  "@octokit/rest",
  "@renovatebot/pep440",
  "@renovatebot/ruby-semver",
  "commander",
];
