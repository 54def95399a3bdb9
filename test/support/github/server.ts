import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { checkReply, checkRequest, operationOf } from "./contract.js";
import { DeviceFlow } from "./device-flow.js";
import { failure, notFound } from "./replies.js";
import { dispatch, findRoute } from "./router.js";
import { TOKENS, World } from "./world.js";

/**
 * The fake's HTTP side. Hooks and faults take a `match`: an operation's id such as `issues/create` or
 * `issues/list-for-repo`, `*` for any request, or a function of the request. They also take `{ skip, times }`: how
 * many matching requests to let by, and how many to act on after that.
 */
export class FakeGitHub extends World {
  /** Each is `{ operation, method, path, query, body, token, headers, status }`. Empty it to count afresh. */
  requests = [];
  /** Departures from GitHub's API description, and errors thrown by hooks. */
  violations = [];
  /** An issue created through the API is missing from this many of the list requests that follow. */
  listLag = 0;
  listings = 0;
  /** False for an older Enterprise Server, which cannot close an issue as a duplicate. */
  knowsDuplicates = true;
  /** False for an older Enterprise Server, which drops an issue's type and has no sub-issues or projects. */
  knowsPlacement = true;
  /** Older servers say who closed an issue only when it is asked for alone. */
  listsClosedBy = true;
  /** What a look-up of a pull request answers to a token that may not read them: 200, 403 or 404. Nobody has said. */
  hiddenPullRequestStatus = 404;
  /** Whether such a token may still ask for the list of pull requests, as it might in a public repository. */
  listsHiddenPullRequests = false;
  deviceFlow = new DeviceFlow();
  #rules = { before: [], after: [], fault: [] };
  #server = createServer((incoming, response) => this.#serve(incoming, response));

  /** `prefix` is `/api/v3` for an Enterprise Server. Other options are settings of the first repository. */
  constructor({ prefix = "", repository = "acme/app", ...settings } = {}) {
    super();
    this.prefix = prefix;
    this.repo = this.addRepository(repository, settings);
  }

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.host = `127.0.0.1:${this.#server.address().port}`;
    this.webUrl = `http://${this.host}`;
    this.apiUrl = this.webUrl + this.prefix;
    return this;
  }

  async stop() {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  /** The variables that point a command at the first repository. */
  env(token = TOKENS.writer) {
    return { GITHUB_API_URL: this.apiUrl, GITHUB_REPOSITORY: this.repo.fullName, GITHUB_TOKEN: token };
  }

  get writes() {
    return this.requests.filter((request) => request.method !== "GET");
  }

  /** Awaits `hook(request)` before a request takes effect. Returns a function that removes the hook. */
  before(match, hook, options) {
    return this.#addRule("before", match, hook, options);
  }

  /** Awaits `hook(request)` once a request has taken effect, and before the reply is sent. */
  after(match, hook, options) {
    return this.#addRule("after", match, hook, options);
  }

  /** Makes a request meet one of `faults`: by default the next that matches, once. */
  fail(match, fault, options) {
    return this.#addRule("fault", match, fault, { times: 1, ...options });
  }

  /** Removes all hooks and faults, and ends the lag of lists. */
  heal() {
    this.#rules = { before: [], after: [], fault: [] };
    this.listings += this.listLag;
    this.listLag = 0;
  }

  #addRule(kind, match, action, { skip = 0, times = Infinity } = {}) {
    const matches = typeof match === "function" ? match : ({ operation }) => match === "*" || match === operation;
    const rule = { matches, action, skip, times };
    this.#rules[kind].push(rule);
    return () => void (rule.times = 0);
  }

  *#actions(kind, request) {
    for (const rule of this.#rules[kind]) {
      if (rule.matches(request) && rule.skip-- <= 0 && rule.times-- > 0) yield rule.action;
    }
  }

  async #serve(incoming, response) {
    const content = await text(incoming).catch(() => undefined);
    if (content === undefined) return;
    try {
      const request = this.#record(incoming, content);
      for (const hook of this.#actions("before", request)) await hook(request);
      const [fault = { lands: true }] = this.#actions("fault", request);
      const outcome = fault.lands ? this.#answer(request) : failure(500, "Not carried out");
      const reply = fault.change?.(outcome, this) ?? outcome;
      request.status = reply.status;
      for (const hook of this.#actions("after", request)) await hook(request);
      (fault.deliver ?? deliver)(response, encode(reply));
    } catch (error) {
      this.violations.push(error.stack);
      response.destroy();
    }
  }

  #record({ method, url, headers }, content) {
    const { pathname, searchParams } = new URL(url, this.webUrl);
    const isApi = pathname.startsWith(`${this.prefix}/`) && !pathname.startsWith("/login/");
    const request = {
      method,
      path: isApi ? pathname.slice(this.prefix.length) : pathname,
      query: Object.fromEntries(searchParams),
      body: content ? JSON.parse(content) : undefined,
      token: headers.authorization?.replace(/^(token|bearer) /i, ""),
      headers,
    };
    const route = isApi && findRoute(request);
    if (isApi && !route) this.violations.push(`${method} ${pathname}: no such route`);
    request.operation = route ? operationOf(route).id : undefined;
    this.requests.push(request);
    return request;
  }

  #answer(request) {
    if (request.path.startsWith("/login/")) return this.deviceFlow.answer(request, this.webUrl);
    if (!request.operation) return notFound();
    const route = findRoute(request);
    const reply = dispatch(this, route, request);
    const problems = [...checkRequest(operationOf(route), request), ...checkReply(operationOf(route), reply)];
    this.violations.push(...problems.map((problem) => `${request.operation}: ${problem}`));
    // GitHub marks this call as deprecated under the API version that all its servers know.
    if (request.operation === "issues/create") reply.headers.deprecation = "Tue, 10 Mar 2026 00:00:00 GMT";
    return reply;
  }
}

function encode({ status, headers, body = "" }) {
  const bytes = Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
  return { status, bytes, headers: { "content-type": "application/json; charset=utf-8", ...headers } };
}

function deliver(response, { status, headers, bytes }) {
  response.writeHead(status, headers).end(bytes);
}
