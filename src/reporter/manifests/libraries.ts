// Each is loaded by the first condition that needs it.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Pep440 from "@renovatebot/pep440";
import type * as RubySemver from "@renovatebot/ruby-semver";
import type * as Semver from "semver";
import type * as Toml from "smol-toml";
import type * as Yaml from "yaml";

export const pep440 = (): typeof Pep440 => require("@renovatebot/pep440") as typeof Pep440;
export const rubySemver = (): typeof RubySemver => require("@renovatebot/ruby-semver") as typeof RubySemver;
export const semver = (): typeof Semver => require("semver") as typeof Semver;
export const toml = (): typeof Toml => require("smol-toml") as typeof Toml;
export const yaml = (): typeof Yaml => require("yaml") as typeof Yaml;
