import { UserError } from "../../errors.js";
import type { Variables } from "../github/server.js";

/** Node's `fetch` ignores the proxy variables. undici takes long to load, so it is loaded only when one is set. */
export async function withProxy(direct: typeof fetch, env: Variables): Promise<typeof fetch> {
  const httpProxy = proxyAddress(env, "HTTP_PROXY");
  const httpsProxy = proxyAddress(env, "HTTPS_PROXY");
  if (!httpProxy && !httpsProxy) return direct;
  const { EnvHttpProxyAgent } = await import("undici");
  const dispatcher = new EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy: variable(env, "NO_PROXY") });
  return (input, init) => direct(input, { ...init, dispatcher } as RequestInit);
}

function variable(env: Variables, name: string): string {
  return (env[name.toLowerCase()] || env[name] || "").trim();
}

function proxyAddress(env: Variables, name: string): string {
  const text = variable(env, name);
  if (!text) return "";
  const address = text.includes("://") ? text : `http://${text}`;
  if (/^https?:/i.test(address) && URL.canParse(address) && !/%(?![\da-f]{2})/i.test(address)) return address;
  // The value is not shown, as it may hold a password.
  throw new UserError(
    `${name} is not the address of an HTTP proxy.\nWrite it as http://[user:password@]host:port, with the password URL-encoded.`,
  );
}
