import { dirname, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { UserError } from "../../errors.js";
import { configsAbove } from "../../files/discover.js";
import { relativePath } from "../../files/paths.js";
import { addFolderConfigs } from "../../scan/folder-configs.js";
import { type Scan, scanBytes } from "../../scan/scan.js";
import type { Code } from "../code-options.js";
import type { Context } from "../context.js";
import { type ScanOptions, wantsBlame } from "./options.js";

const UNNAMED = "<stdin>";

export async function scanStdin({ paths, settings }: Code, options: ScanOptions, context: Context): Promise<Scan> {
  if (paths.length !== 1 || paths[0] !== "-") {
    throw new UserError("to read standard input, give - as the only path.\nFor example: scan - --stdin-name src/a.c");
  }
  if (options.since !== undefined || wantsBlame(options)) {
    throw new UserError("standard input has no history.\nName the file to use --since, --blame or ages.");
  }
  const name = options.stdinName && relativePath(context.cwd, resolve(context.cwd, options.stdinName));
  const configs = name ? configsAbove([dirname(resolve(settings.cwd, name))], settings.root) : [];
  const added = await addFolderConfigs(settings, configs);
  const result = scanBytes(name || UNNAMED, await buffer(context.stdin), added.settings);
  if (!name && result.files.unknown > 0) {
    throw new UserError("cannot tell the language of standard input.\nGive it a file name, as in --stdin-name a.py.");
  }
  return { ...result, settings: added.settings, warnings: [...added.warnings, ...result.warnings] };
}
