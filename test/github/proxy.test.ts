import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { cli } from "../support/cli.js";
import { fakeGitHub } from "../support/github/index.js";
import { workspace } from "../support/workspace.js";

const CREDENTIALS = "ann:secret";

/** A proxy that wants a password, and tunnels to the fake alone. */
async function setUp() {
  const github = await fakeGitHub();
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url, headers }, client) => {
    if (headers["proxy-authorization"] !== `Basic ${btoa(CREDENTIALS)}`) return client.end("HTTP/1.1 407 No\r\n\r\n");
    tunnels.push(url);
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(client, connect(Number(new URL(github.webUrl).port), "127.0.0.1"), client, () => {});
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const status = (env) =>
    cli(["auth", "status"], { cwd: workspace().root, env: { ...github.env(), ...env }, sleep: async () => {} });
  return { github, tunnels, status, address: `127.0.0.1:${proxy.address().port}` };
}

test.each([
  ["HTTP_PROXY", "http://", {}, true],
  ["http_proxy", "", {}, true],
  ["HTTP_PROXY", "http://", { NO_PROXY: "example.com" }, true],
  ["HTTP_PROXY", "http://", { no_proxy: "example.com, 127.0.0.1" }, false],
  ["HTTP_PROXY", "http://", { NO_PROXY: "*" }, false],
  ["HTTPS_PROXY", "http://", {}, false],
])("with %s=%s… and %j, a plain HTTP call is proxied: %s", async (name, scheme, env, isProxied) => {
  const { github, tunnels, status, address } = await setUp();
  expect(await status({ [name]: `${scheme}${CREDENTIALS}@${address}`, ...env })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(tunnels).toEqual(isProxied ? [github.host] : []);
});

test("an HTTPS call goes through HTTPS_PROXY", async () => {
  const { github, tunnels, status, address } = await setUp();
  // The fake speaks no TLS, so the call gets as far as the tunnel.
  const result = await status({ HTTPS_PROXY: `${CREDENTIALS}@${address}`, GITHUB_API_URL: `https://${github.host}` });
  expect([result.status, tunnels[0], github.requests]).toEqual([2, github.host, []]);
});

test.each([
  ["http://bob:secret@", "Proxy response (407)"],
  ["socks5://ann:secret@", "HTTP_PROXY is not the address of an HTTP proxy"],
  ["http://ann:secret%zz@", "HTTP_PROXY is not the address of an HTTP proxy"],
])("the proxy %s… fails without showing its password", async (start, message) => {
  const { github, status, address } = await setUp();
  const { stderr } = await status({ HTTP_PROXY: start + address });
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("secret");
  expect(github.requests).toEqual([]);
});
