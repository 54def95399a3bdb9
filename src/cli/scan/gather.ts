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
import { filterFlags, type ScanOptions, wantsBlame } from "./options.js";

type Annotated = Pick<Listing, "entries" | "warnings">;

/** Scans, filters and sorts. Blame is slow, so it comes after every filter that can do without it. */
export async function gather(opened: Code, options: ScanOptions, context: Context): Promise<Listing> {
  const fromStdin = opened.paths.includes("-") || options.stdinName !== undefined;
  const { todos, warnings, files, settings } = fromStdin
    ? await (await import("./stdin.js")).scanStdin(opened, options, context)
    : await scanCode({ ...opened, settings: { ...opened.settings, namesSkipped: options.verbose } }, context);
  const code = { ...opened, settings };

  const day = today();
  const blamed = wantsBlame(options);
  const wanted = (await addedSince(todos, code, context)).filter((todo) => passesByComment(todo, options, day));
  const annotated = blamed ? await withBlame(wanted, code, context) : { entries: wanted, warnings: [] };
  const entries = annotated.entries.filter((entry) => passesByHistory(entry, options));
  return {
    entries: sorted(entries, options.sort),
    warnings: [...warnings, ...annotated.warnings],
    files,
    found: todos.length,
    tags: tagsIn(settings),
    paths: fromStdin ? ["standard input"] : code.paths,
    filters: filterFlags(options),
    blamed,
    today: day,
  };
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
