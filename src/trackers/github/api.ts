import { Octokit } from "@octokit/rest";
import * as v from "valibot";
import { TrackerError } from "../errors.js";
import { ConnectionError, type ExchangeOptions, guardedFetch } from "../http/exchange.js";
import { type Sleep, sleep } from "../http/sleep.js";
import type { Uncertain } from "../tracker.js";
import { describeWait, type RateLimit, rateLimitOf } from "./rate-limit.js";
import { readReply, Refusal, type Reply, type ReplyHeaders } from "./refusal.js";
import type { Token } from "./tokens.js";

/** The one version that every supported Enterprise Server knows. */
const API_VERSION = "2022-11-28";
const RETRY_DELAYS = [1000, 2000, 4000];
/** How long one request may wait, in all, for rate limits to end. */
const MOST_WAITING = 15 * 60_000;
const ignore = (): void => undefined;
const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };

export interface ApiOptions extends ExchangeOptions {
  apiUrl: string;
  token: Token | undefined;
  /** Milliseconds from the end of one write to the start of the next. */
  writeInterval?: number;
  /** Is told, in one line, of each wait for a rate limit or a retry. */
  onWait?: (message: string) => void;
  sleep?: Sleep;
}

interface RawReply {
  status: number;
  headers: ReplyHeaders;
  data: unknown;
}

export interface Call<T> {
  /** Completes "cannot …" in an error. */
  action: string;
  send: (octokit: Octokit) => Promise<RawReply>;
  /** A reply that does not fit was cut short, or is not from GitHub. */
  schema: v.GenericSchema<unknown, T>;
}

export interface Answer<T> {
  kind: "answer";
  value: T;
  headers: ReplyHeaders;
}

type Attempt<T> =
  Answer<T> | { kind: "refused"; reply: Reply } | { kind: "failed"; reason: string; mayHaveArrived: boolean };

/**
 * Sends calls one at a time, and decides which are sent again. Octokit's own retry plugin is not used: it repeats a
 * create that may have landed.
 */
export class Api {
  readonly #options: ApiOptions;
  readonly #octokit: Octokit;
  #queue: Promise<unknown> = Promise.resolve();
  #lastWrite = -Infinity;

