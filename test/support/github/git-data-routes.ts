// Git's objects and refs, and the rules on branches. These routes need a repository that has a `gitDir`.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { failure, notFound, reply } from "./replies.js";
import { isBot } from "./world.js";

/** Rows like those of `ISSUE_ROUTES`. */
export const GIT_DATA_ROUTES = [
  ["POST", "/git/blobs", "contents", createBlob],
  ["POST", "/git/trees", "contents", createTree],
  ["POST", "/git/commits", "contents", createCommit],
  ["POST", "/git/refs", "contents", createRef],
  ["PATCH", "/git/refs/{ref}", "contents", updateRef],
  ["GET", "/branches/{branch}", "contents", getBranch],
  ["GET", "/rules/branches/{branch}", undefined, getRules],
];

/** By the type of a rule, what GitHub says of a change that breaks it. */
export const VIOLATIONS = {
  required_signatures: "Commits must have verified signatures.",
  pull_request: "Changes must be made through a pull request.",
  creation: "Cannot create ref due to creations being restricted.",
  commit_message_pattern: "Commit message must match a given regex pattern: ^(feat|fix):",
};

const SIGNATURE = "gpgsig -----BEGIN PGP SIGNATURE-----\n \n -----END PGP SIGNATURE-----\n";

function git({ gitDir }, args, input = "", env = {}) {
  const options = { input, encoding: "utf8", env: { PATH: process.env.PATH, GIT_DIR: gitDir, ...env } };
  const { status, stdout } = spawnSync("git", args, options);
  return status === 0 ? stdout.trim() : undefined;
}

/** Stores a commit, and returns its id. Each person is `Name <address>`. */
export function writeCommit(repo, { tree, parents, message, author, committer = author, isSigned }) {
  const time = `${repo.world.now() / 1000} +0000`;
  const header = [`tree ${tree}`, ...parents.map((id) => `parent ${id}`), `author ${author} ${time}`];
  const text = `${header.join("\n")}\ncommitter ${committer} ${time}\n${isSigned ? SIGNATURE : ""}\n${message}`;
  return git(repo, ["hash-object", "-t", "commit", "-w", "--stdin"], text);
}

function createBlob({ repo, body, render }) {
  const sha = git(repo, ["hash-object", "-w", "--stdin"], Buffer.from(body.content, body.encoding));
  return reply(201, { sha, url: `${render.api}/git/blobs/${sha}` });
}

function createTree({ repo, body }) {
  const env = { GIT_INDEX_FILE: join(repo.gitDir, "api-index") };
  const rows = body.tree.map(({ mode, sha, path }) => `${mode} ${sha}\t${path}\0`).join("");
  const hasBase = git(repo, ["read-tree", body.base_tree ?? "--empty"], "", env) !== undefined;
  git(repo, ["update-index", "-z", "--index-info"], rows, env);
  const sha = git(repo, ["write-tree"], "", env);
  rmSync(env.GIT_INDEX_FILE, { force: true });
  return hasBase && sha ? reply(201, { sha, truncated: false, tree: [] }) : failure(422, "Invalid tree info");
}

/** GitHub signs for an app that names no author, committer or signature of its own. */
function createCommit({ repo, body, login, render }) {
  const verified = isBot(login) && !body.author && !body.committer && !body.signature && repo.signsCommits !== false;
  const author = { name: login, email: `1+${login}@users.noreply.github.com` };
  const committer = verified ? { name: "GitHub", email: "noreply@github.com" } : author;
  const person = ({ name, email }) => `${name} <${email}>`;
  const sha = writeCommit(repo, { ...body, author: person(author), committer: person(committer), isSigned: verified });
  const [url, date] = [`${render.api}/git/commits/${sha}`, new Date(repo.world.now()).toISOString()];
  const link = (id) => ({ sha: id, url, html_url: url });
  const reason = verified ? "valid" : "unsigned";
  return reply(201, {
    ...link(sha),
    node_id: "N_commit",
    author: { ...author, date },
    committer: { ...committer, date },
    message: body.message,
    tree: { sha: body.tree, url },
    parents: body.parents.map(link),
    verification: { verified, reason, signature: null, payload: null, verified_at: null },
  });
}

function createRef(call) {
  const branch = call.body.ref.replace("refs/heads/", "");
  return call.repo.tipOf(branch) ? failure(422, "Reference already exists") : setBranch(call, branch, 201);
}

function updateRef(call) {
  const { repo, params, body } = call;
  const branch = params.ref.replace("heads/", "");
  const tip = repo.tipOf(branch);
  if (!tip) return failure(422, "Reference does not exist");
  const isForward = git(repo, ["merge-base", "--is-ancestor", tip, body.sha]) !== undefined;
  return isForward || body.force ? setBranch(call, branch, 200) : failure(422, "Update is not a fast forward");
}

function setBranch({ repo, body: { sha }, render }, branch, status) {
  const isSigned = /^gpgsig /m.test(git(repo, ["cat-file", "commit", sha]));
  const broken = (protectionOf(repo, branch)?.rules ?? []).filter(
    (type) => type !== "required_signatures" || !isSigned,
  );
  if (broken.length > 0) {
    return failure(422, ["Repository rule violations found", ...broken.map((type) => VIOLATIONS[type])].join("\n\n"));
  }
  git(repo, ["update-ref", `refs/heads/${branch}`, sha]);
  return reply(status, render.ref(`refs/heads/${branch}`, sha));
}

/** `repo.protection` is `{ branch, rules, isClassic }`, where the branch `*` is every one. */
function protectionOf({ protection }, branch) {
  return ["*", branch].includes(protection?.branch) ? protection : undefined;
}

/** Only an administrator is told what classic protection requires. */
function getBranch({ repo, params: { branch }, render }) {
  const [tip, protection] = [repo.tipOf(branch), protectionOf(repo, branch)];
  if (!tip) return notFound();
  const url = `${render.api}/branches/${branch}`;
  return reply(200, {
    name: branch,
    commit: render.commit(tip),
    _links: { html: url, self: url },
    protected: protection !== undefined,
    protection: { enabled: protection?.isClassic ?? false },
    protection_url: `${url}/protection`,
  });
}

function getRules({ repo, params }) {
  const { rules = [], isClassic } = protectionOf(repo, params.branch) ?? {};
  return reply(200, isClassic ? [] : rules.map((type) => ({ type })));
}
