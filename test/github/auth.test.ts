import { execFile } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { loginsPath } from "../../src/trackers/logins.js";
import { BIN, cli } from "../support/cli.js";
import { fakeGitHub, faults, TOKENS } from "../support/github/index.js";
import { pathWith } from "../support/programs.js";
import { skipOnWindows } from "../support/windows.js";
import { repository, workspace } from "../support/workspace.js";

const FILE = "issue-scan/logins.json";

async function setUp(files) {
  const [github, home] = [await fakeGitHub({ prefix: "/api/v3" }), workspace(files)];
  const env = { XDG_CONFIG_HOME: home.root, GITHUB_API_URL: github.apiUrl, PATH: pathWith() };
  const waits = [];
  const sleep = async (milliseconds) => void waits.push(milliseconds / 1000);
  const run = (line, options = {}) =>
    cli(line.split(" "), { cwd: home.root, sleep, ...options, env: { ...env, ...options.env } });
  return { github, home, env, run, waits, stored: () => JSON.parse(home.read(FILE)).hosts[github.host]?.token };
}

describe("auth login", () => {
  test("stores a piped token for its owner's eyes only, in a fixed format", async () => {
    const { github, home, run } = await setUp();
    expect(await run("auth login", { stdin: `${TOKENS.writer}\r\n` })).toEqual({
      status: 0,
      stdout: `Signed in to ${github.host} as writer. The token is stored in ${home.path(FILE)}.\n`,
      stderr: "",
    });
    expect(JSON.parse(home.read(FILE))).toEqual({ version: 1, hosts: { [github.host]: { token: TOKENS.writer } } });
    expect(readdirSync(home.path("issue-scan"))).toEqual(["logins.json"]);
    skipOnWindows("file modes");
    expect(statSync(home.path(FILE)).mode & 0o777).toBe(0o600);
  });

  test("keeps other hosts and unknown fields, and tightens the mode", async () => {
    skipOnWindows("file modes");
    const before = { version: 1, later: true, hosts: { "github.com": { token: "other", later: true } } };
    const { home, run, stored } = await setUp({ [FILE]: `\uFEFF${JSON.stringify(before)}` });
    await run("authorize", { stdin: TOKENS.writer });
    expect([stored(), statSync(home.path(FILE)).mode & 0o777]).toEqual([TOKENS.writer, 0o600]);
    await run("auth logout");
    expect(JSON.parse(home.read(FILE))).toEqual(before);
  });

  test.each([
    ["", "no token on standard input"],
    ["secret\nsecret", "holds a space, a line break"],
    ["secret…", "a character that no token has"],
    ["secret", "401 (Bad credentials) to the token from standard input"],
  ])("stores nothing when given %j", async (stdin, message) => {
    const { home, run } = await setUp();
    const { status, stderr } = await run("auth login --debug", { stdin });
    expect([status, existsSync(home.path(FILE))]).toEqual([2, false]);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain("secret");
  });

  test.each([
    [`${TOKENS.writer}\r`, 0],
    [`${TOKENS.writer}\x03`, 2],
  ])("hides %j typed at a terminal", async (keys, expected) => {
    const { home, run } = await setUp();
    const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
    stdin.write(keys);
    const { status, stdout, stderr } = await run("auth login", { stdin, tty: true });
    expect([status, existsSync(home.path(FILE))]).toEqual([expected, expected === 0]);
    expect(stdout + stderr).not.toContain(TOKENS.writer);
  });

  test("does not send a token to a host that only the remote names", async () => {
    const { run } = await setUp();
    const space = repository();
    space.git("remote", "add", "origin", "https://other.example/acme/app");
    const { stderr } = await run("auth login", { cwd: space.root, stdin: "secret", env: { GITHUB_API_URL: "" } });
    expect(stderr).toContain("Say which you mean: --hostname other.example or --hostname github.com");
  });

  test("warns when a variable will win", async () => {
    const { run } = await setUp();
    const { stderr } = await run("auth login", { stdin: TOKENS.writer, env: { GH_TOKEN: TOKENS.outsider } });
    expect(stderr).toBe("warning: GH_TOKEN is set, and is used instead of the stored token.\n");
  });

  test("says so when the folder cannot be made", async () => {
    const { run } = await setUp({ "issue-scan": "a file" });
    expect((await run("auth login", { stdin: TOKENS.writer })).stderr).toMatch(/cannot write .*\nSet XDG_CONFIG_HOME/);
  });
});

