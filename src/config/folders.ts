// A folder's own `.issue-scan.json`, which adds to the root's for the files below it.
import type { Warning } from "../comments/todo.js";
import { messageOf } from "../errors.js";
import { configFromBytes } from "./load.js";
import type { Config } from "./schema.js";

const FOLDER_KEYS = ["tags", "exclude", "labels", "assignees"] as const;
const ALLOWED = new Set<string>([...FOLDER_KEYS, "$schema"]);

export interface FolderConfig extends Pick<Config, (typeof FOLDER_KEYS)[number]> {
  /** The file could not be read, so nobody knows what it was to leave out. */
  isBroken?: boolean;
}

/** Never fails: the file may be a test's fixture, or another project's. `path` is for the warnings. */
export async function readFolderConfig(
  path: string,
  read: () => Buffer,
): Promise<{ config: FolderConfig; warnings: Warning[] }> {
  try {
    const config = await configFromBytes(read(), path);
    const others = Object.keys(config).filter((key) => !ALLOWED.has(key));
    const names = others.map((key) => `"${key}"`).join(", ");
    const message = `ignored ${names}: a folder's config can only add ${FOLDER_KEYS.join(", ")}. Other keys belong in the root's`;
    return { config, warnings: others.length > 0 ? [{ path, line: 1, message }] : [] };
  } catch (error) {
    const [, line = "1", fault] = /^(?::(\d+):\d+)?:? ?(.*)/s.exec(messageOf(error).replace(path, "")) ?? [];
    const message = `ignored the whole file: ${fault ?? ""} Correct it, or add its folder to "exclude" in the root's config`;
    return { config: { isBroken: true }, warnings: [{ path, line: Number(line), message }] };
  }
}
