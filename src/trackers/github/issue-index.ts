import { localRefusal } from "../errors.js";
import type { Checkpoint } from "../marker.js";
import type { IssueCreated, IssueIndex, NewIssue, UncertainCreate, WantedIssues } from "../tracker.js";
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
    return this.search.keepUp();
  }

  load(wanted: WantedIssues): Promise<void> {
    return loadAll(this, wanted);
  }

  loadCheaply(wanted: WantedIssues): Promise<void> {
    return loadWithinBudget(this, wanted);
  }

  async create(issue: NewIssue): Promise<IssueCreated | UncertainCreate> {
    const result = await this.client.createIssue(issue);
    if (result.kind === "uncertain") {
      // A refusal of the search must not pass for a refusal of the create.
      return { ...result, wouldBeSeen: (await this.search.lookForLost().catch(localRefusal)) === true };
    }
    this.addCreated(result.issue);
    return result;
  }

  loadBefore(number: number): Promise<void> {
    return this.search.catchUpTo(number);
  }
}
