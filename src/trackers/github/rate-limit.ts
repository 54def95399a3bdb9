import { type Reply, subjectOf } from "./refusal.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
/** The last of these is how the limit on new content can show itself, with status 422. */
const LIMIT_WORDS = /rate limit|abuse detection|submitted too quickly/i;

export interface RateLimit {
  name: "hourly rate limit" | "secondary rate limit";
  /** Milliseconds. */
  wait: number;
}

/** The limit that a reply reports, if any. One that gives no time is waited for twice as long at each repeat. */
export function rateLimitOf(reply: Reply, repeats: number): RateLimit | undefined {
  const { status, headers, text, codes } = reply;
  if (![403, 422, 429].includes(status)) return undefined;
  const retryAfter = Number(headers["retry-after"]) * SECOND;
  // By GitHub's clock, as ours may be wrong.
  const untilReset = Number(headers["x-ratelimit-reset"]) * SECOND - (Date.parse(String(headers.date)) || Date.now());
  const isSpent = status !== 422 && headers["x-ratelimit-remaining"] === "0";
  const name = isSpent ? "hourly rate limit" : "secondary rate limit";

  if (Number.isFinite(retryAfter)) return { name, wait: Math.max(retryAfter, SECOND) };
  if (isSpent && Number.isFinite(untilReset)) return { name, wait: Math.max(untilReset, 0) + SECOND };
  // A complaint about a label may quote its name.
  const saysSo = codes.includes("abuse") || (LIMIT_WORDS.test(text) && subjectOf(reply) !== "labels");
  return isSpent || status === 429 || saysSo ? { name, wait: MINUTE * 2 ** repeats } : undefined;
}

export function describeWait(milliseconds: number): string {
  return milliseconds < 2 * MINUTE
    ? `${Math.ceil(milliseconds / SECOND)} s`
    : `${Math.ceil(milliseconds / MINUTE)} min`;
}
