import { type Command, InvalidArgumentError } from "commander";
import type { Warning } from "../comments/todo.js";
import { parseSize } from "../files/size.js";
import { printable } from "../text/printable.js";
import { type Scan, scanPaths } from "../scan/scan.js";
import { openProject, type Project } from "../scan/settings.js";
import type { Context } from "./context.js";
import { addFormatOptions } from "./format-option.js";
import { notify } from "./notices.js";
import { Progress } from "./progress.js";

/** The flags of the four commands that read code. */
export interface CodeOptions<Format extends string = string> {
  path?: string[];
  annotation?: string[];
  exclude?: string[];
  ignore: boolean;
  maxFileSize?: number;
  since?: string;
  config?: string;
  format: Format;
  verbose?: boolean;
}

/** A project, and the paths in it that the command line names. */
export interface Code extends Project {
  paths: string[];
  since: string | undefined;
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number, such as 20.");
  return Number(value);
}

function parseFileSize(value: string): number {
  const size = parseSize(value);
  if (size === undefined) throw new InvalidArgumentError("Give bytes, or a size such as 32MiB.");
  return size;
}

/** The first of `formats` is the default. */
export function addCodeOptions(command: Command, formats: readonly string[]): Command {
  command
    .argument("[paths...]", "files, folders or globs (default: the current folder)")
    .option("-p, --path <dir>", "another way to give a path", collect)
    .option("-a, --annotation <tag>", "look for this tag instead of TODO and FIXME (repeatable)", collect)
    .option("--exclude <glob>", "leave these files out (repeatable)", collect)
    .option("--no-ignore", "also read ignored, vendored, generated and minified files")
    .option("--max-file-size <size>", "skip larger files (default: 16MiB)", parseFileSize)
    .option("--since <git-ref>", "only TODOs added since the merge base with this ref")
    .option("--config <file>", "read this file instead of .issue-scan.json");
  return addFormatOptions(command, formats)
    .option("-v, --verbose", "show more detail")
    .option("-q, --quiet", "print only the result and errors: no progress, warnings or summary");
}

export async function openCode(args: readonly string[], options: CodeOptions, context: Context): Promise<Code> {
  const paths = [...args, ...(options.path ?? [])];
  const project = await openProject(context.cwd, paths, {
    tags: options.annotation,
    exclude: options.exclude,
    useIgnore: options.ignore,
    maxFileSize: options.maxFileSize,
    configFile: options.config,
  });
  return { ...project, paths, since: options.since };
}

/** Scans, with progress on a terminal. Later steps must use the result's settings, which have the folders' configs. */
export async function scanCode({ paths, settings }: Code, context: Context): Promise<Scan> {
  const progress = new Progress(context, "Scanning");
  try {
    return await scanPaths(paths, settings, {
      env: context.env,
      onProgress: (done, total) => progress.update(done, total),
    });
  } finally {
    progress.clear();
  }
}

export function printWarnings(warnings: readonly Warning[], context: Context): void {
  if (warnings.length === 0) return;
  notify(
    context,
    warnings.map(({ path, line, message }) => `${printable(`warning: ${path}:${line}: ${message}`)}\n`).join(""),
  );
}
