import { TrackerError } from "../errors.js";
import type { IssueLookup } from "../tracker.js";
import type { IssueCache } from "./issue-cache.js";

/** No search finds more issues than this by look-ups. A list that lacks so many is not merely a moment behind. */
const MAX_FOUND = 300;
/** After so many numbers in a row that are taken, but not by issues, the rest of them are leapt over. */
const LONG_STRETCH = 4;
/** No repository has so many more numbers than its lists show. */
const BEYOND_ALL = 2 ** 22;
/** A leap that lands on a discussion takes it for the end, so there may be more than one stretch to cross. */
const MAX_LEAPS = 3;
/** How many numbers are tried where few can be hidden. */
export const SHORT_STRETCH = 3;
/** How many numbers are tried where pull requests may be hidden among them. */
export const HIDDEN_STRETCH = 20;

/**
 * Finds new issues that lists do not show yet, by look-ups, which do not lag. The other numbers that lists lack are
 * those of discussions, of deleted issues and, for a token that may not read them, of all pull requests. There may be
 * thousands, so only those next to the ends of a stretch are tried.
 */
export class UnlistedSearch {
  /** Whether a look-up has shown that a hidden pull request does not pass for an unused number. */
  seesHidden = false;
  /** Whether numbers that are surely unused are refused like hidden ones, so that a refusal tells nothing. */
  private refusesUnused = false;

  constructor(private readonly cache: IssueCache) {}

  /** Looks above a number until `patience` in a row seem unused. Returns the highest that is taken. */
  async above(start: number, patience: number): Promise<number> {
    let highest = start;
    let [stretch, leaps, steps] = [0, 0, 0];
    for (let number = start + 1; number <= highest + patience; number++) {
      if (!(await this.isTaken(number))) continue;
      if (++steps > MAX_FOUND) throw tooFarBehind();
      highest = number;
      stretch = this.cache.get(number) ? 0 : stretch + 1;
      if (stretch < LONG_STRETCH) continue;
      if (!this.refusesUnused && (await this.isTaken(number + BEYOND_ALL))) {
        [this.refusesUnused, this.seesHidden] = [true, false];
        return this.above(start, patience);
      }
      highest = await this.leapFrom(number);
      await this.between(number, highest + 1, HIDDEN_STRETCH);
      if (++leaps === MAX_LEAPS) break;
      [number, stretch] = [highest, 0];
    }
    return highest;
  }

  /** Looks between two numbers, from the top, until `patience` of them have turned out not to be issues. */
  async between(low: number, high: number, patience: number): Promise<void> {
    for (let number = high - 1, found = 0, misses = 0; number > low && misses < patience; number--) {
      if (this.showsUse(this.cache.peek(number))) continue;
      await this.isTaken(number);
      if (!this.cache.get(number)) misses++;
      else if (++found > MAX_FOUND) throw tooFarBehind();
    }
  }

  /** The last number of the stretch of taken ones that `start` is in. */
  private async leapFrom(start: number): Promise<number> {
    let last = start;
    let leap = 1;
    for (; leap < BEYOND_ALL && (await this.isTaken(last + leap)); leap *= 2) last += leap;
    for (leap /= 2; leap >= 1; leap /= 2) if (await this.isTaken(last + leap)) last += leap;
    return last;
  }

  private async isTaken(number: number): Promise<boolean> {
    if (this.showsUse(this.cache.peek(number))) return true;
    const lookup = await this.cache.reload(number);
    const isTaken = this.showsUse(lookup);
    this.seesHidden ||= isTaken && (lookup.kind === "pull-request" || lookup.kind === "not-found");
    return isTaken;
  }

  private showsUse(lookup: IssueLookup | undefined): boolean {
    if (lookup?.kind !== "not-found") return lookup !== undefined;
    return lookup.isHidden === true && !this.refusesUnused;
  }
}

function tooFarBehind(): TrackerError {
  const cause = `GitHub's list of issues lacks more than ${MAX_FOUND} of them`;
  return new TrackerError("unavailable", `cannot tell what has been filed: ${cause}.\nRun again in a few minutes.`);
}
