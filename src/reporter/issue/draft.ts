import type { Config } from "../../config/schema.js";
import type { Entry } from "../code/entry.js";
import type { IssueChanges } from "../../trackers/tracker.js";
import { describeEntry } from "./body.js";
import { digest, normalized } from "./fingerprint.js";
import { formatSection, type MarkedIssue, type Marker, replaceSection } from "./marker.js";
import { headlineOf } from "./title.js";
import { hasWishes, newWishes, type Wishes, wishesOf } from "./wishes.js";

const TEXT_LENGTH = 40;

/** A TODO, and how it stands with what has been pushed. */
export interface Subject {
  entry: Entry;
  /** As in the marker. */
  source: string;
  permalink: string | undefined;
  /** The branch at whose tip this run sees the TODO, if it does. */
  seenOn: string | undefined;
}

/** What a run knew of the repository's issues when it filed one. */
export type Census = Pick<Marker, "repository" | "after" | "filers">;

export function draftIssue(subject: Subject, census: Census, config: Config): { title: string; body: string } {
  const { entry, source, permalink, seenOn } = subject;
  const { title } = headlineOf(entry.todo);
  const marker: Marker = {
    ...identityOf(entry),
    title: titleDigest(title),
    ...wishesOf(entry.todo, config),
    source,
    seen: seenOn === undefined ? [] : [seenOn],
    origin: entry.origin,
    ...census,
  };
  return { title, body: formatSection(describeEntry(entry, permalink, config.template), marker) };
}

/** Why an issue needs a write: its TODO has changed, or has reached a branch. A shift of lines is neither. */
export function whyStale(
  { marker }: MarkedIssue,
  { entry, source, seenOn }: Subject,
  config: Config,
): Staleness | undefined {
  const isSame = marker.content === entry.content && marker.fingerprint === entry.fingerprint;
  if (!isSame || marker.path !== entry.path || hasWishes(newWishes(wishesOf(entry.todo, config), marker))) {
    return "changed";
  }
  return seenOn !== undefined && !wasSeenOn(marker, source, seenOn) ? "seen" : undefined;
}

export type Staleness = "changed" | "seen";

/** The changes that bring an issue up to date, and keep what people wrote. */
export function reviseIssue(issue: MarkedIssue, subject: Subject, config: Config): IssueChanges & { added: Wishes } {
  const { entry, permalink } = subject;
  const { title } = headlineOf(entry.todo);
  const retitle = hasOurTitle(issue) && titleDigest(title) !== issue.marker.title;
  const wishes = wishesOf(entry.todo, config);
  const marker: Marker = {
    ...issue.marker,
    ...identityOf(entry),
    ...wishes,
    title: retitle ? titleDigest(title) : issue.marker.title,
    ...sightings(issue.marker, subject),
    closedAs: undefined,
  };
  const body = replaceSection(issue.body, describeEntry(entry, permalink, config.template), marker);
  return { ...(retitle && { title }), body, added: newWishes(wishes, issue.marker) };
}

export function wasSeenOn(marker: Marker, source: string, branch: string): boolean {
  return marker.source === source && marker.seen.includes(branch);
}

function sightings(marker: Marker, { source, seenOn }: Subject): Pick<Marker, "source" | "seen"> {
  if (seenOn === undefined) return { source: marker.source, seen: marker.seen };
  return { source, seen: [...new Set([...(marker.source === source ? marker.seen : []), seenOn])] };
}

export function hasOurTitle({ title, marker }: MarkedIssue): boolean {
  return titleDigest(title) === marker.title;
}

function titleDigest(title: string): string {
  return digest(normalized(title));
}

type Identity = Pick<Marker, "fingerprint" | "tag" | "text" | "path" | "content" | "around">;

function identityOf({ todo, fingerprint, path, content, around }: Entry): Identity {
  return { fingerprint, tag: todo.tag, text: todo.title.slice(0, TEXT_LENGTH), path, content, around };
}
