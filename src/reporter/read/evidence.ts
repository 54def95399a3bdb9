import { listRemotes } from "../../git/remotes.js";
import { ChangeLog } from "../../history/changes.js";
import { withMarker } from "../../trackers/marker.js";
import type { ChangeOptions } from "../options.js";
import { CLOCK_SLACK, type Evidence, hasIssuesTitle } from "../plan/evidence.js";
import type { RepoTodo } from "../repo-todo.js";
import { sourceOfRemotes } from "./checkout.js";
import { firstReferences, traceReference } from "./reference-history.js";
import { nameOf, type ReferenceReader, type ReferenceStatus } from "./references.js";

/** Gathers what the tracker and git know of each closed issue of each finished TODO. */
export async function readEvidence(
  finished: ReadonlyMap<RepoTodo, readonly ReferenceStatus[]>,
  references: ReferenceReader,
  { settings, env, fetchHistory }: ChangeOptions,
): Promise<Evidence[]> {
  if (finished.size === 0) return [];
  const git = { cwd: settings.root, env };
  const log = new ChangeLog(git, fetchHistory);
  const { target } = references;
  const remotes = await listRemotes(git);
  const hasUpstream = remotes.some(
    ({ name, host, path }) => name === "upstream" && host !== "" && !target.holds({ repo: path, host: null }),
  );
  const isFork = target.repository.isFork || hasUpstream;

  const all: Evidence[] = [];
  for (const [item, statuses] of finished) {
    for (const status of statuses) {
      const { reference } = status;
      const issue = await references.withCloser(status);
      if (!issue) continue;
      const isHere = target.holds(reference);
      const isForeign = !isHere && withMarker(issue)?.marker.source !== sourceOfRemotes(remotes);
      all.push({
        item,
        issue,
        name: nameOf(reference),
        isForeign,
        isRelated: status.isRelated === true,
        isOurs: isHere && (await references.isOurs(reference.number)),
        mayMeanUpstream: isFork && reference.repo === null,
        history: isForeign || status.isRelated ? undefined : await traceReference(log, item, reference.number),
        firstReference: undefined,
        now: Date.now(),
      });
    }
  }
  return withFirstReferences(all, log);
}

/** This reads the commits of the whole tree, so it is done only where nothing else ties the TODO to the issue. */
async function withFirstReferences(all: readonly Evidence[], log: ChangeLog): Promise<Evidence[]> {
  const open = all.filter(
    (one) => !one.isOurs && !one.isRelated && !one.isForeign && !one.mayMeanUpstream && !hasIssuesTitle(one),
  );
  const searches = open.map(({ item, issue, history, now }) => ({
    number: issue.number,
    tag: item.todo.tag,
    since: Date.parse(issue.createdAt) - CLOCK_SLACK,
    until: Math.min(history?.arrival.time ?? now, Date.parse(issue.closedAt ?? issue.updatedAt) + CLOCK_SLACK),
  }));
  const first = await firstReferences(log, searches);
  return all.map((one) => ({ ...one, firstReference: first.get(one.issue.number) }));
}
