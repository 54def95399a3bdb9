import { GIT_DATA_ROUTES } from "./git-data-routes.js";
import { ISSUE_ROUTES } from "./issue-routes.js";
import { PROJECT_ROUTES, SUB_ISSUE_ROUTES } from "./placement-routes.js";
import { Renderer } from "./render.js";
import { failure, notFound, redirect, reply } from "./replies.js";
import { REPOSITORY_ROUTES } from "./repository-routes.js";
import { isBot, sameName, seesPullRequests } from "./world.js";

const REPOSITORY = "/repos/{owner}/{repo}";
const REPOSITORY_PATTERN = "(?:/repos/(?<name>[^/]+/[^/]+)|/repositories/(?<id>\\d+))";

/** `template` is the route's path in GitHub's API description. */
export const ROUTES = [
  { method: "GET", template: "/user", pattern: /^\/user$/, handle: getViewer },
  ...PROJECT_ROUTES,
  ...[...ISSUE_ROUTES, ...SUB_ISSUE_ROUTES, ...REPOSITORY_ROUTES, ...GIT_DATA_ROUTES].map(
    ([method, path, permission, handle]) => ({
      method,
      template: REPOSITORY + path,
      pattern: new RegExp(`^${REPOSITORY_PATTERN}(?<rest>${path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")})$`),
      handle: (call) => inRepository({ ...call, permission }, handle),
    }),
  ),
];

export function findRoute({ method, path }) {
  return ROUTES.find((route) => route.method === method && route.pattern.test(path));
}

/** Carries a request out, and returns the reply. */
export function dispatch(github, route, request) {
  const account = github.tokens.get(request.token);
  if (request.token !== undefined && !account) return failure(401, "Bad credentials");
  if (!account && request.method !== "GET") return failure(401, "Requires authentication");
  const { rest, ...groups } = route.pattern.exec(request.path).groups ?? {};
  const params = Object.fromEntries(
    Object.entries(groups).map(([key, text]) => [key, text && decodeURIComponent(text)]),
  );
  return route.handle({ ...request, ...account, github, params, rest });
}

function getViewer({ github, login }) {
  if (!login) return failure(401, "Requires authentication");
  if (isBot(login)) return failure(403, "Resource not accessible by integration");
  return reply(200, new Renderer(github).profile(login));
}

function inRepository(call, handle) {
  const { github, method, params, login, rest } = call;
  const repo = params.id ? github.repositories.find(({ id }) => id === +params.id) : github.findRepository(params.name);
  if (!repo || !canSee(call, repo)) return notFound();
  if (params.name && !sameName(params.name, repo.fullName)) {
    const search = new URLSearchParams(call.query).toString();
    const location = `${github.apiUrl}/repositories/${repo.id}${rest}${search && `?${search}`}`;
    return redirect(method === "GET" ? 301 : 307, location);
  }
  if (method !== "GET" && repo.archived) return failure(403, "Repository was archived so is read-only.");

  const item = repo.issue(Number(params.issue_number));
  const canTriage = login && (isBot(login) || repo.canPush(login) || repo.roleOf(login) === "triage");
  if (item?.pull && method === "GET" && !seesPullRequests(call) && github.hiddenPullRequestStatus !== 200) {
    return github.hiddenPullRequestStatus === 403 ? missingGrant(call, "pull_requests") : notFound();
  }
  return (
    missingGrant(call, item?.pull && call.grants?.pull_requests === "write" ? "pull_requests" : call.permission) ??
    (params.issue_number && absence(call, repo, item)) ??
    handle({ ...call, repo, item, canTriage, render: new Renderer(github, repo) })
  );
}

/** An app is installed on the first repository alone. */
function canSee({ github, login }, repo) {
  return repo.roleOf(login) !== "none" || (login !== undefined && isBot(login) && repo === github.repo);
}

function missingGrant({ github, method, login, grants, rest }, permission) {
  const level = method === "GET" ? "read" : "write";
  if (level === "read" && rest === "/pulls" && github.listsHiddenPullRequests) return undefined;
  if (!grants || !permission || [level, "write"].includes(grants[permission])) return undefined;
  return failure(403, `Resource not accessible by ${isBot(login) ? "integration" : "personal access token"}`, {
    "x-accepted-github-permissions": `${permission}=${level}`,
  });
}

function absence(call, repo, item) {
  if (!repo.hasIssues && !item?.pull) return failure(410, "Issues are disabled for this repo");
  if (!item) return notFound();
  if (item.deleted) return failure(410, "This issue was deleted");
  if (!item.movedTo) return undefined;
  const { repository, number } = item.movedTo;
  const location = `${call.github.apiUrl}/repos/${repository.fullName}${call.rest.replace(/\d+/, number)}`;
  return canSee(call, repository) ? redirect(301, location) : notFound();
}
