import { inParallel } from "../../git/parallel.js";
import { listRemotes } from "../../git/remotes.js";
import { groupBy } from "../../groups.js";
import { ChangeLog } from "../../history/changes.js";
import { tagsIn } from "../../scan/settings.js";
import { withMarker } from "../../trackers/marker.js";
import { normalized } from "../issue/fingerprint.js";
import type { ChangeOptions } from "../options.js";
import { CLOCK_SLACK, doubtAboutIssue, doubtWithoutHistory, type Evidence } from "../plan/evidence.js";
import type { RepoTodo } from "../repo-todo.js";
import { sourceOfRemotes } from "./checkout.js";
import { changesToReferences, firstReferences, traceReference } from "./reference-history.js";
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
        now: Date.now(),
      });
    }
  }
  // History is slow to read, and can only add doubts. So it is read only for TODOs that have none so far.
  await addHistories(
    all.filter((one) => doubtWithoutHistory(one) === undefined),
    log,
  );
  await addFirstReferences(
    all.filter((one) => doubtAboutIssue(one) === undefined),
    log,
    tagsIn(settings),
  );
  return all;
}

async function addHistories(all: readonly Evidence[], log: ChangeLog): Promise<void> {
  await inParallel(
    groupBy(all, ({ item }) => item.path),
    async ([path, inFile]) => {
      if (!inFile[0]) return;
      const changes = await changesToReferences(
        log,
        inFile[0].item,
        inFile.map(({ issue }) => issue.number),
      );
      for (const one of inFile) one.history = traceReference(changes, one.item, one.issue.number);
      const edited = inFile.filter(({ isOurs, history }) => !isOurs && history && history.versions.length > 1);
      const copiedAt = edited.length > 0 ? await log.copiedAt(path) : undefined;
      for (const one of edited) one.fileCopiedAt = copiedAt;
    },
  );
}

/** This reads the commits of the whole tree, so it is done only where nothing else ties the TODO to the issue. */
async function addFirstReferences(all: readonly Evidence[], log: ChangeLog, tags: readonly string[]): Promise<void> {
  const plain = (title: string): string => normalized(title).toLowerCase();
  const untied = all.filter(({ item, issue, isOurs }) => !isOurs && plain(item.todo.title) !== plain(issue.title));
  const searches = untied.map(({ issue, history, now }) => ({
    number: issue.number,
    since: Date.parse(issue.createdAt) - CLOCK_SLACK,
    until: Math.min(history?.arrival.time ?? now, Date.parse(issue.closedAt ?? issue.updatedAt) + CLOCK_SLACK),
  }));
  const first = await firstReferences(log, searches, tags);
  for (const one of untied) one.firstReference = first.get(one.issue.number);
}
