import type { Checkpoint } from "../marker.js";
import type { IssueCreated, IssueIndex, NewIssue, Uncertain, WantedIssues } from "../tracker.js";
import { IssueCache } from "./issue-cache.js";
import { MarkerSearch } from "./marker-search.js";
import { loadAll, loadWithinBudget } from "./number-search.js";

export class GitHubIndex extends IssueCache implements IssueIndex {
  private readonly search = new MarkerSearch(this);

  get checkpoint(): Checkpoint {
    return this.search.checkpoint;
  }

  loadMarked(): Promise<void> {
    return this.search.readAll();
  }

  loadNew(): Promise<void> {
    return this.search.lookAhead();
  }

  load(wanted: WantedIssues): Promise<void> {
    return loadAll(this, wanted);
  }

  loadCheaply(wanted: WantedIssues): Promise<void> {
    return loadWithinBudget(this, wanted);
  }

  async create(issue: NewIssue): Promise<IssueCreated | Uncertain> {
    const result = await this.client.createIssue(issue);
    if (result.kind === "created") {
      this.addCreated(result.issue);
      await this.search.catchUpTo(result.issue.number);
    } else await this.loadNew();
    return result;
  }
}
