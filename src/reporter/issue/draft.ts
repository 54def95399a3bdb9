import type { Config } from "../../config/schema.js";
import {
  type Checkpoint,
  formatSection,
  type MarkedIssue,
  type Marker,
  replaceSection,
} from "../../trackers/marker.js";
import type { IssueChanges } from "../../trackers/tracker.js";
import type { RepoTodo } from "../repo-todo.js";
import { type Attributes, attributesOf, hasAttributes, newAttributes } from "./attributes.js";
import { describeTodo } from "./body.js";
import { digest, normalized, startOfTitle } from "./fingerprint.js";
import { upgradeMarker } from "./release-1.js";
import { hasWordsOf, titleOf } from "./title.js";

/** What an issue is written from, besides its TODO. */
export interface DraftContext {
  config: Config;
  /** Which repository the code is in, as the marker has it. */
  source: string;
}

export function draftIssue(
  item: RepoTodo,
  checkpoint: Checkpoint,
  { config, source }: DraftContext,
): { title: string; body: string } {
  const { seenOn } = item;
  const title = titleOf(item);
  const marker: Marker = {
    ...identityOf(item),
    title: titleDigest(title),
    ...attributesOf(item.todo, config),
    source,
    seen: seenOn === undefined ? [] : [seenOn],
    origin: item.origin,
    ...checkpoint,
  };
  return { title, body: formatSection(describeTodo(item, config.template), marker) };
}

/** Why an issue needs a write: its TODO has changed, or has reached a branch. A shift of lines is neither. */
export function whyStale(
  { marker }: MarkedIssue,
  item: RepoTodo,
  { config, source }: DraftContext,
): Staleness | undefined {
  const { seenOn } = item;
  const isSame = marker.content === item.content && marker.fingerprint === item.fingerprint;
  if (!isSame || marker.path !== item.path || hasAttributes(newAttributes(attributesOf(item.todo, config), marker))) {
    return "changed";
  }
  return seenOn !== undefined && !wasSeenOn(marker, source, seenOn) ? "seen" : undefined;
}

export type Staleness = "changed" | "seen";

/** The changes that bring an issue up to date, and keep what people wrote. */
export function reviseIssue(
  issue: MarkedIssue,
  item: RepoTodo,
  { config, source }: DraftContext,
): IssueChanges & { added: Attributes } {
  const title = titleOf(item);
  const before = upgradeMarker(issue.marker, item);
  // Only new words change a title. Its place may be out of date, and release 1 made titles otherwise.
  const hasNewWords =
    before.content !== item.content &&
    item.todo.title !== "" &&
    (before.fingerprint !== item.fingerprint || !hasWordsOf(issue.title, item.todo));
  const retitle = hasNewWords && hasOurTitle(issue) && titleDigest(title) !== issue.marker.title;
  const attributes = attributesOf(item.todo, config);
  const marker: Marker = {
    ...issue.marker,
    ...identityOf(item),
    ...attributes,
    title: retitle ? titleDigest(title) : issue.marker.title,
    ...sightings(issue.marker, source, item.seenOn),
    closedAs: undefined,
    closedOn: undefined,
  };
  const body = replaceSection(issue.body, describeTodo(item, config.template), marker);
  return { ...(retitle && { title }), body, added: newAttributes(attributes, before) };
}

export function wasSeenOn(marker: Marker, source: string, branch: string): boolean {
  return marker.source === source && marker.seen.includes(branch);
}

function sightings(marker: Marker, source: string, seenOn: string | undefined): Pick<Marker, "source" | "seen"> {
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

function identityOf({ todo, fingerprint, path, content, around }: RepoTodo): Identity {
  return { fingerprint, tag: todo.tag, text: startOfTitle(todo), path, content, around };
}
