// The lists in which a Python project names its dependencies.
import { posix } from "node:path";
import { entriesAt, listAt, parseToml, textAt, textsAt, valueAt } from "./data.js";
import type { ProjectFiles } from "./project-files.js";

const REQUIREMENT = /^\s*([A-Za-z\d][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(?:$|[@;]|([(<>=!~][^;]*))/;
const INCLUSION = /^(?:-(r)|--(r)equirement|-c|--constraint)[\s=]*(\S+)/;

export interface Requirement {
  /** Normalised. */
  name: string;
  range: string;
  file: string;
  /** It only sets the version of a package that something else asks for. */
  isConstraint?: boolean;
}

/** PEP 503's rule. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, "-");
}

/** Reads one requirement in the form of PEP 508, if the line is one. */
function requirementIn(line: string, file: string): Requirement[] {
  const [, name, range = ""] = REQUIREMENT.exec(line) ?? /#egg=([\w.-]+)/.exec(line) ?? [];
  return name === undefined ? [] : [{ name: normalizeName(name), range: range.trim(), file }];
}

/** Reads a table of Poetry or Pipenv, whose values are a range, a table with one, or a list of such tables. */
function requirementsInTable(table: unknown, file: string): Requirement[] {
  return entriesAt(table).flatMap(([name, value]) =>
    listAt(value).map((one) => ({
      name: normalizeName(name),
      range: textAt(one) ?? textAt(one, "version") ?? "",
      file,
    })),
  );
}

export function pyprojectRequirements(file: string, files: ProjectFiles): Requirement[] {
  const data = files.read(file, parseToml);
  const valuesAt = (...keys: string[]): unknown[] => entriesAt(data, ...keys).map(([, value]) => value);
  const lists = [
    valueAt(data, "project", "dependencies"),
    ...valuesAt("project", "optional-dependencies"),
    ...valuesAt("dependency-groups"),
    valueAt(data, "tool", "uv", "dev-dependencies"),
    ...valuesAt("tool", "pdm", "dev-dependencies"),
  ];
  const tables = [
    valueAt(data, "tool", "poetry", "dependencies"),
    valueAt(data, "tool", "poetry", "dev-dependencies"),
    ...valuesAt("tool", "poetry", "group").map((group) => valueAt(group, "dependencies")),
  ];
  return [
    ...lists.flatMap((list) => textsAt(list)).flatMap((line) => requirementIn(line, file)),
    ...tables.flatMap((table) => requirementsInTable(table, file)),
  ];
}

export function pipfileRequirements(file: string, files: ProjectFiles): Requirement[] {
  const data = files.read(file, parseToml);
  return ["packages", "dev-packages"].flatMap((key) => requirementsInTable(valueAt(data, key), file));
}

/** Reads pip's requirements files, and those that they include. */
export function pipRequirements(paths: readonly string[], files: ProjectFiles): Requirement[] {
  // What pip-compile makes of a `.in` file lists the indirect dependencies too.
  const isCompiled = (path: string): boolean => path.endsWith(".txt") && files.has(path.replace(/txt$/, "in"));
  const queue = new Map(paths.map((path) => [path, isCompiled(path)]));
  const requirements: Requirement[] = [];
  for (const [file, isConstraint] of queue) {
    for (const line of files.read(file, logicalLines)) {
      const [, short, long, target] = INCLUSION.exec(line) ?? [];
      if (target === undefined)
        requirements.push(...requirementIn(line, file).map((one) => ({ ...one, isConstraint })));
      else if (!target.includes("://")) {
        const path = posix.join(posix.dirname(file), target);
        if (!queue.has(path)) queue.set(path, isConstraint || (short ?? long) === undefined);
      }
    }
  }
  return requirements;
}

/** Without comments, and without the options that follow a requirement, such as `--hash`. */
function logicalLines(text: string): string[] {
  const lines = text
    .replace(/(?:^|[ \t])#.*/gm, "")
    .replaceAll("\\\n", " ")
    .split("\n");
  return lines.map((line) => line.trim().replace(/\s--.*/, ""));
}