  constructor(options: ApiOptions) {
    this.#options = options;
    this.#octokit = new Octokit({
      baseUrl: options.apiUrl,
      auth: options.token?.value,
      userAgent: "issue-scan",
      log: SILENT,
      request: { fetch: guardedFetch(new URL(options.apiUrl).origin, options), log: SILENT },
    });
    this.#octokit.hook.before("request", ({ headers }) => {
      headers["x-github-api-version"] = API_VERSION;
    });
  }

  get hasToken(): boolean {
    return this.#options.token !== undefined;
  }

  read<T>(call: Call<T>): Promise<Answer<T>> {
    return this.#inTurn(() => this.#persist(call, () => this.#attempt(call)));
  }

  /** For a write that does no harm when it lands twice. */
  write<T>(call: Call<T>): Promise<Answer<T>> {
    return this.#inTurn(() => this.#persist(call, () => this.#attemptWrite(call)));
  }

  /** For a write that is sent again only when it is known to have had no effect. */
  create<T>(call: Call<T>): Promise<Answer<T> | Uncertain> {
    return this.#inTurn(() =>
      this.#persist<Answer<T> | Uncertain>(call, async () => {
        const attempt = await this.#attemptWrite(call);
        return attempt.kind === "failed" && attempt.mayHaveArrived
          ? { kind: "uncertain", reason: attempt.reason }
          : attempt;
      }),
    );
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(ignore);
    return result;
  }

  /** Attempts a call until it has an outcome, is refused, or has used up its retries or its time for waiting. */
  async #persist<Outcome extends Answer<unknown> | Uncertain>(
    { action }: Call<unknown>,
    attempt: () => Promise<Outcome | Exclude<Attempt<never>, Answer<never>>>,
  ): Promise<Outcome> {
    const { apiUrl, token } = this.#options;
    const spent = { retries: 0, limits: 0, waiting: 0 };
    for (;;) {
      const result = await attempt();
      if (result.kind === "failed") {
        await this.#waitToRetry(action, result.reason, RETRY_DELAYS[spent.retries++]);
      } else if (result.kind === "refused") {
        const limit = rateLimitOf(result.reply, spent.limits++);
        if (!limit) throw new Refusal(result.reply, { action, apiUrl, tokenSource: token?.source });
        await this.#waitOut(action, limit, (spent.waiting += limit.wait));
      } else {
        return result;
      }
    }
  }

  async #waitToRetry(action: string, reason: string, delay: number | undefined): Promise<void> {
    this.#stopIfInterrupted();
    if (delay === undefined) {
      const cure = `Check the network, any proxy and the API address (${this.#options.apiUrl}), or try again later.`;
      throw new TrackerError("unavailable", `cannot ${action}: ${reason}.\n${cure}`);
    }
    this.#options.onWait?.(`Could not ${action}: ${reason}. Trying again in ${describeWait(delay)}.`);
    await this.#sleep(delay);
  }

  async #waitOut(action: string, { name, wait }: RateLimit, total: number): Promise<void> {
    const most = describeWait(MOST_WAITING);
    if (total > MOST_WAITING) {
      const cure = `Run again in ${describeWait(wait)}${this.hasToken ? " to carry on" : ", or sign in for a higher limit"}.`;
      throw new TrackerError("rate-limited", `cannot ${action}: GitHub's ${name} lasts longer than ${most}.\n${cure}`);
    }
    this.#options.onWait?.(`Reached GitHub's ${name}. Waiting ${describeWait(wait)} (at most ${most} in all).`);
    await this.#sleep(wait);
  }

  async #attemptWrite<T>(call: Call<T>): Promise<Attempt<T>> {
    const pause = this.#lastWrite + (this.#options.writeInterval ?? 0) - performance.now();
    if (pause > 0) await this.#sleep(pause);
    const attempt = await this.#attempt(call);
    this.#lastWrite = performance.now();
    return attempt;
  }

  async #attempt<T>({ send, schema }: Call<T>): Promise<Attempt<T>> {
    this.#stopIfInterrupted();
    const raw = await send(this.#octokit).catch(unwrap);
    if (raw instanceof ConnectionError) {
      const reason = `the connection failed (${this.#redact(raw.message)})`;
      return { kind: "failed", reason, mayHaveArrived: raw.mayHaveArrived };
    }
    const { status, headers, data } = raw;
    if (status >= 500 || status === 408)
      return { kind: "failed", reason: `GitHub answered ${status}`, mayHaveArrived: true };
    if (status >= 300) {
      const reply = readReply(status, headers, data);
      return { kind: "refused", reply: { ...reply, text: this.#redact(reply.text) } };
    }
    const parsed = v.safeParse(schema, data);
    if (parsed.success) return { kind: "answer", value: parsed.output, headers };
    return { kind: "failed", reason: "the reply was cut short or is not from GitHub's API", mayHaveArrived: true };
  }

  #sleep(milliseconds: number): Promise<void> {
    return (this.#options.sleep ?? sleep)(milliseconds, this.#options.signal);
  }

  #stopIfInterrupted(): void {
    if (this.#options.signal?.aborted) throw new TrackerError("interrupted", "interrupted. Run again to carry on.");
  }

  /** A gateway's complaint may quote the request's headers. */
  #redact(text: string): string {
    const { token } = this.#options;
    return token ? text.replaceAll(token.value, "***") : text;
  }
}

/** Octokit throws for an error's status, and wraps what our `fetch` throws. */
function unwrap(error: unknown): RawReply | ConnectionError {
  if (!(error instanceof Error)) throw error;
  if (error.cause instanceof ConnectionError) return error.cause;
  if ("response" in error && error.response) return error.response as RawReply;
  throw error.cause instanceof TrackerError ? error.cause : error;
}
