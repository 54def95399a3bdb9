import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { CLEAN_ENV } from "../../support/workspace.js";

export const authorization = (token) => `basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;

/**
 * Serves the bare repositories under `root` on loopback, to the tokens of a fake GitHub and to nobody else.
 * `pushes` lists the token of each push, and `beforePush` is awaited as one begins. With `losesReplies`, a push lands
 * and its connection breaks. `refuses` is given each request's body, and can have it answered with 502.
 */
export async function gitServer(root, github) {
  const self = { pushes: [], beforePush: undefined, losesReplies: false, refuses: undefined };
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, self.url);
    const [header, ...repeats] = request.headersDistinct.authorization ?? [];
    const token = [...github.tokens.keys()].find((known) => authorization(known) === header);
    if (repeats.length > 0) return response.writeHead(400).end();
    if (!token) return response.writeHead(401, { "www-authenticate": "Basic" }).end();
    if (search.includes("git-receive-pack")) {
      if (github.tokens.get(token).grants?.contents === "read") return response.writeHead(403).end();
      self.pushes.push(token);
      await self.beforePush?.();
    }
    const body = await buffer(request);
    if (self.refuses?.(body.toString("latin1"))) return response.writeHead(502).end();
    const backend = spawn("git", ["http-backend"], {
      stdio: ["pipe", "pipe", "ignore"],
      env: {
        ...CLEAN_ENV,
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: "1",
        REMOTE_USER: "someone",
        REQUEST_METHOD: request.method,
        PATH_INFO: pathname,
        QUERY_STRING: search.slice(1),
        CONTENT_TYPE: request.headers["content-type"],
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
        HTTP_GIT_PROTOCOL: request.headers["git-protocol"],
      },
    });
    backend.stdin.on("error", () => {}).end(body);
    const output = await buffer(backend.stdout);
    if (self.losesReplies && pathname.endsWith("/git-receive-pack")) return response.destroy();
    const end = output.indexOf("\r\n\r\n");
    const lines = output.toString("latin1", 0, end).split("\r\n");
    const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
    response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(self, { url: `http://127.0.0.1:${server.address().port}` });
}
