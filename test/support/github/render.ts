import { isBot } from "./world.js";

const time = (milliseconds) => new Date(milliseconds).toISOString().replace(".000", "");
const fill = (names, value) => Object.fromEntries(names.split(/\s+/).map((name) => [name, value(name)]));
const links = (base, names) => Object.fromEntries(names.split(/\s+/).map((name) => [`${name}_url`, `${base}/${name}`]));
const identity = (id) => ({ id, node_id: `N_${id}` });

const USER_LINKS = "avatar events followers following gists organizations received_events repos starred subscriptions";
const REPOSITORY_LINKS = `archive assignees blobs branches clone collaborators comments commits compare contents
  contributors deployments downloads events forks git git_commits git_refs git_tags hooks issue_comment issue_events
  issues keys labels languages merges milestones notifications pulls releases ssh stargazers statuses subscribers
  subscription svn tags teams trees`;
const REPOSITORY_COUNTS = `forks forks_count network_count open_issues open_issues_count size stargazers_count
  subscribers_count watchers watchers_count`;

/** The fake's state in the shapes of GitHub's replies. Fields that nothing reads get just enough to be valid. */
export class Renderer {
  constructor(github, repository) {
    Object.assign(this, { github, repo: repository });
    this.api = `${github.apiUrl}/repos/${repository?.fullName}`;
    this.web = `${github.webUrl}/${repository?.fullName}`;
    this.dates = fill("created_at updated_at", () => time(github.now()));
  }

  user(login) {
    if (!login) return null;
    const url = `${this.github.apiUrl}/users/${encodeURIComponent(login)}`;
    const type = isBot(login) ? "Bot" : "User";
    const filler = { ...links(url, USER_LINKS), gravatar_id: "", site_admin: false };
    return { ...identity(1), login, type, url, html_url: url, ...filler };
  }

  profile(login) {
    return {
      ...this.user(login),
      ...this.dates,
      ...fill("bio blog company email hireable location name", () => null),
      ...fill("followers following public_gists public_repos", () => 0),
    };
  }

  repository(permissions) {
    const [owner, name] = this.repo.fullName.split("/");
    return {
      ...identity(this.repo.id),
      ...this.dates,
      ...links(this.api, REPOSITORY_LINKS),
      ...fill(REPOSITORY_COUNTS, () => 0),
      ...fill("description homepage language license mirror_url", () => null),
      ...fill("disabled has_discussions has_downloads has_pages has_projects has_wiki", () => false),
      name,
      full_name: this.repo.fullName,
      owner: this.user(owner),
      url: this.api,
      html_url: this.web,
      private: this.repo.private,
      archived: this.repo.archived,
      fork: this.repo.fork,
      has_issues: this.repo.hasIssues,
      default_branch: this.repo.defaultBranch,
      pushed_at: this.dates.updated_at,
      permissions,
    };
  }

  issue(item) {
    const url = `${this.api}/issues/${item.number}`;
    const html_url = `${this.web}/${item.pull ? "pull" : "issues"}/${item.number}`;
    return {
      ...identity(item.id),
      ...links(url, "comments events labels"),
      url,
      html_url,
      repository_url: this.api,
      number: item.number,
      title: item.title,
      body: item.body || null,
      state: item.state,
      state_reason: item.stateReason,
      user: this.user(item.author),
      author_association: this.association(item.author),
      labels: item.labels.map((name) => this.label(name)),
      assignee: this.user(item.assignees[0]),
      assignees: item.assignees.map((login) => this.user(login)),
      milestone: item.milestone ? this.milestone(this.repo.milestones[item.milestone - 1]) : null,
      type: item.type && { ...identity(1), name: item.type, description: null },
      comments: item.comments.length,
      locked: item.locked ?? false,
      created_at: time(item.createdAt),
      updated_at: time(item.updatedAt),
      closed_at: item.state === "closed" ? time(item.closedAt ?? item.updatedAt) : null,
      closed_by: this.user(item.closedBy),
      pull_request: item.pull && {
        url,
        html_url,
        ...links(html_url, "diff patch"),
        merged_at: item.mergedAt === undefined ? null : time(item.mergedAt),
      },
    };
  }

  association(login) {
    if (this.repo.fullName.startsWith(`${login}/`)) return "OWNER";
    if (this.repo.privateMembers.includes(login)) return "CONTRIBUTOR";
    if (this.repo.members.includes(login)) return "MEMBER";
    return login in this.repo.collaborators ? "COLLABORATOR" : "NONE";
  }

  label(name) {
    const url = `${this.api}/labels/${encodeURIComponent(name)}`;
    const filler = { description: "", color: "ededed", default: false, archived_at: null, archived_by: null };
    return { ...identity(1), name, url, ...filler };
  }

  milestone({ id, number, title, state }) {
    return {
      ...identity(id),
      ...this.dates,
      ...fill("url html_url labels_url", () => `${this.api}/milestones/${number}`),
      ...fill("closed_at creator description due_on", () => null),
      ...fill("open_issues closed_issues", () => 0),
      number,
      title,
      state,
    };
  }

  comment(item, { id, body, author, createdAt }) {
    return {
      ...identity(id),
      ...fill("created_at updated_at", () => time(createdAt)),
      url: `${this.api}/issues/comments/${id}`,
      html_url: `${this.web}/issues/${item.number}#issuecomment-${id}`,
      issue_url: `${this.api}/issues/${item.number}`,
      user: this.user(author),
      body,
    };
  }

  pullRequest(item) {
    const url = `${this.api}/pulls/${item.number}`;
    const end = (ref) => ({ label: ref, ref, sha: "0".repeat(40), repo: this.repository(), user: this.user("acme") });
    return {
      ...this.issue(item),
      ...links(url, "commits diff issue patch review_comment review_comments statuses"),
      ...fill("additions changed_files commits deletions review_comments", () => 0),
      ...fill("auto_merge merge_commit_sha mergeable merged_at merged_by", () => null),
      _links: fill("comments commits html issue review_comment review_comments self statuses", () => ({ href: url })),
      head: end(item.pull.head),
      base: end(item.pull.base),
      merged: false,
      mergeable_state: "unknown",
      maintainer_can_modify: false,
    };
  }

  ref(ref, sha) {
    const object = { type: "commit", sha, url: `${this.api}/git/commits/${sha}` };
    return { ref, node_id: "N_ref", url: `${this.api}/git/${encodeURI(ref)}`, object };
  }

  commit(sha, login) {
    const url = `${this.api}/commits/${sha}`;
    return {
      ...fill("url html_url comments_url", () => url),
      ...fill("author committer", () => this.user(login)),
      sha,
      node_id: "N_commit",
      parents: [],
      commit: { url, author: null, committer: null, comment_count: 0, message: "", tree: { sha, url } },
    };
  }
}
