import { failure, invalid, notFound, page, reply } from "./replies.js";
import { isPresent } from "./repository.js";
import { isBot, sameName, seesPullRequests } from "./world.js";

const LIMITS = { title: 256, body: 65_536, label: 50, assignees: 10 };
const NEEDS_ADMIN = "Must have admin rights to Repository.";
const LABEL_REFUSALS = {
  invalid: () => invalid("Label", "name", "invalid"),
  archived: (name) => invalid("Issue", "labels", "custom", `${name} is archived`),
  new: () => failure(403, "You do not have permission to create labels on this repository."),
};

/** Rows of the method, the path under a repository, the permission that a limited token needs, and the handler. */
export const ISSUE_ROUTES = [
  ["GET", "/issues", "issues", listIssues],
  ["POST", "/issues", "issues", createIssue],
  ["GET", "/issues/{issue_number}", "issues", ({ render, item }) => reply(200, render.issue(item))],
  ["PATCH", "/issues/{issue_number}", "issues", updateIssue],
  ["POST", "/issues/{issue_number}/labels", "issues", addLabels],
  ["POST", "/issues/{issue_number}/assignees", "issues", addAssignees],
  ["GET", "/issues/{issue_number}/comments", "issues", listComments],
  ["POST", "/issues/{issue_number}/comments", "issues", addComment],
  ["PATCH", "/issues/comments/{comment_id}", "issues", updateComment],
  ["GET", "/assignees/{assignee}", "issues", checkAssignee],
  ["GET", "/milestones", "issues", listMilestones],
];

function listIssues(call) {
  const { github, repo, query, render } = call;
  const labels = query.labels?.split(",") ?? [];
  const since = query.since ? Date.parse(query.since) : -Infinity;
  const listing = ++github.listings;
  const items = repo.items.filter(
    (item) =>
      isPresent(item) &&
      (item.pull ? seesPullRequests(call) : repo.hasIssues) &&
      listing > (item.unlistedUntil ?? 0) &&
      hasState(item, query) &&
      item.updatedAt >= since &&
      (!query.creator || sameName(item.author ?? "", query.creator)) &&
      labels.every((label) => item.labels.some((name) => sameName(name, label))),
  );
  const sign = query.direction === "asc" ? 1 : -1;
  const field = query.sort === "updated" ? "updatedAt" : "createdAt";
  // Times are whole seconds, which leaves room below them for the number to break ties.
  const keyOf = (item) => sign * (item[field] * 1000 + item.number);
  return page(
    call,
    items,
    (item) => ({ ...render.issue(item), ...(!github.listsClosedBy && { closed_by: undefined }) }),
    keyOf,
  );
}

export const hasState = (item, { state = "open" }) => state === "all" || item.state === state;

function createIssue({ github, repo, body, login, canTriage, render }) {
  if (!repo.hasIssues) return failure(410, "Issues has been disabled in this repository.");
  const fields = acceptedFields(body, canTriage);
  if (body.type && canTriage && github.knowsPlacement) {
    fields.type = repo.issueTypes.find((name) => sameName(name, body.type));
    if (!fields.type) return invalid("Issue", "type", "invalid");
  }
  const unlistedUntil = github.listings + github.listLag;
  return refusal(repo, fields) ?? reply(201, render.issue(repo.addIssue({ ...fields, author: login, unlistedUntil })));
}

function updateIssue({ github, repo, item, body, login, canTriage, render }) {
  if (!canTriage && item.author !== login) return failure(403, NEEDS_ADMIN);
  if (body.state_reason === "duplicate" && !github.knowsDuplicates) return invalid("Issue", "state_reason", "invalid");
  const fields = acceptedFields(body, canTriage);
  const refused = refusal(repo, fields);
  if (refused) return refused;
  if (body.state === "closed" && item.state === "open")
    repo.close(item.number, body.state_reason ?? "completed", login);
  if (body.state === "open" && item.state === "closed") repo.reopen(item.number);
  return reply(200, render.issue(repo.edit(item.number, fields)));
}

/** Without the right to triage, all but the text is dropped and the call still succeeds. */
function acceptedFields({ title, body, labels, assignees, milestone }, canTriage) {
  const fields = { title: title?.trim(), body, ...(canTriage && { labels, assignees, milestone }) };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function refusal(repo, { title, body, labels = [], assignees = [], milestone }) {
  if (title === "") return invalid("Issue", "title", "missing_field");
  if (labels.some((name) => !name || [...name].length > LIMITS.label)) return invalid("Label", "name", "invalid");
  const bad = labels.find((name) => Object.hasOwn(repo.badLabels, name));
  if (bad) return LABEL_REFUSALS[repo.badLabels[bad]](bad);
  if (assignees.length > LIMITS.assignees || !assignees.every((login) => repo.isAssignable(login))) {
    return invalid("Issue", "assignees", "invalid");
  }
  if (milestone && !repo.milestones[milestone - 1]) return invalid("Issue", "milestone", "invalid");
  return tooLong("Issue", "title", title) ?? tooLong("Issue", "body", body);
}

function tooLong(resource, field, text) {
  if ([...(text ?? "")].length <= LIMITS[field]) return undefined;
  return invalid(resource, field, "custom", `${field} is too long (maximum is ${LIMITS[field]} characters)`);
}

const union = (old, added) => [...old, ...added.filter((name) => !old.some((other) => sameName(name, other)))];

function addLabels({ repo, item, body, canTriage, render }) {
  if (!canTriage) return failure(403, NEEDS_ADMIN);
  const refused = refusal(repo, body);
  if (refused) return refused;
  repo.edit(item.number, { labels: union(item.labels, body.labels) });
  const labels = item.labels.map((name) => render.label(name));
  return reply(200, labels);
}

/** Unlike a create, this passes over those whom it cannot assign. */
function addAssignees({ repo, item, body, canTriage, render }) {
  const added = body.assignees.filter((login) => canTriage && repo.isAssignable(login));
  const assignees = union(item.assignees, added).slice(0, LIMITS.assignees);
  return reply(201, render.issue(repo.edit(item.number, { assignees })));
}

function checkAssignee({ repo, params }) {
  return repo.isAssignable(params.assignee) ? reply(204) : notFound();
}

function listComments(call) {
  return page(call, call.item.comments, (comment) => call.render.comment(call.item, comment));
}

function addComment({ repo, item, body, login, render }) {
  if (item.locked && (isBot(login) || !repo.canPush(login))) {
    return failure(403, "Unable to create comment because issue is locked.");
  }
  const refused = tooLong("IssueComment", "body", body.body);
  return refused ?? reply(201, render.comment(item, repo.comment(item.number, body.body, login)));
}

function updateComment({ repo, params, body, login, canTriage, render }) {
  const isWanted = (comment) => comment.id === Number(params.comment_id);
  const item = repo.items.find((candidate) => candidate?.comments.some(isWanted));
  const comment = item?.comments.find(isWanted);
  if (!comment) return notFound();
  if (!canTriage && comment.author !== login) return failure(403, NEEDS_ADMIN);
  return tooLong("IssueComment", "body", body.body) ?? reply(200, render.comment(item, Object.assign(comment, body)));
}

function listMilestones(call) {
  const milestones = call.repo.milestones.filter((milestone) => hasState(milestone, call.query));
  return page(call, milestones, (milestone) => call.render.milestone(milestone));
}
