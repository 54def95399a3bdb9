import type { IssueReference, Todo } from "../../comments/todo.js";
import type { Bound } from "../manifests/versions.js";

/** One that the project's files can answer. */
export type FileCondition =
  | { kind: "own-version"; bound: Bound }
  | { kind: "dependency" | "peer" | "engine"; name: string; bound: Bound }
  | { kind: "presence"; name: string; isWanted: boolean }
  | { kind: "gem_bump" | "gem_release" | "ruby_version"; name: string; requirements: string[] }
  | { kind: "unreadable"; advice: string };

/** One that only the tracker can answer. */
export interface TrackerCondition {
  kind: "closed" | "merged";
  reference: IssueReference;
}

/** `label` is how a message shows it. */
export type Condition = (FileCondition | TrackerCondition) & { label: string };

/** `reason` is a clause for a message. `locked` is a condition that only the lock file meets, where that is too little. */
export type Verdict =
  { state: "waiting" } | { state: "due" | "locked" | "unknown" | "unmerged"; reason: string; link?: string };

const VERSION = String.raw`v?\d[\w.!+-]{0,100}`;
const COMPARISON = new RegExp(String.raw`^(?:(?:(engine|peer):)?(@?\w[\w./-]*)@)?(>=?)(${VERSION})$`);
const EVENT = /^(\w+)\((.*)\)$/s;
const PULL_REQUEST_URL =
  /^(?:https?:\/\/)?(?:www\.)?([^/\s]+)\/([\w.-]+\/[\w.-]+)\/pull\/([1-9]\d{0,9})(?:[/#?]\S*)?$/i;

export function conditionsOf({ conditions, title, external }: Todo): Condition[] {
  const written = new Set([...conditions, ...comparisonsIn(title)]);
  return [
    ...[...written].map((text) => ({ ...parse(text), label: EVENT.test(text) ? text : `[${text}]` })),
    ...external.flatMap(pullRequestIn),
  ];
}

export function needsTracker(condition: Condition): condition is Condition & TrackerCondition {
  return "reference" in condition;
}

/** eslint-plugin-unicorn also reads brackets later in the line. There `[-force]` and `[>1]` are likelier to be prose. */
function comparisonsIn(title: string): string[] {
  return Array.from(title.matchAll(/ \[([^[\]]*)\]/g), ([, list = ""]) => list.split(","))
    .flat()
    .map((item) => item.trim())
    .filter((item) => COMPARISON.test(item) && /@>|^>=?\d+\.\d+\.\d/.test(item));
}

function pullRequestIn(written: string): Condition[] {
  const [, host, repo = "", number] = PULL_REQUEST_URL.exec(written) ?? [];
  if (host === undefined) return [];
  const reference = { number: Number(number), repo, host: host.toLowerCase(), loose: false };
  return [{ kind: "merged", reference, label: `${repo}#${reference.number}` }];
}

function parse(text: string): FileCondition | TrackerCondition {
  const [, event, list = ""] = EVENT.exec(text) ?? [];
  if (event !== undefined) return parseEvent(event, list);
  const condition = parseBracketed(text);
  if (condition) return condition;
  const mended = text.replace(/\s/g, "").replace(/^(@?[^@<>=^~]+)?(?:@?(>=?)|@[=^~]*|[=^~]+)(?=v?\d)/, mend);
  const advice = parseBracketed(mended)
    ? `write [${mended}]`
    : "write a version after > or >=, as in [react@>=19] or [>=2.0.0]";
  return { kind: "unreadable", advice };
}

function mend(_match: string, name: string | undefined, operator: string | undefined): string {
  return `${name === undefined ? "" : `${name}@`}${operator ?? ">="}`;
}

function parseBracketed(text: string): FileCondition | undefined {
  if (/^[+-]/.test(text)) return { kind: "presence", name: text.slice(1).trim(), isWanted: text.startsWith("+") };
  const [, prefix, name, operator, version] = COMPARISON.exec(text) ?? [];
  if (version === undefined) return undefined;
  const bound: Bound = { operator: operator === ">" ? ">" : ">=", version };
  if (name === undefined) return { kind: "own-version", bound };
  return { kind: prefix === "engine" || prefix === "peer" ? prefix : "dependency", name, bound };
}

/** smart_todo's events. */
function parseEvent(event: string, list: string): FileCondition | TrackerCondition {
  const values = Array.from(list.matchAll(/"([^"]*)"|'([^']*)'|\d+/g), ([bare, a, b]) => a ?? b ?? bare);
  const [first = "", ...rest] = values;
  const write = (example: string): FileCondition => ({ kind: "unreadable", advice: `write ${event}(${example})` });
  switch (event) {
    case "gem_bump":
    case "gem_release":
      return rest.length > 0 ? { kind: event, name: first, requirements: rest } : write("'rails', '>= 8'");
    case "ruby_version":
      return values.length > 0 ? { kind: event, name: "ruby", requirements: values } : write("'>= 3.4'");
    case "issue_close":
    case "pull_request_close": {
      const [, repo, number] = /^(\w[\w.-]*\/(?!\.+\/)[\w.-]+)\/([1-9]\d{0,9})$/.exec(values.join("/")) ?? [];
      if (repo === undefined) return write("'owner', 'name', '12'");
      return { kind: "closed", reference: { number: Number(number), repo, host: null, loose: false } };
    }
    default:
      return { kind: "unreadable", advice: `issue-scan does not know the event ${event}` };
  }
}
