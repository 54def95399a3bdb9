// Holds the built command to a corpus's answers.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { MARK, PLANTED_ISSUE } from "./corpus.js";
import { run, SetupError } from "./tools.js";

const BIN = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));

/** Status 2 may only mean work left undone, which the score then shows. */
function issueScan(args, options) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [BIN, ...args], { maxBuffer: 1 << 30, ...options }, (error, stdout, stderr) => {
      if (error && stdout === "") reject(new SetupError(`issue-scan ${args[0]} failed: ${stderr}`));
      else resolve(JSON.parse(stdout));
    });
  });
}

/** Returns the counts, and a line for each fault. */
export async function scoreScan({ folder, files }) {
  const planted = join(folder, "planted");
  const { todos, warnings } = await issueScan(["scan", "--no-ignore", "--format", "json"], { cwd: planted });
  const found = new Set(todos.map(({ title }) => title.match(MARK)?.[0]));
  const counts = { files: files.length, TODOs: 0, missed: 0, decoys: 0, taken: 0 };
  const faults = [];
  for (const { name, origin, plants } of files) {
    for (const { mark, real } of plants) {
      counts[real ? "TODOs" : "decoys"]++;
      if (real === found.has(mark)) continue;
      counts[real ? "missed" : "taken"]++;
      faults.push(`${real ? "missed" : "decoy taken"}: ${mark} in ${join(planted, name)} (${origin})`);
    }
  }
  const notes = warnings.map(({ path, line, message }) => `warning: ${join(planted, path)}:${line}: ${message}`);
  return { counts, faults, notes };
}

/** A GitHub in which the planted issue is closed and there is no other. */
function answer(request, response) {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  const issue = {
    number: PLANTED_ISSUE,
    state: "closed",
    state_reason: "completed",
    title: "planted",
    body: "",
    labels: [],
    assignees: [],
    user: { login: "owner", type: "User" },
    author_association: "OWNER",
    html_url: `https://github.com/owner/corpus/issues/${PLANTED_ISSUE}`,
    repository_url: `http://${request.headers.host}/repos/owner/corpus`,
  };
  const body = {
    "/user": issue.user,
    "/repos/owner/corpus": { full_name: "owner/corpus", has_issues: true, archived: false, default_branch: "main" },
    "/repos/owner/corpus/issues": [issue],
    [`/repos/owner/corpus/issues/${PLANTED_ISSUE}`]: issue,
  }[pathname];
  response.writeHead(body ? 200 : 404, { "content-type": "application/json" });
  response.end(JSON.stringify(body ?? { message: "Not Found" }));
}

/** Purges a copy of planted/, and returns a line for each file that then differs from purged/. */
export async function scorePurge({ folder, files }) {
  const copy = mkdtempSync(join(tmpdir(), "issue-scan-accuracy-"));
  const server = createServer(answer).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    cpSync(join(folder, "planted"), copy, { recursive: true });
    run("git", ["init", "--quiet"], { cwd: copy });
    const target = ["--repo", "owner/corpus", "--api-url", `http://127.0.0.1:${server.address().port}`];
    const env = { PATH: process.env.PATH, HOME: copy, GH_TOKEN: "unused", GH_ENTERPRISE_TOKEN: "unused" };
    await issueScan(["purge", "--yes", "--no-ignore", "--format", "json", ...target], { cwd: copy, env });
    return files
      .filter(({ name }) => !readFileSync(join(copy, name)).equals(readFileSync(join(folder, "purged", name))))
      .map(({ name, origin }) => `purged differently: ${join(folder, "planted", name)} (${origin})`);
  } finally {
    server.close();
    rmSync(copy, { recursive: true });
  }
}
