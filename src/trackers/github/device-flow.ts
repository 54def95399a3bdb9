import * as v from "valibot";
import { UserError } from "../../errors.js";
import { ConnectionError, type ExchangeOptions, guardedFetch } from "../http/exchange.js";
import { type Sleep, sleep } from "../http/sleep.js";
import { Token } from "./tokens.js";

const GRANT_TYPE = "urn:ietf:params:oauth:grant-type:device_code";
const SCOPE = "repo";
/** Seconds: the first interval where none is given, and what `slow_down` adds to it. */
const INTERVAL_STEP = 5;

const EXPIRED = "the code expired before it was entered.\nRun the command again for a new one.";
const UNKNOWN_APP = "GitHub knows no app with that client id.\nCopy the id from the app's settings.";
const FAILURES = new Map([
  ["access_denied", "the sign-in was cancelled in the browser.\nRun the command again to start over."],
  ["expired_token", EXPIRED],
  ["token_expired", EXPIRED],
  ["device_flow_disabled", "that app has the device flow turned off.\nTick Enable Device Flow in the app's settings."],
  ["incorrect_client_credentials", UNKNOWN_APP],
  ["Not Found", UNKNOWN_APP],
]);

const Code = v.object({
  device_code: v.string(),
  user_code: v.string(),
  verification_uri: v.string(),
  expires_in: v.number(),
  interval: v.optional(v.number(), INTERVAL_STEP),
});
const Grant = v.object({ access_token: v.string(), expires_in: v.optional(v.number()) });
const Failure = v.object({ error: v.string(), interval: v.optional(v.number()) });

export interface DeviceFlowOptions extends ExchangeOptions {
  webUrl: string;
  clientId: string;
  /** Shows the user where to go, and the code to enter there. */
  onCode: (url: string, code: string) => void;
  sleep?: Sleep;
}

export interface DeviceGrant {
  token: Token;
  /** Seconds, if the app's tokens expire. */
  lifetime: number | undefined;
}

/** OAuth's device flow: the user enters a code in a browser, while we poll for the token. */
export async function signInWithDevice(options: DeviceFlowOptions): Promise<DeviceGrant> {
  const code = await post(options, "/login/device/code", { scope: SCOPE });
  if (!v.is(Code, code)) throw failure(code, options);
  options.onCode(code.verification_uri, code.user_code);

  let interval = Math.max(code.interval ?? INTERVAL_STEP, 1);
  for (let waited = 0; waited < code.expires_in; waited += interval) {
    await (options.sleep ?? sleep)(interval * 1000);
    const fields = { device_code: code.device_code, grant_type: GRANT_TYPE };
    const reply = await post(options, "/login/oauth/access_token", fields);
    if (v.is(Grant, reply)) return { token: new Token(reply.access_token, "the sign-in"), lifetime: reply.expires_in };
    // A poll that gets no proper answer is no reason to make the user start over.
    if (!v.is(Failure, reply) || reply.error === "authorization_pending") continue;
    if (reply.error !== "slow_down") throw failure(reply, options);
    interval = Math.max(reply.interval ?? 0, interval + INTERVAL_STEP);
  }
  throw new UserError(EXPIRED);
}

/** The reply's JSON, or the error that came in its place. */
async function post(options: DeviceFlowOptions, path: string, fields: Record<string, string>): Promise<unknown> {
  const send = guardedFetch(new URL(options.webUrl).origin, options);
  return send(options.webUrl + path, {
    method: "POST",
    headers: { accept: "application/json", "content-type": "application/json" },
    body: JSON.stringify({ client_id: options.clientId, ...fields }),
  })
    .then((response) => response.json())
    .catch((error: unknown) => error);
}

function failure(reply: unknown, { webUrl }: DeviceFlowOptions): UserError {
  if (reply instanceof ConnectionError) {
    return new UserError(`cannot reach ${webUrl}: ${reply.message}.\nCheck the network and any proxy.`);
  }
  const cause = v.is(Failure, reply) ? reply.error : "its reply makes no sense";
  return new UserError(
    FAILURES.get(cause) ?? `cannot sign in at ${webUrl}: ${cause}.\nCheck the host and the client id.`,
  );
}
