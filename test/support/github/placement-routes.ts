import { failure, invalid, notFound, reply } from "./replies.js";
import { Renderer } from "./render.js";
import { isBot } from "./world.js";

const MOST_SUB_ISSUES = 100;

/** Rows like those of `ISSUE_ROUTES`. */
export const SUB_ISSUE_ROUTES = [["POST", "/issues/{issue_number}/sub_issues", "issues", addSubIssue]];

export const PROJECT_ROUTES = [
  ["orgs", "org"],
  ["users", "username"],
].map(([kind, owner]) => ({
  method: "POST",
  template: `/${kind}/{${owner}}/projectsV2/{project_number}/items`,
  pattern: new RegExp(`^/${kind}/(?<owner>[^/]+)/projectsV2/(?<number>\\d+)/items$`),
  handle: (call) => addProjectItem(call, `${kind}/${call.params.owner}/projects/${call.params.number}`),
}));

const issueWithId = (github, id) =>
  github.repositories.flatMap(({ issues }) => issues).find((issue) => issue.id === id);

function addSubIssue({ github, item, body, canTriage, render }) {
  const child = issueWithId(github, body.sub_issue_id);
  if (!github.knowsPlacement || !child) return notFound();
  if (!canTriage) return failure(403, "Must have admin rights to Repository.");
  const refuse = (message) => invalid("Issue", "sub_issue_id", "custom", message);
  if (child.parent) return refuse("Issue may not contain duplicate sub-issues and Sub issue may only have one parent");
  if (item.subIssues >= MOST_SUB_ISSUES) return refuse(`Parent cannot have more than ${MOST_SUB_ISSUES} sub-issues`);
  child.parent = item.id;
  item.subIssues = (item.subIssues ?? 0) + 1;
  return reply(201, render.issue(item));
}

function addProjectItem({ github, body, login, grants }, name) {
  const items = github.projects[name];
  if (!github.knowsPlacement || !items) return notFound();
  if (grants?.projects !== "write") {
    return failure(403, `Resource not accessible by ${isBot(login) ? "integration" : "personal access token"}`);
  }
  const issue = issueWithId(github, body.id);
  if (!issue) return notFound();
  if (items.includes(issue.number)) return failure(422, "Content already exists in this project");
  items.push(issue.number);
  return reply(201, { id: github.nextId(), content_type: "Issue", archived_at: null, ...new Renderer(github).dates });
}
