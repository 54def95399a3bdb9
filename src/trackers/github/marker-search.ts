import { ignoring } from "../errors.js";
import type { Checkpoint } from "../marker.js";
import type { IssueCache } from "./issue-cache.js";
import type { IssuePage } from "./issues.js";

/** A longer list is not stored, and the next run reads further back instead. */
const MAX_FILERS = 20;
/** A gap of up to this many numbers is looked up one by one. */
const SMALL_GAP = 20;
/** Numbers that lists lack are mostly those of discussions and deleted issues. We give up after so many such. */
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
  private readonly listed = new Set<number>();

  constructor(private readonly cache: IssueCache) {}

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
    await this.fillHoles(floor, this.through, MAX_MISSES);
    await this.lookAhead();
  }

  /** A list may lag behind a create, but a look-up does not. So this asks for the next number until there is none. */
  async lookAhead(): Promise<void> {
    while ((await this.cache.reload(this.through + 1)).kind !== "not-found") this.through++;
  }

  /** Learns of all that was filed before the issue that this run has just been given `number` for. */
  async catchUpTo(number: number): Promise<void> {
    const isSmall = number - this.through <= SMALL_GAP;
    if (!isSmall) for await (const page of this.newestFirst()) if (page.lowestNumber <= this.through) break;
    await this.fillHoles(this.through, number, isSmall ? SMALL_GAP : MAX_MISSES);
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
      for (const number of page.numbers) this.listed.add(number);
      yield page;
    }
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

  /** Looks up the numbers between two that no list has shown. */
  private async fillHoles(low: number, high: number, misses: number): Promise<void> {
    for (let number = high - 1; number > low && misses > 0; number--) {
      if (this.listed.has(number) || this.cache.get(number)) continue;
      if ((await this.cache.reload(number)).kind !== "found") misses--;
    }
  }
}