describe("the device flow", () => {
  test("shows the code, polls at the pace that it is told, and outlasts a lost reply", async () => {
    const { github, run, waits, stored } = await setUp();
    github.deviceFlow.errors = ["authorization_pending", "slow_down"];
    github.deviceFlow.grant.expires_in = 28_800;
    github.fail("*", faults.drops, { skip: 1 });
    const { status, stderr } = await run("auth login --client-id test-client");
    expect([status, stored(), waits]).toEqual([0, TOKENS.writer, [5, 5, 5, 10]]);
    expect(stderr).toContain(`Open ${github.webUrl}/login/device and enter the code WDJB-MJHT.`);
    expect(stderr).toContain("expires in 8 hours");
  });

  test.each([
    [{ errors: ["access_denied"] }, "cancelled in the browser"],
    [{ errors: ["expired_token"] }, "the code expired"],
    [{ errors: Array(5).fill("authorization_pending"), expiresIn: 10 }, "the code expired"],
    [{ errors: ["something_new"] }, "something_new"],
    [{ enabled: false }, "Enable Device Flow"],
    [{ clientId: "another" }, "no app with that client id"],
  ])("fails on %j", async (settings, message) => {
    const { github, home, run } = await setUp();
    Object.assign(github.deviceFlow, settings);
    expect(await run("auth login --client-id test-client")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(home.path(FILE))).toBe(false);
  });
});

describe("auth status and logout", () => {
  test("follow the token from gh to a login to a variable, and back", async () => {
    const { github, home, run } = await setUp();
    const env = { GITHUB_API_URL: "", PATH: pathWith({ gh: `echo ${TOKENS.outsider}` }) };
    const auth = async (verb, more) =>
      (await run(`auth ${verb} --hostname ${github.webUrl}`, { stdin: TOKENS.writer, env: { ...env, ...more } }))
        .stdout;
    const signedIn = (who, source) => `Signed in to ${github.host} ${who}. The token comes from ${source}.\n`;

    expect(await auth("status")).toBe(signedIn("as outsider", "`gh auth token`"));
    await auth("login");
    expect(await auth("status")).toBe(signedIn("as writer", home.path(FILE)));
    expect(await auth("status", { GH_ENTERPRISE_TOKEN: TOKENS.actions })).toBe(
      signedIn("with an app's or a workflow's token", "GH_ENTERPRISE_TOKEN"),
    );
    expect(await auth("logout")).toContain(`Removed the stored token for ${github.host}.`);
    expect(await auth("logout")).toBe(`No token is stored for ${github.host}.\n`);
    expect(await auth("status")).toBe(signedIn("as outsider", "`gh auth token`"));
  });

  test("with no token, status fails and asks nothing of the server", async () => {
    const { github, run } = await setUp();
    const stderr = expect.stringContaining(`error: no token for ${github.host}.\nMake one at`);
    expect([await run("auth status"), github.requests]).toEqual([{ status: 2, stdout: "", stderr }, []]);
  });

  test("a token that is turned away is not taken for an app's", async () => {
    const { github, run } = await setUp();
    github.fail("*", faults.status(403, "Sorry. Your account was suspended"));
    expect(await run("auth status", { env: { GH_TOKEN: TOKENS.writer } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("suspended"),
    });
  });

  test("the built command prints its error and nothing of Octokit's", async () => {
    const { home, env } = await setUp();
    const options = { cwd: home.root, env: { ...env, GH_TOKEN: "expired" } };
    const { code, stderr } = await promisify(execFile)(process.execPath, [BIN, "auth", "status"], options).catch(
      (e) => e,
    );
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: cannot sign in: .*\n.*\n$/)]);
  });
});

describe("the file of logins", () => {
  test.each([
    ['{"version":1,"hosts":{"github.com":{"token":secret', "is damaged"],
    ['{"version":1,"hosts":{"github.com":"secret"}}', "is damaged"],
    ['{"version":1,"hosts":[{"token":"secret"}]}', "is damaged"],
    ["", "is damaged"],
    ['{"version":2}', "was written by a newer issue-scan"],
  ])("that holds %j is left alone", async (content, message) => {
    const { home, run } = await setUp({ [FILE]: content });
    for (const verb of ["login", "status", "logout"]) {
      const { status, stderr } = await run(`auth ${verb} --debug`, { stdin: TOKENS.writer });
      expect([status, home.read(FILE)]).toEqual([2, content]);
      expect(stderr).toContain(`${home.path(FILE)} ${message}`);
      expect(stderr).not.toContain("secret");
    }
  });

  test.each([
    [{ HOME: "/home/ann", APPDATA: "/roaming" }, "linux", "/home/ann/.config"],
    [{ HOME: "/home/ann", XDG_CONFIG_HOME: "/xdg" }, "darwin", "/xdg"],
    [{ HOME: "/home/ann", XDG_CONFIG_HOME: "relative" }, "linux", "/home/ann/.config"],
    [{ HOME: "/home/ann", APPDATA: "/roaming" }, "win32", "/roaming"],
  ])("with %j on %s is under %s", (env, system, folder) => {
    expect(loginsPath(env, system)).toBe(join(folder, FILE));
  });
});
