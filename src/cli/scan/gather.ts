import type { Todo } from "../../comments/todo.js";
import { today } from "../../text/dates.js";
import { passesByComment, passesByHistory } from "../../output/listing/filters.js";
import { sorted } from "../../output/listing/sorting.js";
import type { Listing } from "../../output/listing/listing.js";
import { tagsIn } from "../../scan/settings.js";
import { addedSince } from "../added-since.js";
import { type Code, scanCode } from "../code-options.js";
import type { Context } from "../context.js";
import { Progress } from "../progress.js";
import { filterFlags, type FilterFlags, type ScanOptions, wantsBlame } from "./options.js";

type Annotated = Pick<Listing, "entries" | "warnings">;

/** Scans, filters and sorts. */
export async function gather(opened: Code, options: ScanOptions, context: Context): Promise<Listing> {
  const fromStdin = opened.paths.includes("-") || options.stdinName !== undefined;
  const { todos, warnings, files, settings } = fromStdin
    ? await (await import("./stdin.js")).scanStdin(opened, options, context)
    : await scanCode({ ...opened, settings: { ...opened.settings, namesSkipped: options.verbose } }, context);
  const code = { ...opened, settings };

  const filtered = await applyFilters(await addedSince(todos, code, context), code, options, context);
  return {
    entries: sorted(filtered.entries, options.sort),
    warnings: [...warnings, ...filtered.warnings],
    files,
    found: todos.length,
    tags: tagsIn(settings),
    paths: fromStdin ? ["standard input"] : code.paths,
    filters: filterFlags(options),
    blamed: wantsBlame(options),
    today: today(),
  };
}

/** Blame is slow, so it comes after every filter that can do without it. */
export async function applyFilters(
  todos: readonly Todo[],
  code: Code,
  flags: FilterFlags,
  context: Context,
): Promise<Annotated> {
  const day = today();
  const wanted = todos.filter((todo) => passesByComment(todo, flags, day));
  if (!wantsBlame(flags)) return { entries: wanted.filter((entry) => passesByHistory(entry, flags)), warnings: [] };

  const [blamed, { namesAmong, withPeople }, authors] = await Promise.all([
    withBlame(wanted, code, context),
    import("../../output/listing/people.js"),
    import("../../history/authors.js").then(({ readAuthors }) =>
      readAuthors({ cwd: code.settings.root, env: context.env }),
    ),
  ]);
  const nameOf = namesAmong(authors);
  const filters = { ...flags, owner: flags.owner?.flatMap((name) => [name, nameOf(name)]) };
  const entries = blamed.entries.map((entry) => withPeople(entry, nameOf));
  return { ...blamed, entries: entries.filter((entry) => passesByHistory(entry, filters)) };
}

async function withBlame(todos: readonly Todo[], { settings }: Code, context: Context): Promise<Annotated> {
  const { blameTodos } = await import("../../history/blame.js");
  const progress = new Progress(context, "Reading history");
  try {
    const { blames, warnings } = await blameTodos(todos, settings, {
      env: context.env,
      onProgress: (done, total) => progress.update(done, total),
    });
    return { entries: todos.map((todo) => ({ ...todo, blame: blames.get(todo) ?? null })), warnings };
  } finally {
    progress.clear();
  }
}
