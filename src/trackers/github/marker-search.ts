import { ignoring } from "../errors.js";
import type { Checkpoint } from "../marker.js";
import type { IssueCache } from "./issue-cache.js";
import type { IssuePage } from "./issues.js";
import { HIDDEN_STRETCH, SHORT_STRETCH, UnlistedSearch } from "./unlisted-search.js";

/** A longer list is not stored, and the next run reads further back instead. */
const MAX_FILERS = 20;
/** Where lists have pull requests, the numbers that they lack are mostly those of discussions and deleted issues. */
const MAX_MISSES = 5;

/**
 * Finds every issue that has a marker, and then keeps up with new ones. Neither a label nor an author is sure to lead
 * to them, so all issues are read, newest first, but only as far as the last filing: its marker names the accounts
 * that had filed until then, and their issues are listed by author.
 */
export class MarkerSearch {
  /** No issue with a marker is unknown up to this number. */
  private through = 0;
  private repository = 0;
  private readonly unlisted: UnlistedSearch;
  /** `readable` ones can be asked for, though no list of issues has shown one. */
  private pullRequests: "listed" | "readable" | "hidden" = "hidden";
  /** Whether this run has been given a number, and so knows about where the numbers end. */
  private hasCreated = false;

  constructor(private readonly cache: IssueCache) {
    this.unlisted = new UnlistedSearch(cache);
  }

  async readAll(): Promise<void> {
    this.repository = (await this.cache.client.repository()).id;
    let floor = 0;
    let checkpoint: Checkpoint | undefined;
    let mayStop = true;
    for await (const page of this.newestFirst()) {
      this.through = Math.max(this.through, page.highestNumber);
      floor = page.isLast ? 0 : page.lowestNumber;
      if (page.isLast || !mayStop) continue;
      checkpoint ??= await this.checkpointOn(page);
      if (!checkpoint?.filers || page.lowestNumber > checkpoint.after) continue;
      if (await this.readFilers(checkpoint.filers)) break;
      mayStop = false;
    }
    await this.unlisted.between(floor, this.through, this.pullRequests === "listed" ? MAX_MISSES : HIDDEN_STRETCH);
    if (this.pullRequests !== "listed") await this.passPullRequests();
    await this.lookAhead(HIDDEN_STRETCH);
  }

  /** Learns of what has been filed in the last moments. */
  keepUp(): Promise<void> {
    return this.lookAhead(SHORT_STRETCH);
  }

  /** Looks for an issue whose create got no reply. False if it may lie beyond more hidden numbers than were tried. */
  async lookForLost(): Promise<boolean> {
    await this.lookAhead(HIDDEN_STRETCH);
    if (this.pullRequests !== "hidden" || this.unlisted.seesHidden || this.hasCreated) return true;
    await this.readNewPages();
    return false;
  }

  /** Learns of all that was filed before the issue that this run has just been given `number` for. */
  async catchUpTo(number: number): Promise<void> {
    this.hasCreated = true;
    if (number - this.through > HIDDEN_STRETCH) await this.readNewPages();
    await this.unlisted.between(this.through, number, HIDDEN_STRETCH);
    this.through = Math.max(this.through, number);
  }

  get checkpoint(): Checkpoint {
    const filers = new Set([...this.cache.marked.values()].flatMap(({ author }) => author?.login ?? []));
    return {
      repository: this.repository,
      after: this.through,
      filers: filers.size <= MAX_FILERS ? [...filers].sort() : undefined,
    };
  }

  private async *newestFirst(): AsyncGenerator<IssuePage> {
    for await (const page of this.cache.list({ state: "all" })) {
      if (page.pullRequests.length > 0) this.pullRequests = "listed";
      yield page;
    }
  }

  private async readNewPages(): Promise<void> {
    for await (const page of this.newestFirst()) if (page.lowestNumber <= this.through) break;
  }

  /** Where the token may ask for the newest pull request, the numbers are known to reach that far. */
  private async passPullRequests(): Promise<void> {
    const newest = await this.cache.client.newestPullRequest();
    if (newest === undefined) return;
    this.pullRequests = "readable";
    await this.unlisted.between(this.through, newest, HIDDEN_STRETCH);
    this.through = Math.max(this.through, newest);
  }

  /** A hidden pull request may look like an unused number, so where there can be any, the first such is not the end. */
  private async lookAhead(patienceWithHidden: number): Promise<void> {
    const patience = this.pullRequests === "hidden" ? patienceWithHidden : 1;
    this.through = await this.unlisted.above(this.through, patience);
  }

  private async checkpointOn({ issues }: IssuePage): Promise<Checkpoint | undefined> {
    for (const { number } of issues) {
      const issue = this.cache.marked.get(number);
      if (issue?.marker.repository !== this.repository) continue;
      if (issue.marker.filers && (await this.cache.trusts(issue))) return issue.marker;
    }
    return undefined;
  }

  /** False if one of them turns out to have filed nothing, as happens when an account is renamed. */
  private async readFilers(filers: readonly string[]): Promise<boolean> {
    for (const creator of filers) {
      if (!(await this.readFiler(creator).catch(ignoring("rejected")))) return false;
    }
    return true;
  }

  private async readFiler(creator: string): Promise<boolean> {
    let hasFiled = false;
    for await (const { issues } of this.cache.list({ state: "all", creator })) {
      hasFiled ||= issues.some(({ number }) => this.cache.marked.has(number));
    }
    return hasFiled;
  }
}
