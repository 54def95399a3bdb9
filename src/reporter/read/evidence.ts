import { listRemotes } from "../../git/remotes.js";
import { ChangeLog } from "../../history/changes.js";
import { tagsIn } from "../../scan/settings.js";
import { withMarker } from "../../trackers/marker.js";
import { normalized } from "../issue/fingerprint.js";
import type { ChangeOptions } from "../options.js";
import { CLOCK_SLACK, type Evidence } from "../plan/evidence.js";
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
      const isOurs = isHere && (await references.isOurs(reference.number));
      const history = isForeign || status.isRelated ? undefined : await traceReference(log, item, reference.number);
      const wasEdited = history !== undefined && history.versions.length > 1;
      all.push({
        item,
        issue,
        name: nameOf(reference),
        isForeign,
        isRelated: status.isRelated === true,
        isOurs,
        mayMeanUpstream: isFork && reference.repo === null,
        history,
        fileCopiedAt: wasEdited && !isOurs ? await log.copiedAt(item.path) : undefined,
        firstReference: undefined,
        now: Date.now(),
      });
    }
  }
  return withFirstReferences(all, log, tagsIn(settings));
}

/** This reads the commits of the whole tree, so it is done only where nothing else ties the TODO to the issue. */
async function withFirstReferences(
  all: readonly Evidence[],
  log: ChangeLog,
  tags: readonly string[],
): Promise<Evidence[]> {
  const plain = (title: string): string => normalized(title).toLowerCase();
  const untied = new Set(
    all.filter(
      ({ item, issue, isOurs, isRelated, isForeign }) =>
        !isOurs && !isRelated && !isForeign && plain(item.todo.title) !== plain(issue.title),
    ),
  );
  const searches = [...untied].map(({ issue, history, now }) => ({
    number: issue.number,
    since: Date.parse(issue.createdAt) - CLOCK_SLACK,
    until: Math.min(history?.arrival.time ?? now, Date.parse(issue.closedAt ?? issue.updatedAt) + CLOCK_SLACK),
  }));
  const first = await firstReferences(log, searches, tags);
  return all.map((one) => (untied.has(one) ? { ...one, firstReference: first.get(one.issue.number) } : one));
}
