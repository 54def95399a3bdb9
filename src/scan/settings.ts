import { resolve } from "node:path";
import type { Grammar } from "../comments/builder.js";
import { DEFAULT_TAGS, normalizeTag } from "../comments/tags.js";
import type { FolderConfig } from "../config/folders.js";
import { loadConfig } from "../config/load.js";
import type { Config, LanguageDefinition } from "../config/schema.js";
import { commandLineExclude, type DiscoveryRules } from "../files/discover.js";
import type { Exclude } from "../files/exclude.js";
import { findProjectRoot, isInside } from "../files/paths.js";
import { parseSize } from "../files/size.js";
import { resolveAsOnDisk } from "../files/spelling.js";

const DEFAULT_MAX_FILE_SIZE = 16 * 1024 * 1024;

/** All that decides a scan's result. It is plain data, so that it can be sent to a worker thread. */
export interface ScanSettings extends DiscoveryRules, Grammar {
  /** Paths in results are relative to this. */
  cwd: string;
  /** The file that stands in for the root's config, as an absolute path. */
  configFile: string | undefined;
  exclude: readonly Exclude[];
  /** Those with a config of their own that a scan has met, each after the folders above it. */
  folders: readonly ConfiguredFolder[];
  /** Whether `tags` were asked for by name, so that no folder adds to them. */
  hasFixedTags: boolean;
  maxFileSize: number;
  encodings: Readonly<Record<string, string>>;
  languageMap: Readonly<Record<string, string>>;
  languages: readonly LanguageDefinition[];
  /** Whether to warn of each skipped file that holds a tag's word. */
  namesSkipped?: boolean;
}

export interface ConfiguredFolder {
  /** Absolute. */
  path: string;
  config: FolderConfig;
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
  const tags = overrides.tags?.length ? overrides.tags : (config.tags ?? DEFAULT_TAGS);
  return {
    cwd,
    root,
    configFile: overrides.configFile === undefined ? undefined : resolve(cwd, overrides.configFile),
    folders: [],
    tags: namesOf(tags),
    hasFixedTags: tags === overrides.tags,
    dueDates: config.dueDates ?? [],
    ignoreText: config.ignoreText ?? [],
    exclude: [
      ...(config.exclude ?? []).map((glob): Exclude => ({ glob, base: root, from: "root" })),
      ...(overrides.exclude ?? []).map((glob) => commandLineExclude(glob, cwd)),
    ],
    useIgnore: overrides.useIgnore ?? true,
    maxFileSize: overrides.maxFileSize ?? parseSize(String(config.maxFileSize)) ?? DEFAULT_MAX_FILE_SIZE,
    encodings: config.encodings ?? {},
    languageMap: config.languageMap ?? {},
    languages: config.languages ?? [],
  };
}

export function withFolder(settings: ScanSettings, path: string, config: FolderConfig): ScanSettings {
  return {
    ...settings,
    exclude: [
      ...settings.exclude,
      ...(config.exclude ?? []).map((glob): Exclude => ({ glob, base: path, from: "folder" })),
    ],
    folders: [...settings.folders, { path, config }].sort((a, b) => a.path.length - b.path.length),
  };
}

/** The folders whose config applies to a file, outermost first. */
export function foldersAbove(path: string, { cwd, folders }: ScanSettings): ConfiguredFolder[] {
  const absolute = resolve(cwd, path);
  return folders.filter((folder) => isInside(folder.path, absolute));
}

/** The tags to look for in any of `folders`. */
export function tagsIn(settings: ScanSettings, folders = settings.folders): string[] {
  const added = settings.hasFixedTags ? [] : folders.flatMap(({ config }) => config.tags ?? []);
  return namesOf([...settings.tags, ...added]);
}

function namesOf(tags: readonly (string | { name: string })[]): string[] {
  return [...new Set(tags.map((tag) => normalizeTag(typeof tag === "string" ? tag : tag.name)))];
}
