import { dirname, resolve } from "node:path";
import { UserError } from "../../errors.js";
import { configsAbove } from "../../files/discover.js";
import { relativePath } from "../../files/paths.js";
import { formatSize } from "../../files/size.js";
import { addFolderConfigs } from "../../scan/folder-configs.js";
import { type Scan, scanBytes } from "../../scan/scan.js";
import type { Code } from "../code-options.js";
import type { Context, InputStream } from "../context.js";
import { type ScanOptions, wantsBlame } from "./options.js";

const UNNAMED = "<stdin>";
/** It is all held in memory, and V8 has no longer string than about twice this. */
const MAX_BYTES = 256 * 1024 * 1024;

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
  const result = scanBytes(name || UNNAMED, await readUpTo(settings.maxFileSize, context.stdin), added.settings);
  if (!name && result.files.unknown > 0) {
    throw new UserError("cannot tell the language of standard input.\nGive it a file name, as in --stdin-name a.py.");
  }
  return { ...result, settings: added.settings, warnings: [...added.warnings, ...result.warnings] };
}

/** Keeps no more than it takes to show that the input is over `maxFileSize`. The input may have no end. */
async function readUpTo(maxFileSize: number, stdin: InputStream): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stdin as AsyncIterable<Buffer>) {
    if (length <= maxFileSize) chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_BYTES)
      throw new UserError(`standard input is larger than ${formatSize(MAX_BYTES)}.\nScan it in parts.`);
  }
  return Buffer.concat(chunks);
}
