// Arguments such as `src/a.c:12`, which name one TODO.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Todo } from "../../comments/todo.js";
import { UserError } from "../../errors.js";
import { realPathOf } from "../../files/paths.js";
import { resolveAsOnDisk } from "../../files/spelling.js";
import { groupBy } from "../../groups.js";

/** A column and a last colon may follow, as in what `check` and editors print. */
const PLACE = /^(.+?):(\d+)(?::\d+)?:?$/s;

export interface Place {
  path: string;
  line: number;
}

/** A file that is really called `a:1` stays a path. */
export function splitPlaces(args: readonly string[], cwd: string): { paths: string[]; places: Place[] } {
  const paths: string[] = [];
  const places: Place[] = [];
  for (const argument of args) {
    const [, path, line] = PLACE.exec(argument) ?? [];
    if (path === undefined || existsSync(resolve(cwd, argument))) paths.push(argument);
    else if (existsSync(resolve(cwd, path)) && statSync(resolve(cwd, path)).isFile())
      places.push({ path, line: Number(line) });
    else
      throw new UserError(
        `${argument} names a line of ${path}, which is not a file.\nGive a file and a line, as issue-scan scan prints them.`,
      );
  }
  return { paths, places };
}

/** Any line of a TODO names it. */
export function todosAt(places: readonly Place[], todos: readonly Todo[], cwd: string): Set<Todo> {
  const fileOf = ({ path }: { path: string }): string => realPathOf(resolveAsOnDisk(cwd, path));
  const byFile = groupBy(todos, fileOf);
  return new Set(
    places.flatMap((place) => {
      const inFile = byFile.get(fileOf(place)) ?? [];
      const found = inFile.filter(({ line, endLine }) => line <= place.line && place.line <= endLine);
      if (found.length > 0) return found;
      throw new UserError(
        `there is no TODO at ${place.path}:${place.line}.\nTo see its TODOs, run issue-scan scan ${place.path}`,
      );
    }),
  );
}
