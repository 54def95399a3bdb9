import * as v from "valibot";
import { type RefusalSubject, TrackerError } from "../errors.js";

export type ReplyHeaders = Readonly<Record<string, string | number | undefined>>;

const optionalText = v.fallback(v.string(), "");
const Detail = v.pipe(
  v.unknown(),
  v.transform((detail) => (typeof detail === "string" ? { message: detail } : detail)),
  v.object({ resource: optionalText, field: optionalText, code: optionalText, message: optionalText }),
);
const ErrorBody = v.fallback(v.object({ message: optionalText, errors: v.fallback(v.array(Detail), []) }), {
  message: "",
  errors: [],
});

/** A reply that says no: the request had no effect. */
export interface Reply {
  status: number;
  headers: ReplyHeaders;
  /** GitHub's own words, with its details, on one line. */
  text: string;
  /** The fields of the request that it objects to. */
  fields: string[];
  /** Why, as `invalid` or `abuse`. */
  codes: string[];
}

/** What the explanation of a refusal may mention. */
export interface Circumstances {
  apiUrl: string;
  /** Such as `create an issue in acme/app`. */
  action: string;
  /** Such as `GH_TOKEN`; undefined when there is no token. */
  tokenSource: string | undefined;
}

/** A `TrackerError` that keeps the reply, for callers to whom some refusals are answers. */
export class Refusal extends TrackerError {
  constructor(
    readonly reply: Reply,
    circumstances: Circumstances,
  ) {
    const [kind, cause, cure] = explain(reply, circumstances);
    super(kind, `cannot ${circumstances.action}: ${cause}.\n${cure}.`, subjectOf(reply), cause);
  }
}

export function readReply(status: number, headers: ReplyHeaders, body: unknown): Reply {
  const { message, errors } = v.parse(ErrorBody, body);
  const details = errors.map((error) => error.message || `${error.resource} ${error.field} is ${error.code}`.trim());
  const text = [message, details.join("; ")].filter(Boolean).join(": ").replace(/\s+/g, " ").replace(/\.$/, "");
  return { status, headers, text, fields: errors.map(({ field }) => field), codes: errors.map(({ code }) => code) };
}

export function subjectOf({ status, headers, text, fields }: Reply): RefusalSubject | undefined {
  if (status !== 403 && status !== 422) return undefined;
  const words = [text, ...fields].join(" ");
  if (/\blabels?\b/i.test(words)) return "labels";
  if (/\bmilestone\b/i.test(words)) return "milestone";
  if (/\blocked\b/i.test(text)) return "issue";
  return /not accessible by/i.test(text) || "x-github-sso" in headers ? "token" : undefined;
}

export function isRefusal(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.reply.status);
}

/** For `catch`: turns a refusal with one of these statuses into undefined. */
export function tolerate(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!isRefusal(error, ...statuses)) throw error;
  };
}

type Explanation = [kind: TrackerError["kind"], cause: string, cure: string];

export const ARCHIVED: Explanation = [
  "archived",
  "the repository is archived",
  "Unarchive it in its settings, or name another with --repo",
];
export const ISSUES_DISABLED: Explanation = [
  "issues-disabled",
  "the repository has issues disabled",
  "Turn them on under Settings > General > Features, or name another repository with --repo",
];
const SIGN_IN = "Set GH_TOKEN, or run `issue-scan auth login`";

function explain(reply: Reply, { apiUrl, tokenSource }: Circumstances): Explanation {
  const { status, text } = reply;
  const answer = `GitHub answered ${status}${text && ` (${text})`}`;
  if (status === 401 && tokenSource === undefined)
    return ["unauthorized", `${answer} to a call with no token`, SIGN_IN];
  if (status === 401) {
    const cure = "It is mistyped, expired, revoked or for another host: replace it with a new one";
    return ["unauthorized", `${answer} to the token from ${tokenSource ?? ""}`, cure];
  }
  if (status === 403) {
    const isArchived = /archived/i.test(text) && subjectOf(reply) === undefined;
    return isArchived ? ARCHIVED : ["forbidden", answer, cureForForbidden(reply)];
  }
  if (status === 404) {
    const access = tokenSource === undefined ? "a token" : `the token from ${tokenSource} to have access to it`;
    const cure = `Check the name (--repo) and the API address (${apiUrl}); a private repository needs ${access}`;
    return ["not-found", "it was not found (404)", cure];
  }
  if (status === 410 && /disabled/i.test(text)) return ISSUES_DISABLED;
  if (status === 410 && /deleted/i.test(text)) return ["not-found", "it was deleted", "Remove the reference to it"];
  if (status === 422) return ["rejected", answer, "Change what it objects to, and run again"];
  if (status < 400) return ["not-found", `it has moved (${status})`, "Refer to it by its new address"];
  return ["unavailable", answer, `Check that ${apiUrl} is the address of GitHub's API (--api-url)`];
}

function cureForForbidden({ text, headers }: Reply): string {
  const [, name = "issues", level = "write"] =
    /(\w+)=(\w+)/.exec(String(headers["x-accepted-github-permissions"])) ?? [];
  const permission = `\`${name.replaceAll("_", "-")}: ${level}\``;
  if (/\blocked\b/i.test(text)) return "Unlock it, or make the change by hand";
  if (/by integration/.test(text)) {
    return `Add ${permission} to the workflow's \`permissions\` (or the app's); a pull request from a fork cannot have it`;
  }
  if (/by personal access token/.test(text)) return `Give the token this repository and the permission ${permission}`;
  if (/Actions is not permitted/.test(text)) {
    return "Allow GitHub Actions to create pull requests, under Settings > Actions > General";
  }
  if ("x-github-sso" in headers) return "Authorize the token for the organization's single sign-on, in its settings";
  return `Use an account with write access, and a token with the \`repo\` scope or ${permission}`;
}
