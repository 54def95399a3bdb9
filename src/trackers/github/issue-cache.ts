import { type MarkedIssue, withMarker } from "../marker.js";
import { sameName } from "../names.js";
import type { Issue, IssueLookup } from "../tracker.js";
import type { GitHubClient } from "./client.js";
import type { IssuePage, IssueQuery } from "./issues.js";

/** Stand in for write access only where the token may not ask about it. */
const INSIDERS = ["MEMBER", "COLLABORATOR"];

/** All that a run has learnt about one repository's issues, so that it asks for nothing twice. */
export class IssueCache {
  readonly marked = new Map<number, MarkedIssue>();
  private readonly lookups = new Map<number, IssueLookup>();
  private listedDownTo = Infinity;
  private self: string | undefined;

  constructor(readonly client: GitHubClient) {}

  has(number: number): boolean {
    return this.lookups.has(number);
  }

  get(number: number): Issue | undefined {
    const lookup = this.lookups.get(number);
    return lookup?.kind === "found" ? lookup.issue : undefined;
  }

  /** Makes no request. */
  peek(number: number): IssueLookup | undefined {
    return this.lookups.get(number);
  }

  /** Whether the list of all issues has been read past this number, which was not in it. */
  isUnlisted(number: number): boolean {
    return number >= this.listedDownTo && !this.has(number);
  }

  assumeNotFound(number: number): void {
    this.lookups.set(number, { kind: "not-found" });
  }

  private add(issue: Issue): void {
    this.lookups.set(issue.number, { kind: "found", issue });
    const marked = withMarker(issue);
    if (marked) this.marked.set(issue.number, marked);
    else this.marked.delete(issue.number);
  }

  /** This also shows whose token it is, so that trusting the issue takes no request, which Ctrl-C could refuse. */
  protected addCreated(issue: Issue): void {
    this.self = issue.author?.login;
    this.add(issue);
  }

  async *list(query: IssueQuery): AsyncGenerator<IssuePage, void> {
    const { state, ...filters } = query;
    const isWhole = state === "all" && Object.keys(filters).length === 0;
    for await (const page of this.client.listIssues(query)) {
      for (const issue of page.issues) this.add(issue);
      for (const { number, ...pull } of page.pullRequests) this.lookups.set(number, { kind: "pull-request", ...pull });
      if (isWhole) this.listedDownTo = Math.min(this.listedDownTo, page.isLast ? 0 : page.lowestNumber);
      yield page;
    }
  }

  async lookUp(number: number): Promise<IssueLookup> {
    return this.lookups.get(number) ?? this.reload(number);
  }

  async reload(number: number): Promise<IssueLookup> {
    const lookup = await this.client.findIssue(number);
    this.marked.delete(number);
    if (lookup.kind === "found") this.add(lookup.issue);
    else this.lookups.set(number, lookup);
    return lookup;
  }

  async trusts({ author, authorAssociation }: Issue): Promise<boolean> {
    if (!author) return false;
    if (author.isBot || authorAssociation === "OWNER") return true;
    if (sameName(author.login, this.self ?? (await this.client.viewer()) ?? "")) return true;
    const canWrite = await this.client.hasWriteAccess(author.login);
    // A private member shows as a contributor, as does any stranger with a merged commit. Only the first can be assigned.
    return canWrite ?? (INSIDERS.includes(authorAssociation) || this.client.isAssignable(author.login));
  }
}
