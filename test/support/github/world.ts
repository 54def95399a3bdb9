import { FakeRepository } from "./repository.js";

export const TOKENS = {
  /** `writer`, who can push to every repository unless a test says otherwise. */
  writer: "token-of-writer",
  /** `outsider`, who can open issues in a public repository, but whose labels and assignees are dropped. */
  outsider: "token-of-outsider",
  /** A workflow's token with `issues: write`, `pull-requests: write` and `contents: write`. */
  actions: "token-of-actions",
  /** A workflow's token with `issues: write` and `contents: write` alone, from which pull requests are hidden. */
  issuesOnly: "token-of-issues-only",
  /** May add to any project, and do nothing else. */
  project: "token-for-projects",
  /** A workflow's token on a pull request from a fork. */
  fork: "token-of-fork",
};

const ACTIONS_BOT = "github-actions[bot]";
const everything = (level) => ({ issues: level, pull_requests: level, contents: level });

/** Accounts, repositories and the clock. */
export class World {
  repositories = [];
  /** Token to `{ login, grants }`. Only an app's or a fine-grained token has `grants`, which limit it. */
  tokens = new Map([
    [TOKENS.writer, { login: "writer" }],
    [TOKENS.outsider, { login: "outsider" }],
    [TOKENS.actions, { login: ACTIONS_BOT, grants: everything("write") }],
    [TOKENS.issuesOnly, { login: ACTIONS_BOT, grants: { issues: "write", contents: "write" } }],
    [TOKENS.project, { login: "planner", grants: { projects: "write" } }],
    [TOKENS.fork, { login: ACTIONS_BOT, grants: everything("read") }],
  ]);
  /** A project's path to the numbers of the issues in it. */
  projects = { "orgs/acme/projects/7": [], "users/ann/projects/1": [] };
  /** A commit author's address to a login. */
  emails = new Map();
  #lastId = 1000;
  #skew = 0;

  nextId() {
    return ++this.#lastId;
  }

  /** In whole seconds, as on GitHub, so that things done in quick succession share a time. */
  now() {
    return Math.floor((Date.now() + this.#skew) / 1000) * 1000;
  }

  advanceClock(milliseconds) {
    this.#skew += milliseconds;
  }

  addToken(token, login, grants) {
    this.tokens.set(token, { login, grants });
    return token;
  }

  /** `settings` are any of a `FakeRepository`'s fields. */
  addRepository(fullName, settings = {}) {
    const repository = Object.assign(new FakeRepository(this, fullName), settings);
    this.repositories.push(repository);
    return repository;
  }

  /** By its name, or one that it used to have. */
  findRepository(fullName) {
    return (
      this.repositories.find((repository) => sameName(repository.fullName, fullName)) ??
      this.repositories.find((repository) => repository.formerNames.some((name) => sameName(name, fullName)))
    );
  }
}

export const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();
export const isBot = (login) => login.endsWith("[bot]");
export const seesPullRequests = ({ grants }) => !grants || grants.pull_requests !== undefined;
