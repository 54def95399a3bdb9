import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { withoutPlace } from "../../reporter/support.js";
import { fakeGitHub, TOKENS } from "../../support/github/index.js";
import { repository, workspace } from "../../support/workspace.js";
import { persistToken } from "./credentials.js";
import { gitServer } from "./git-server.js";
import { hookFor } from "./protection.js";
import { installNode, runAction } from "./runner.js";

/**
 * For the top of a test file: gives a `hosted` whose runs take every step of action.yml. The file's tests share one
 * RUNNER_TEMP, so the first builds the action and the others find it built.
 */
export function hostedEndToEnd() {
  const temp = mkdtempSync(join(tmpdir(), "issue-scan-runner-"));
  const PATH = installNode(join(temp, "bin"));
  afterAll(() => rmSync(temp, { recursive: true, force: true }));
  return (files) => hosted(files, { endToEnd: true, temp, PATH });
}

export const config = (settings) => ({ ".issue-scan.json": JSON.stringify({ writeInterval: 0, ...settings }) });

/** A repository as GitHub has it: a bare git remote and the fake API, with a developer's clone and a runner. */
export async function hosted(files = {}, { endToEnd = false, temp = workspace().root, PATH = process.env.PATH } = {}) {
  const disk = workspace();
  const gitDir = disk.path("acme/app.git");
  const github = await fakeGitHub({ gitDir });
  const server = await gitServer(disk.root, github);
  const developer = repository({ ...config(), ...files });
  developer.git("clone", "--quiet", "--bare", ".", gitDir);
  const origin = (...args) => disk.git("--git-dir", gitDir, ...args);
  origin("config", "uploadpack.allowFilter", "true");

  const self = {
    github,
    repo: github.repo,
    server,
    developer,
    origin,
    temp,
    tip: (ref = "main") => origin("rev-parse", ref),
    read: (path, ref = "main") => origin("show", `${ref}:${path}`),
    readBytes: (path, ref = "main") => execFileSync("git", ["--git-dir", gitDir, "cat-file", "blob", `${ref}:${path}`]),
    branches: () => origin("for-each-ref", "--format=%(refname:short)", "refs/heads").split("\n"),
    issues: () => github.repo.issues.map(({ number, state, title }) => `${number} ${state}: ${withoutPlace(title)}`),

    /** A developer commits on top of `from`, pushes to `to`, and gets the commit. */
    push(more, { to = "refs/heads/main", from = to } = {}) {
      developer.git("fetch", "--quiet", gitDir, from);
      developer.git("checkout", "--quiet", "--detach", "FETCH_HEAD");
      developer.write(more);
      const commit = developer.commit();
      publish(to);
      return commit;
    },

    /** Merges `head` into main, and returns the merge. With `to`, main stays where it is. */
    merge(head, to = "refs/heads/main") {
      const commit = self.tip(head);
      developer.git("fetch", "--quiet", gitDir, "main", commit);
      developer.git("checkout", "--quiet", "--detach", self.tip());
      developer.git("merge", "--quiet", "--no-ff", "--no-edit", commit);
      publish(to);
      return self.tip(to);
    },

    /** Puts rules on a branch, or on `*`, for pushes and for the API. They are a ruleset's, unless `isClassic`. */
    protect(rules = ["pull_request"], { branch = "main", isClassic = false } = {}) {
      github.repo.protection = { branch, rules, isClassic };
      self.hook("update", hookFor(github.repo.protection));
    },

    hook(name, script) {
      disk.write({ [`acme/app.git/hooks/${name}`]: script });
      chmodSync(join(gitDir, "hooks", name), 0o755);
    },

    /** A developer commits these very bytes to main, whatever .gitattributes says. */
    pushUnconverted(more) {
      developer.write({ ".git/info/attributes": "* -text -ident !eol !working-tree-encoding\n" });
      return self.push(more);
    },

    /** What actions/checkout leaves: one commit, and its token unless `persist` is false. `sparse` lists patterns. */
    checkout(sha = self.tip(), { persist = TOKENS.actions, version = "v6", depth = 1, sparse } = {}) {
      const space = workspace();
      const flags = [...(depth ? [`--depth=${depth}`] : []), ...(sparse ? ["--filter=blob:none"] : [])];
      space.git("init", "--quiet");
      space.git("remote", "add", "origin", `file://${gitDir}`);
      space.git("fetch", "--quiet", ...flags, "origin", sha);
      if (sparse) space.git("sparse-checkout", "set", "--no-cone", ...sparse);
      space.git("checkout", "--quiet", "--detach", sha);
      space.git("remote", "set-url", "origin", `${server.url}/acme/app`);
      if (persist) persistToken(space, server.url, persist, version);
      return space;
    },

    /** One job. By default it is the first attempt, for a push of main's tip. */
    run(inputs = {}, options = {}) {
      const { event = "push", ref = "refs/heads/main", sha = self.tip(ref), payload = {}, attempt = 1 } = options;
      const { token = TOKENS.actions, checkout = self.checkout(sha, { persist: token }), onStep } = options;
      const home = workspace({ "event.json": JSON.stringify(payload) });
      github.requests.length = server.pushes.length = 0;
      const env = {
        PATH,
        RUNNER_TEMP: temp,
        HOME: home.root,
        GIT_CONFIG_NOSYSTEM: "1",
        GITHUB_ACTIONS: "true",
        GITHUB_API_URL: github.apiUrl,
        GITHUB_SERVER_URL: server.url,
        GITHUB_REPOSITORY: "acme/app",
        GITHUB_WORKSPACE: checkout.root,
        GITHUB_EVENT_NAME: event,
        GITHUB_EVENT_PATH: home.path("event.json"),
        GITHUB_REF: ref,
        GITHUB_SHA: sha,
        GITHUB_RUN_ATTEMPT: String(attempt),
        ...options.env,
      };
      return runAction({ env, token, inputs, onStep, shortcut: !endToEnd });
    },

    /** Opens a pull request with one commit on top of main. */
    propose(changes, { fork = false } = {}) {
      const { number, comments } = github.repo.addPullRequest();
      const [head, merge] = [`refs/pull/${number}/head`, `refs/pull/${number}/merge`];
      const base = { sha: self.tip(), repo: { full_name: "acme/app" } };
      self.push(changes, { from: "main", to: head });
      /** The options of `run` for the pull request as it is now. */
      const event = () => {
        const side = { sha: self.tip(head), repo: { full_name: fork ? "outsider/app" : "acme/app" } };
        const payload = { pull_request: { number, base, head: side } };
        const token = fork ? TOKENS.fork : TOKENS.actions;
        return { event: "pull_request", ref: merge, sha: self.merge(head, merge), payload, token };
      };
      return {
        number,
        comments,
        head,
        event,
        push: (more) => self.push(more, { to: head }),
        run: (inputs, options) => self.run(inputs, { ...event(), ...options }),
      };
    },
  };

  /** By a fetch, which no hook of the server's can refuse. */
  function publish(ref) {
    origin("fetch", "--quiet", developer.root, `+HEAD:${ref}`);
  }
  return self;
}
