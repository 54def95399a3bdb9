import { TrackerError } from "../errors.js";
import type { Api, Call } from "./api.js";
import type { ReplyHeaders } from "./refusal.js";

export const PER_PAGE = 100;

/** Follows `Link` headers, as GitHub refuses page numbers far into a list. Each page is retried on its own. */
export async function* pages<T>(api: Api, first: Call<T[]>): AsyncGenerator<{ items: T[]; isLast: boolean }> {
  const seen = new Set<string>();
  for (let call = first; ;) {
    const { value, headers } = await api.read(call);
    const next = nextUrl(headers);
    yield { items: value, isLast: next === undefined };
    if (next === undefined) return;
    if (seen.has(next))
      throw new TrackerError(
        "unavailable",
        `cannot ${first.action}: its pages run in a loop.\nCheck the API address and any proxy, then run again.`,
      );
    seen.add(next);
    call = { ...first, send: (octokit) => octokit.request({ method: "GET", url: next }) };
  }
}

function nextUrl({ link = "" }: ReplyHeaders): string | undefined {
  const url = /<([^<>]+)>;\s*rel="next"/.exec(String(link))?.[1];
  // Octokit would take the `:todo` of `labels=kind:todo` for a placeholder.
  return url?.replace(/\?.*/, (query) => query.replaceAll(":", "%3A"));
}
