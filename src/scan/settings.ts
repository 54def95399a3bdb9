import type { Grammar } from "../comments/builder.js";
import { DEFAULT_TAGS, normalizeTag } from "../comments/tags.js";
import { loadConfig } from "../config/load.js";
import type { Config, LanguageDefinition } from "../config/schema.js";
import { commandLineExclude, type DiscoveryRules } from "../files/discover.js";
import { findProjectRoot } from "../files/paths.js";
import { parseSize } from "../files/size.js";
import { resolveAsOnDisk } from "../files/spelling.js";

const DEFAULT_MAX_FILE_SIZE = 16 * 1024 * 1024;

/** All that decides a scan's result. It is plain data, so that it can be sent to a worker thread. */
export interface ScanSettings extends DiscoveryRules, Grammar {
  /** Paths in results are relative to this. */
  cwd: string;
  /** The top of the work tree, or `cwd` outside one. The config's globs are relative to this. */
  root: string;
  maxFileSize: number;
  encodings: Readonly<Record<string, string>>;
  languageMap: Readonly<Record<string, string>>;
  languages: readonly LanguageDefinition[];
  /** Whether to warn of each skipped file that holds a tag's word. */
  namesSkipped?: boolean;
}

/** What flags or a caller can say over the config. */
export interface Overrides {
  tags?: readonly string[];
  exclude?: readonly string[];
  useIgnore?: boolean;
  maxFileSize?: number;
  configFile?: string;
}

export interface Project {
  config: Config;
  settings: ScanSettings;
}

/** Finds the project that the paths are in, and reads its config. */
export async function openProject(folder: string, paths: readonly string[], overrides: Overrides): Promise<Project> {
  const cwd = resolveAsOnDisk(folder);
  const root = findProjectRoot(
    cwd,
    paths.map((path) => resolveAsOnDisk(cwd, path)),
  );
  const config = await loadConfig(cwd, root, overrides.configFile);
  return { config, settings: settingsOf(cwd, root, config, overrides) };
}

export function settingsOf(cwd: string, root: string, config: Config = {}, overrides: Overrides = {}): ScanSettings {
  const configuredTags = config.tags?.map((tag) => (typeof tag === "string" ? tag : tag.name));
  const tags = overrides.tags?.length ? overrides.tags : (configuredTags ?? DEFAULT_TAGS);
  return {
    cwd,
    root,
    tags: [...new Set(tags.map(normalizeTag))],
    dueDates: config.dueDates ?? [],
    ignoreText: config.ignoreText ?? [],
    exclude: [
      ...(config.exclude ?? []).map((glob) => ({ glob, base: root })),
      ...(overrides.exclude ?? []).map((glob) => commandLineExclude(glob, cwd)),
    ],
    useIgnore: overrides.useIgnore ?? true,
    maxFileSize: overrides.maxFileSize ?? parseSize(String(config.maxFileSize)) ?? DEFAULT_MAX_FILE_SIZE,
    encodings: config.encodings ?? {},
    languageMap: config.languageMap ?? {},
    languages: config.languages ?? [],
  };
}
