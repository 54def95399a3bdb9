import { hasState } from "./issue-routes.js";
import { failure, invalid, notFound, page, reply } from "./replies.js";
import { isBot } from "./world.js";

const BASE_ROLES = { maintain: "write", triage: "read" };

/** Rows like those of `ISSUE_ROUTES`. */
export const REPOSITORY_ROUTES = [
  ["GET", "", undefined, getRepository],
  ["GET", "/collaborators/{username}/permission", undefined, getPermission],
  ["GET", "/git/ref/{ref}", "contents", getRef],
  ["GET", "/commits", "contents", listCommits],
  ["GET", "/pulls", "pull_requests", listPullRequests],
  ["POST", "/pulls", "pull_requests", createPullRequest],
  ["PATCH", "/pulls/{pull_number}", "pull_requests", updatePullRequest],
];

/** An app's token is told that it has no permission at all, whatever it has. */
function getRepository({ repo, login, render }) {
  if (!login) return reply(200, render.repository());
  const permissions = { admin: repo.roleOf(login) === "admin", push: repo.canPush(login), pull: !isBot(login) };
  return reply(200, render.repository(permissions));
}

function getPermission({ repo, login = "", params, render }) {
  if (!isBot(login) && !repo.canPush(login))
    return failure(403, "Must have push access to view collaborator permission.");
  const role_name = repo.roleOf(params.username);
  const user = { ...render.user(params.username), role_name };
  return reply(200, { permission: BASE_ROLES[role_name] ?? role_name, role_name, user });
}

function getRef({ repo, params, render }) {
  const sha = params.ref.startsWith("heads/") && repo.tipOf(params.ref.slice("heads/".length));
  return sha ? reply(200, render.ref(`refs/${params.ref}`, sha)) : notFound();
}

function listCommits({ github, repo, query, render }) {
  const address = repo.authorAddressOf(query.sha);
  return address === undefined ? notFound() : reply(200, [render.commit(query.sha, github.emails.get(address))]);
}

/** GitHub ignores a `head` that does not name the owner. */
function listPullRequests(call) {
  const { repo, query, render } = call;
  const branch = query.head?.split(":")[1];
  const items = repo.pullRequests.filter((item) => hasState(item, query) && (!branch || item.pull.head === branch));
  return page(
    call,
    items,
    (item) => render.pullRequest(item),
    (item) => (query.direction === "asc" ? item.number : -item.number),
  );
}

function createPullRequest({ repo, body, login, render }) {
  if (isBot(login) && !repo.actionsMayOpenPullRequests) {
    return failure(403, "GitHub Actions is not permitted to create or approve pull requests.");
  }
  if (!repo.tipOf(body.head)) return invalid("PullRequest", "head", "invalid");
  if (repo.pullRequests.some((item) => item.state === "open" && item.pull.head === body.head)) {
    return invalid("PullRequest", undefined, "custom", `A pull request already exists for ${body.head}.`);
  }
  return reply(201, render.pullRequest(repo.addPullRequest({ ...body, author: login })));
}

function updatePullRequest({ repo, params, body, render }) {
  const item = repo.issue(Number(params.pull_number));
  return item?.pull ? reply(200, render.pullRequest(repo.edit(item.number, body))) : notFound();
}
