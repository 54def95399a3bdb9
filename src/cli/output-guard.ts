// Loaded only with --output.
import { closeSync, existsSync, openSync, readlinkSync, readSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BASELINE_FILE, CONFIG_FILE } from "../config/load.js";
import { UserError } from "../errors.js";
import { realPathOf, relativePath } from "../files/paths.js";
import { tryGit } from "../git/run.js";
import { isOwnReport, SAMPLE_BYTES } from "../output/own-report.js";
import { FileParser } from "../scan/parser.js";
import type { ScanSettings } from "../scan/settings.js";
import type { Environment } from "./context.js";

const MAX_LINKS = 40;
const REPORT_NAME = /\.(?:txt|log|out|json|html?|md|markdown|csv|sarif)$/i;

/** Refuses an `--output` file whose loss would hurt. */
export async function requireSafeOutput(file: string, settings: ScanSettings, env: Environment): Promise<void> {
  const named = resolve(settings.cwd, file);
  const path = destinationOf(named);
  const fault =
    faultOfName(named, settings) ?? faultOfName(path, settings) ?? (await faultOfFile(named, path, settings, env));
  if (fault === undefined) return;
  const subject = basename(path) === basename(named) ? "it" : `it leads to ${relativePath(settings.cwd, path)}, which`;
  throw new UserError(
    `will not write to ${file}: ${subject} ${fault}.\nGive --output the name of a new file, or of an earlier report.`,
  );
}

/** Where a write would go. A link is followed even if nothing is at its end yet. */
function destinationOf(path: string, links = 0): string {
  if (existsSync(path) || path === dirname(path)) return realPathOf(path);
  const inRealFolder = join(destinationOf(dirname(path), MAX_LINKS), basename(path));
  try {
    if (links >= MAX_LINKS) return inRealFolder;
    return destinationOf(resolve(dirname(inRealFolder), readlinkSync(inRealFolder)), links + 1);
  } catch {
    return inRealFolder;
  }
}

function faultOfName(path: string, { root, configFile }: ScanSettings): string | undefined {
  const names = relativePath(root, path).toLowerCase().split("/");
  // Hooks keep their own files there, and none of git's has such a name.
  if (names.includes(".git") && !REPORT_NAME.test(path)) return "belongs to git";
  if (names.at(-1) === CONFIG_FILE || (configFile && path === realPathOf(configFile))) return "is the config";
  return names.at(-1) === BASELINE_FILE ? "is the baseline" : undefined;
}

/** `named` leads to `path`. */
async function faultOfFile(
  named: string,
  path: string,
  settings: ScanSettings,
  env: Environment,
): Promise<string | undefined> {
  const sample = sampleOf(path);
  if (!sample) return undefined;
  const { head, tail, stats } = sample;
  const isSource = (name: string): boolean =>
    typeof new FileParser(settings).parse(relativePath(settings.cwd, name), head) !== "string";
  const isTracked = async (): Promise<boolean> =>
    Boolean(await tryGit({ cwd: dirname(path), env }, ["ls-files", "--", `:(literal)${basename(path)}`]));
  if (stats.size === 0) {
    // It may be a result with no rows. `/dev/stdout` leads to whatever file the shell has just emptied.
    return !REPORT_NAME.test(named) && isSource(named) && (await isTracked()) ? "is a source file" : undefined;
  }
  if (isOwnReport(head.toString(), tail.toString())) return undefined;
  if (isSource(path)) return "is a source file";
  if (stats.nlink > 1) return "is a hard link to another file";
  return (await isTracked()) ? "is tracked by git, and is not a report" : undefined;
}

/** Undefined for a device or a pipe, and where there is nothing to read. */
function sampleOf(path: string): { head: Buffer; tail: Buffer; stats: Stats } | undefined {
  let descriptor: number | undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    const opened = (descriptor = openSync(path, "r"));
    const readAt = (position: number): Buffer => {
      const bytes = Buffer.alloc(SAMPLE_BYTES);
      return bytes.subarray(0, readSync(opened, bytes, 0, SAMPLE_BYTES, position));
    };
    return { head: readAt(0), tail: readAt(Math.max(stats.size - SAMPLE_BYTES, 0)), stats };
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
