import { closeSync, openSync, readSync } from "node:fs";
import { join, resolve } from "node:path";
import { codeOf, UserError } from "../errors.js";
import { reasonOf, relativePath } from "../files/paths.js";
import { formatSize } from "../files/size.js";
import { decode } from "../files/source.js";
import type { Config } from "./schema.js";

export const CONFIG_FILE = ".issue-scan.json";
export const BASELINE_FILE = ".issue-scan-baseline";

const MAX_BYTES = 1024 * 1024;

/** Reads the `named` file, or the one at the project's root if it is there. */
export async function loadConfig(cwd: string, root: string, named?: string): Promise<Config> {
  const path = named === undefined ? join(root, CONFIG_FILE) : resolve(cwd, named);
  const name = named ?? relativePath(cwd, path);
  let bytes: Buffer;
  try {
    bytes = readConfigBytes(path);
  } catch (error) {
    if (named === undefined && codeOf(error) === "ENOENT") return {};
    const advice = named === undefined ? "Make it a readable file, or remove it." : "Give the path of a readable file.";
    throw new UserError(`cannot read the config file ${name}: ${reasonOf(error)}. ${advice}`);
  }
  return configFromBytes(bytes, name);
}

/** Stops just past the limit, as the path may lead to a device that never ends. */
export function readConfigBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.allocUnsafe(MAX_BYTES + 1);
    let length = 0;
    for (let count = -1; count !== 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** `name` is for errors. */
export async function configFromBytes(bytes: Buffer, name: string): Promise<Config> {
  if (bytes.length > MAX_BYTES) {
    throw new UserError(
      `${name}: a config may be at most ${formatSize(MAX_BYTES)}. Check that this is the right file.`,
    );
  }
  const source = decode(bytes);
  if (!source) throw new UserError(`${name} is not a text file. Save it as JSON, in UTF-8.`);
  const { parseConfig } = await import("./parse.js");
  return parseConfig(source.text.toString(), name);
}
