import { resolve } from "node:path";
import type { Todo } from "../../comments/todo.js";
import { isInside, relativePath } from "../../files/paths.js";
import { FileParser } from "../../scan/parser.js";
import type { ScanSettings } from "../../scan/settings.js";
import { ManifestFinder } from "../manifests/nearby.js";
import { type EarlierFiles, ProjectFiles } from "../manifests/project-files.js";
import type { FileCondition, Verdict } from "./condition.js";
import { judge } from "./judge.js";

/** Returns a function that judges conditions by the project's files: those on disk, but for the `earlier` ones. */
export function fileJudge(
  settings: ScanSettings,
  earlier?: EarlierFiles,
): (condition: FileCondition, todo: Todo) => Verdict {
  const { cwd, root } = settings;
  const { registry } = new FileParser(settings);
  const finder = new ManifestFinder(new ProjectFiles(root, earlier));
  return (condition, { path, language }) => {
    const absolute = resolve(cwd, path);
    if (!isInside(root, absolute)) return { state: "unknown", reason: "the file is outside the project" };
    return judge(condition, finder.near(relativePath(root, absolute), registry.find(language)?.ecosystem));
  };
}
