import { reply } from "./replies.js";
import { TOKENS } from "./world.js";

const GRANT_TYPE = "urn:ietf:params:oauth:grant-type:device_code";
const DEVICE_CODE = "device-code";

/** OAuth's device flow, on the web host. As on GitHub, an error comes with status 200. */
export class DeviceFlow {
  clientId = "test-client";
  userCode = "WDJB-MJHT";
  enabled = true;
  interval = 5;
  expiresIn = 900;
  /** The errors that polls get, in turn, before one gets `grant`. */
  errors = ["authorization_pending"];
  grant = { access_token: TOKENS.writer, token_type: "bearer", scope: "repo" };

  answer({ path, body, headers }, webUrl) {
    const fields = this.#refusal(body) ?? (path === "/login/device/code" ? this.#start(webUrl) : this.#poll(body));
    if (headers.accept === "application/json") return reply(200, fields);
    return reply(200, String(new URLSearchParams(fields)), { "content-type": "application/x-www-form-urlencoded" });
  }

  #refusal({ client_id }) {
    if (client_id !== this.clientId) return { error: "incorrect_client_credentials" };
    return this.enabled ? undefined : { error: "device_flow_disabled" };
  }

  #start(webUrl) {
    return {
      device_code: DEVICE_CODE,
      user_code: this.userCode,
      verification_uri: `${webUrl}/login/device`,
      expires_in: this.expiresIn,
      interval: this.interval,
    };
  }

  #poll({ device_code, grant_type }) {
    if (grant_type !== GRANT_TYPE) return { error: "unsupported_grant_type" };
    if (device_code !== DEVICE_CODE) return { error: "incorrect_device_code" };
    const error = this.errors.shift();
    if (error === "slow_down") return { error, interval: (this.interval += 5) };
    return error ? { error } : this.grant;
  }
}
