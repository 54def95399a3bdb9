import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { codeOf, UserError } from "../errors.js";
import { reasonOf, relativePath } from "../files/paths.js";
import { decode } from "../files/source.js";
import type { Config } from "./schema.js";

export const CONFIG_FILE = ".issue-scan.json";
export const BASELINE_FILE = ".issue-scan-baseline";

/** Reads the `named` file, or the one at the project's root if it is there. */
export async function loadConfig(cwd: string, root: string, named?: string): Promise<Config> {
  const path = named === undefined ? join(root, CONFIG_FILE) : resolve(cwd, named);
  const name = named ?? relativePath(cwd, path);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (named === undefined && codeOf(error) === "ENOENT") return {};
    throw new UserError(`cannot read the config file ${name}: ${reasonOf(error)}.`);
  }
  return configFromBytes(bytes, name);
}

/** `name` is for errors. */
export async function configFromBytes(bytes: Buffer, name: string): Promise<Config> {
  const source = decode(bytes);
  if (!source) throw new UserError(`${name} is not a text file. The config is JSON.`);
  const { parseConfig } = await import("./parse.js");
  return parseConfig(source.text.toString(), name);
}
