import type { WantedIssues } from "../tracker.js";
import type { IssueCache } from "./issue-cache.js";
import type { IssuePage, IssueQuery } from "./issues.js";
import { PER_PAGE } from "./paging.js";

const ACTIONS_BOT = "github-actions[bot]";
/** The budget is a page for each hundred of our issues, at least this many, and some to spare. */
const LEAST_PAGES = 10;
const SPARE_REQUESTS = 8;
/** Up to this many are simply looked up. */
const FEW = 4;
/** Only a look-up tells a deleted or transferred issue from a hidden pull request. So many are spent on that. */
const MAX_MISSES = 100;

/** A list that may hold the wanted issues, newest first. */
interface Source {
  pages: AsyncGenerator<IssuePage, void>;
  /** It has no filter, so it holds all that the others do. */
  isWhole: boolean;
  pagesRead: number;
  /** How many wanted issues its last page brought. */
  gain: number;
  lowestNumber: number;
}

export async function loadAll(cache: IssueCache, wanted: WantedIssues): Promise<void> {
  if (missingOf(cache, wanted).length > FEW) await readLists(cache, wanted, () => Infinity);
  let misses = 0;
  // Highest first, as those may be issues that the lists have yet to show.
  for (const number of missingOf(cache, wanted).sort((a, b) => b - a)) {
    if (misses >= MAX_MISSES && cache.isUnlisted(number)) cache.assumeNotFound(number);
    else if ((await cache.lookUp(number)).kind !== "found") misses++;
  }
}

/** Loads what a budget of requests allows. That is all, unless many have neither our label nor a likely author. */
export async function loadWithinBudget(cache: IssueCache, wanted: WantedIssues): Promise<void> {
  const budget = (): number => {
    const pages = Math.ceil(Math.max(wanted.numbers.size, cache.marked.size) / PER_PAGE);
    return Math.max(pages, LEAST_PAGES) + SPARE_REQUESTS;
  };
  const left = await readLists(cache, wanted, budget);
  // A revert brings back the TODO of an issue that was closed a short while ago.
  if (wanted.state === "open" && missingOf(cache, wanted).length > left) {
    await cache.list({ state: "closed", label: wanted.label, sort: "updated" }).next();
  }
  const missing = missingOf(cache, wanted);
  if (missing.length <= left) for (const number of missing) await cache.lookUp(number);
}

/**
 * Our issues can be listed by label or by author, but either may differ from what we expect, so each request goes to
 * the list that is paying best. Returns the requests that are left for look-ups.
 */
async function readLists(cache: IssueCache, wanted: WantedIssues, budget: () => number): Promise<number> {
  const score = (): number => (wanted.sweep ? cache.marked.size : 0) - missingOf(cache, wanted).length;
  let sources = await openSources(cache, wanted);
  for (let spent = 0; spent < budget(); spent++) {
    const missing = missingOf(cache, wanted);
    const left = budget() - spent;
    const [source] = sources
      .filter(
        (source) => (wanted.sweep === true && isWorthSweeping(source, left)) || isWorthReading(source, missing, left),
      )
      .sort((a, b) => Math.sign(b.gain - a.gain) || a.pagesRead - b.pagesRead);
    if (!source) return left;

    const before = score();
    const { value: page } = await source.pages.next();
    source.pagesRead++;
    source.gain = score() - before;
    if (page && !page.isLast) source.lowestNumber = page.lowestNumber;
    else if (source.isWhole) return 0;
    else sources = sources.filter((other) => other !== source);
  }
  return 0;
}

async function openSources(cache: IssueCache, { state, label }: WantedIssues): Promise<Source[]> {
  const viewer = await cache.client.viewer();
  const creators = new Set([viewer ?? ACTIONS_BOT, ACTIONS_BOT]);
  const filters: Partial<IssueQuery>[] = [{}, { label }, ...[...creators].map((creator) => ({ creator }))];
  return filters.map((filter, index) => ({
    pages: cache.list({ state, ...filter }),
    isWhole: index === 0,
    pagesRead: 0,
    gain: Infinity,
    lowestNumber: Infinity,
  }));
}

/** A list that has stopped paying is read on only where look-ups would cost more, or more than is left. */
function isWorthReading({ gain, lowestNumber }: Source, missing: readonly number[], left: number): boolean {
  const ahead = missing.filter((number) => number < lowestNumber);
  if (ahead.length === 0) return false;
  const oldest = ahead.reduce((a, b) => Math.min(a, b));
  return gain > 0 || missing.length > left || ahead.length > (lowestNumber - oldest) / PER_PAGE;
}

function isWorthSweeping({ isWhole, gain, lowestNumber }: Source, left: number): boolean {
  return !isWhole || gain > 0 || lowestNumber <= left * PER_PAGE;
}

function missingOf(cache: IssueCache, { numbers }: WantedIssues): number[] {
  return [...numbers].filter((number) => !cache.has(number));
}
