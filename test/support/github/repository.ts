import { spawnSync } from "node:child_process";

/** One repository. Its methods are what a person does in a browser: they make no request and need no permission. */
export class FakeRepository {
  private = false;
  archived = false;
  fork = false;
  hasIssues = true;
  defaultBranch = "main";
  /** The setting "Allow GitHub Actions to create and approve pull requests". */
  actionsMayOpenPullRequests = true;
  /** Login to `admin`, `maintain`, `write`, `triage` or `read`. */
  collaborators = { writer: "write" };
  /** Members of the owning organization, who get no access from that alone. */
  members = [];
  /** Members whose issues show them as mere contributors. */
  privateMembers = [];
  /** Label to why it cannot be added: `invalid`, `archived`, or `new` where the token may not create labels. */
  badLabels = {};
  /** Branch to commit id, and commit id to its author's address. With `gitDir`, both are read from that repository. */
  branches = {};
  commits = {};
  gitDir = undefined;
  milestones = [];
  issueTypes = ["Bug", "Feature", "Task"];
  formerNames = [];
  /** Issues and pull requests by number, from 1, with those that were deleted or transferred. */
  items = [];

  constructor(world, fullName) {
    Object.assign(this, { world, fullName, id: world.nextId() });
  }

  /** The issues that are here now, oldest first. */
  get issues() {
    return this.items.filter((item) => isPresent(item) && !item.pull);
  }

  get openIssues() {
    return this.issues.filter((issue) => issue.state === "open");
  }

  get pullRequests() {
    return this.items.filter((item) => item.pull);
  }

  issue(number) {
    return this.items[number - 1];
  }

  /** Give `number` to skip ahead; the numbers between never existed. `milestone` is a number. */
  addIssue(fields = {}) {
    const { number = this.items.length + 1, state = "open" } = fields;
    const now = this.world.now();
    return (this.items[number - 1] = {
      title: `Issue ${number}`,
      body: null,
      author: "outsider",
      stateReason: state === "closed" ? "completed" : null,
      labels: [],
      assignees: [],
      milestone: null,
      comments: [],
      createdAt: now,
      updatedAt: now,
      ...(state === "closed" && { closedAt: fields.updatedAt ?? now, closedBy: "writer" }),
      ...fields,
      id: this.world.nextId(),
      number,
      state,
    });
  }

  /** Adds `count` issues, with the fields that `describe(index)` gives. */
  seed(count, describe = () => ({})) {
    for (let index = 0; index < count; index++) this.addIssue(describe(index));
  }

  addPullRequest({ head = "topic", base = this.defaultBranch, ...fields } = {}) {
    return this.addIssue({ ...fields, pull: { head, base } });
  }

  merge(number) {
    return this.edit(number, { ...this.close(number, null), mergedAt: this.world.now() });
  }

  edit(number, changes) {
    return Object.assign(this.issue(number), { updatedAt: this.world.now() }, changes);
  }

  close(number, stateReason = "completed", closedBy = "writer") {
    return this.edit(number, { state: "closed", stateReason, closedBy, closedAt: this.world.now() });
  }

  reopen(number) {
    return this.edit(number, { state: "open", stateReason: "reopened" });
  }

  lock(number) {
    return this.edit(number, { locked: true });
  }

  comment(number, body, author = "outsider") {
    const comment = { id: this.world.nextId(), body, author, createdAt: this.world.now() };
    this.edit(number, {}).comments.push(comment);
    return comment;
  }

  delete(number) {
    this.issue(number).deleted = true;
  }

  transfer(number, repository) {
    const moved = repository.addIssue({ ...this.issue(number), number: undefined });
    this.issue(number).movedTo = { repository, number: moved.number };
    return moved;
  }

  rename(fullName) {
    this.formerNames.push(this.fullName);
    this.fullName = fullName;
  }

  addMilestone(title, state = "open") {
    return this.milestones.push({ id: this.world.nextId(), number: this.milestones.length + 1, title, state });
  }

  roleOf(login = "") {
    if (login === this.fullName.split("/")[0]) return "admin";
    return this.collaborators[login.toLowerCase()] ?? (this.private ? "none" : "read");
  }

  canPush(login) {
    return ["admin", "maintain", "write"].includes(this.roleOf(login));
  }

  isAssignable(login) {
    return login.toLowerCase() in this.collaborators;
  }

  tipOf(branch) {
    return this.gitDir ? this.#git("rev-parse", "--verify", `refs/heads/${branch}`) : this.branches[branch];
  }

  authorAddressOf(commit) {
    return this.gitDir ? this.#git("log", "-1", "--format=%ae", commit, "--") : this.commits[commit];
  }

  #git(...args) {
    const { status, stdout } = spawnSync("git", ["--git-dir", this.gitDir, ...args], { encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }
}

export const isPresent = (item) => !item.deleted && !item.movedTo;
