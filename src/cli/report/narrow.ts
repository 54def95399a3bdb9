// Which TODOs a report is about, and which of those it leaves in the baseline.
import type { BaselineLookup } from "../../baseline/baseline.js";
import type { Todo } from "../../comments/todo.js";
import { namedBy } from "../../history/since.js";
import type { Scan } from "../../scan/scan.js";
import { type BaselineFlags, findBaselined } from "../baseline-option.js";
import { type Code, printWarnings } from "../code-options.js";
import type { Context } from "../context.js";
import { applyFilters } from "../scan/gather.js";
import type { FilterFlags } from "../scan/options.js";
import { type Place, todosAt } from "./places.js";

/** The command line's arguments, apart. */
interface Named {
  paths: readonly string[];
  places: readonly Place[];
}

/** `candidates` are those of the scan's TODOs that `--since` lets through. */
export async function narrow(
  candidates: readonly Todo[],
  { paths, places }: Named,
  flags: FilterFlags & BaselineFlags & { close?: boolean },
  { code, scan, context }: { code: Code; scan: Scan; context: Context },
): Promise<{ todos: Todo[]; baselined: BaselineLookup | undefined }> {
  const { settings } = scan;
  const byLine = places.length > 0 ? todosAt(places, scan.todos, settings.cwd) : new Set<Todo>();
  const isInPaths = places.length === 0 ? () => true : paths.length === 0 ? () => false : namedBy({ paths, settings });
  const named = candidates.filter((todo) => byLine.has(todo) || isInPaths(todo));
  const query = { asked: named.filter((todo) => !byLine.has(todo)), needsAll: flags.close ?? code.config.close };
  const lookUp = await findBaselined(query, code, scan, flags, context);
  const placeOf = ({ path, line }: Todo): string => `${path}:${line}`;
  const chosen = new Set([...byLine].map(placeOf));
  const baselined = lookUp && ((todo: Todo) => (chosen.has(placeOf(todo)) ? undefined : lookUp(todo)));
  const { entries, warnings } = await applyFilters(named, code, flags, context);
  printWarnings(warnings, context);
  return { todos: entries, baselined };
}
