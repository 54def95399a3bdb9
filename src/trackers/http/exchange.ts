import { codeOf, messageOf } from "../../errors.js";
import { TrackerError } from "../errors.js";

const DEFAULT_TIMEOUT = 30_000;
const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** Failures that come before the first byte of a request is sent. */
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|SIGNATURE/;

export interface ExchangeOptions {
  fetch: typeof fetch;
  /** Milliseconds for one request, to the end of its reply. */
  timeout?: number;
  /** Cuts a read short. A write is left to finish, so that its outcome is known. */
  signal?: AbortSignal;
}

/** No whole reply came. */
export class ConnectionError extends Error {
  constructor(
    message: string,
    readonly mayHaveArrived: boolean,
  ) {
    super(message);
  }
}

/**
 * A `fetch` that talks to one origin alone, and gives a whole reply or an error: left to itself, Octokit takes a body
 * that was cut short for an empty one. Only reads follow redirects, as a redirected write may land on another issue.
 */
export function guardedFetch(
  origin: string,
  options: ExchangeOptions,
): (url: string, init: RequestInit) => Promise<Response> {
  return async (firstUrl, init) => {
    let url = new URL(firstUrl);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (url.origin !== origin) throw strayed(origin, url.origin);
      const response = await exchange(url, init, options);
      const location = response.headers.get("location");
      if (init.method !== "GET" || !isRedirect(response.status) || location === null) return response;
      url = new URL(location, url);
    }
    throw new TrackerError("unavailable", `${origin} redirects in a loop.\nCheck the API address (--api-url).`);
  };
}

export function isRedirect(status: number): boolean {
  return REDIRECTS.has(status);
}

async function exchange(url: URL, init: RequestInit, options: ExchangeOptions): Promise<Response> {
  const { fetch, timeout = DEFAULT_TIMEOUT } = options;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new Error(`no answer in ${timeout / 1000} s`)), timeout);
  const interrupt = (): void => controller.abort();
  if (init.method === "GET") options.signal?.addEventListener("abort", interrupt);
  try {
    const response = await fetch(url.href, { ...init, redirect: "manual", signal: controller.signal });
    const body = await response.arrayBuffer();
    return new Response(body.byteLength > 0 ? body : null, { status: response.status, headers: response.headers });
  } catch (error) {
    const cause = rootCause(error);
    const code = codeOf(cause) ?? "";
    throw new ConnectionError(messageOf(cause).trim() || code, !NEVER_CONNECTED.test(code));
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", interrupt);
  }
}

function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}

function strayed(origin: string, other: string): TrackerError {
  return new TrackerError(
    "unavailable",
    `${origin} sent us on to ${other}, where the token must not go.\nIf the API has moved, give its address with --api-url.`,
  );
}
