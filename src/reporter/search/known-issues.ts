import { sameName } from "../../trackers/github/names.js";
import { type MarkedIssue, withMarker } from "../issue/marker.js";
import type { Issue, IssueLookup, IssuePage, IssueQuery, Tracker } from "../../trackers/tracker.js";

/** Stand in for write access only where the token may not ask about it. */
const INSIDERS = ["MEMBER", "COLLABORATOR"];

/** All that a run has learnt about one repository's issues, so that it asks for nothing twice. */
export class KnownIssues {
  /** Whoever opened them: see `trusts`. */
  readonly marked = new Map<number, MarkedIssue>();
  private readonly lookups = new Map<number, IssueLookup>();
  private self: string | undefined;

  constructor(readonly tracker: Tracker) {}

  has(number: number): boolean {
    return this.lookups.has(number);
  }

  get(number: number): Issue | undefined {
    const lookup = this.lookups.get(number);
    return lookup?.kind === "found" ? lookup.issue : undefined;
  }

  add(issue: Issue): void {
    this.lookups.set(issue.number, { kind: "found", issue });
    const marked = withMarker(issue);
    if (marked) this.marked.set(issue.number, marked);
    else this.marked.delete(issue.number);
  }

  /** This also shows whose token it is, so that trusting the issue takes no request, which Ctrl-C could refuse. */
  addCreated(issue: Issue): void {
    this.self = issue.author?.login;
    this.add(issue);
  }

  async *list(query: IssueQuery): AsyncGenerator<IssuePage, void> {
    for await (const page of this.tracker.listIssues(query)) {
      for (const issue of page.issues) this.add(issue);
      yield page;
    }
  }

  async lookUp(number: number): Promise<IssueLookup> {
    return this.lookups.get(number) ?? this.lookAgain(number);
  }

  async lookAgain(number: number): Promise<IssueLookup> {
    const lookup = await this.tracker.findIssue(number);
    this.marked.delete(number);
    if (lookup.kind === "found") this.add(lookup.issue);
    else this.lookups.set(number, lookup);
    return lookup;
  }

  /** Whether a marker in this issue counts. Anyone can paste one. */
  async trusts({ author, authorAssociation }: Issue): Promise<boolean> {
    if (!author) return false;
    if (author.isBot || authorAssociation === "OWNER") return true;
    if (sameName(author.login, this.self ?? (await this.tracker.viewer()) ?? "")) return true;
    return (await this.tracker.hasWriteAccess(author.login)) ?? INSIDERS.includes(authorAssociation);
  }

  /** The trusted issues among those that are `wanted`, oldest first. */
  async ours(wanted: (issue: MarkedIssue) => boolean): Promise<MarkedIssue[]> {
    const trusted: MarkedIssue[] = [];
    for (const issue of this.marked.values()) {
      if (wanted(issue) && (await this.trusts(issue))) trusted.push(issue);
    }
    return trusted.sort((a, b) => a.number - b.number);
  }
}
