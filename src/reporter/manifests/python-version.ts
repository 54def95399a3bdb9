import { posix } from "node:path";
import { parseToml, textAt, textsAt } from "./data.js";
import { stated, type StatedVersion } from "./manifest.js";
import { ManifestError, type ProjectFiles } from "./project-files.js";
import { normalizeName } from "./python-requirements.js";

const ASSIGNMENT = /^(?:__version__|VERSION|version)(?: ?: ?[\w.[\]]+)? *= *["']v?(\d[^"'\s]*)["']/m;

/** A project's own version: from pyproject.toml, or as a plain string in the file where its build tool looks. */
export function pyprojectVersion(pyproject: string, files: ProjectFiles): StatedVersion | undefined {
  const data = files.read(pyproject, parseToml);
  if (!textsAt(data, "project", "dynamic").includes("version")) {
    return stated(textAt(data, "project", "version") ?? textAt(data, "tool", "poetry", "version"), pyproject);
  }
  const file = files.firstIn(posix.dirname(pyproject), ...versionFiles(data));
  const text = file === undefined ? "" : files.text(file);
  const found = stated((ASSIGNMENT.exec(text) ?? /^v?(\d\S*)\s*$/.exec(text))?.[1], file);
  if (!found) throw new ManifestError(`${pyproject} leaves the version to the build`);
  return found;
}

function versionFiles(data: unknown): string[] {
  const setuptools = ["tool", "setuptools", "dynamic", "version"];
  const flitModule = textAt(data, "build-system", "build-backend")?.startsWith("flit")
    ? (textAt(data, "tool", "flit", "module", "name") ??
      normalizeName(textAt(data, "project", "name") ?? "").replaceAll("-", "_"))
    : undefined;
  const module = textAt(data, ...setuptools, "attr")?.replace(/\.\w+$/, "") ?? flitModule;
  const stems = module === undefined ? [] : ["", "src/"].map((folder) => folder + module.replaceAll(".", "/"));
  return [
    ...textsAt(data, "tool", "hatch", "version", "path"),
    ...textsAt(data, "tool", "pdm", "version", "path"),
    ...textsAt(data, ...setuptools, "file"),
    ...stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]),
  ];
}
