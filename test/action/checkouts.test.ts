// The ways in which actions/checkout, and the machine around it, leave a clone.
import { readdirSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { TOKENS } from "../support/github/index.js";
import { skipOnWindows } from "../support/windows.js";
import { workspace } from "../support/workspace.js";
import { config, hosted } from "./support/hosted.js";
import { pathWith, pathWithOldGit } from "./support/programs.js";
import { BASE, CHANGES, counts, NUMBERED, ONE, TWO } from "./support/samples.js";

describe("a file that git converts", () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  /** Its attributes, and its stored bytes around a TODO. */
  const KINDS = [
    ["text eol=crlf", (todo) => `${todo}\r\nint a;\r\n`],
    ["text eol=crlf", (todo) => `${todo}\nint a;\n`],
    ["text eol=crlf", (todo) => `${todo}\r\nint a;\nint b;\r\n`],
    ["text", (todo) => `${todo}\r\nint a;\r\n`],
    ["text=auto eol=crlf", (todo) => `${todo}\r\nint a;\nint b;\r\n`],
    ["ident", (todo) => `char *id = "$Id: 1234 $";\n${todo}\n`],
    ["ident", (todo) => `char *id = "$Id$";\n${todo}\n`],
    ["working-tree-encoding=UTF-16", (todo) => `${todo}\nint a;\n`],
    ["working-tree-encoding=UTF-16", (todo) => utf16(`${todo}\r\nint a;\r\n`)],
  ];
  const filesWith = (name, todoOf) =>
    Object.fromEntries(KINDS.map(([, wrap], index) => [`${name}${index}.c`, wrap(todoOf(index))]));

  it("does not stop closing, is numbered with no other byte changed, and is otherwise not committed", async () => {
    const app = await hosted({ "gone.c": "// TODO: goes\n" });
    await app.run();
    const before = app.pushUnconverted({
      "gone.c": "",
      ".gitattributes": KINDS.map(([attributes], index) => `*${index}.c ${attributes}\n`).join(""),
      ...filesWith("plain", () => "// Nothing to do."),
      ...filesWith("todo", (index) => `// TODO: step ${index}`),
    });
    // Git looks into a file only if its time leaves a doubt, which on a runner is a matter of chance.
    app.github.before("git/get-ref", () => {
      for (const name of readdirSync(app.temp, { recursive: true })) utimesSync(join(app.temp, name), 1, 1);
    });
    const { status, outputs, summary } = await app.run();
    expect(summary).not.toContain("Closed nothing");
    expect([status, outputs["closed-issues"]]).toEqual([0, "[1]"]);

    const expected = filesWith("todo", (index) => `// TODO(#${index + 2}): step ${index}`);
    expect(app.origin("diff", "--name-only", before, "main").split("\n")).toEqual(Object.keys(expected));
    for (const [path, bytes] of Object.entries(expected)) {
      expect([path, app.readBytes(path).toString("latin1")]).toEqual([path, Buffer.from(bytes).toString("latin1")]);
    }
  });
});

describe("a sparse checkout", () => {
  const NEXT = config({ branch: "next" })[".issue-scan.json"];

  it.each([
    ["at the root", ".issue-scan.json", () => ({})],
    ["that is named", "ci/todo.json", () => ({ config: "ci/todo.json" })],
    ["that is named by its whole path", "ci/todo.json", (checkout) => ({ config: checkout.path("ci/todo.json") })],
  ])("keeps the branch of a config %s", async (_name, path, inputsOf) => {
    const app = await hosted({ ...TWO, [path]: NEXT });
    const start = app.tip();
    app.push({}, { from: "main", to: "refs/heads/next" });
    const checkout = app.checkout(start, { sparse: ["/lib/"] });
    const { status } = await app.run(inputsOf(checkout), { checkout, event: "schedule" });
    expect([status, app.tip(), app.read("a.c", "next")]).toEqual([0, start, NUMBERED]);
  });

  it("may leave out the working directory", async () => {
    const app = await hosted(TWO);
    const checkout = app.checkout(app.tip(), { sparse: ["/a.c"] });
    const { status } = await app.run({ "working-directory": "lib" }, { checkout });
    expect([status, app.read("lib/b.py")]).toEqual([0, "x = 1  # FIXME(#1): close the file"]);
  });

  it("does not go on without a config that cannot be fetched", async () => {
    const app = await hosted({ ...ONE, ".issue-scan.json": NEXT });
    const blob = app.tip("main:.issue-scan.json");
    app.server.refuses = (body) => body.includes(blob);
    const { status, log } = await app.run({}, { checkout: app.checkout(app.tip(), { sparse: ["/a.c"] }) });
    expect([status, log, app.github.requests]).toEqual([2, expect.stringContaining("the config file"), []]);
  });
});

describe("the config", () => {
  const labelled = (label) => config({ label })[".issue-scan.json"];

  it("is the commit's, whatever an earlier step did to the file", async () => {
    const app = await hosted(ONE);
    const checkout = app.checkout();
    checkout.write({ ".issue-scan.json": "not JSON" });
    expect([(await app.run({}, { checkout })).status, app.read("a.c")]).toEqual([0, NUMBERED]);
  });

  it.each(["built.json", ".issue-scan.json"])(
    "is an earlier step's, if the input gives the whole path of %s",
    async (name) => {
      const app = await hosted(ONE);
      const checkout = app.checkout();
      checkout.write({ [name]: labelled("built") });
      await app.run({ config: checkout.path(name) }, { checkout });
      expect(app.repo.issue(1).labels).toEqual(["built"]);
    },
  );

  it("may be a link to another committed file", async () => {
    skipOnWindows("links that git stores");
    const app = await hosted({ ...ONE, "ci/todo.json": labelled("linked") });
    symlinkSync("ci/todo.json", app.developer.path("link.json"));
    app.push({});
    await app.run({ config: "link.json" });
    expect(app.repo.issue(1).labels).toEqual(["linked"]);
  });

  it("is not a fork's, though the input gives its whole path", async () => {
    const app = await hosted(BASE);
    const event = app.propose({ ...CHANGES, ...config({ exclude: ["a.c"] }) }, { fork: true }).event();
    const checkout = app.checkout(event.sha);
    const run = await app.run({ config: checkout.path(".issue-scan.json") }, { ...event, checkout });
    expect(counts(run)).toEqual([1, 1, 0]);
  });
});

describe("a workspace of another owner", () => {
  it("is read by git before 2.38, with the checkout's credentials and the user's own settings", async () => {
    const app = await hosted(ONE);
    const checkout = app.checkout(app.tip(), { persist: TOKENS.writer });
    checkout.git("remote", "set-url", "origin", "mirror:acme/app");
    const settings = `[url "${app.server.url}/"]\n\tinsteadOf = mirror:\n`;
    const home = workspace({ ".gitconfig": settings });
    const { log, status } = await app.run({}, { checkout, env: { PATH: pathWithOldGit(), HOME: home.root } });
    expect(log).not.toContain("::error");
    expect([status, app.read("a.c"), app.server.pushes]).toEqual([0, NUMBERED, [TOKENS.writer]]);
    expect(home.read(".gitconfig")).toBe(settings);
  });
});

describe("the job's own variables for git", () => {
  it("do not turn the action on the job's files and index", async () => {
    const app = await hosted(ONE);
    const checkout = app.checkout();
    checkout.write({ "a.c": "int built;\n" });
    const env = { GIT_DIR: checkout.path(".git"), GIT_WORK_TREE: checkout.root };
    const { status } = await app.run({}, { checkout, env });
    expect([status, checkout.read("a.c"), app.read("a.c")]).toEqual([0, "int built;\n", NUMBERED]);
  });

  it("do not put a trace, with the token in it, in place of the server's reason", async () => {
    const app = await hosted(ONE);
    app.protect();
    const { commands } = await app.run({}, { env: { GIT_TRACE: "1", GIT_CURL_VERBOSE: "1", GIT_TRACE_REDACT: "0" } });
    expect(commands).toEqual([expect.stringContaining("through a pull request")]);
    expect(commands[0]).not.toMatch(/authorization|trace:/i);
  });
});

describe("a checkout over ssh", () => {
  /** `script` stands in for ssh, and connects to nothing. */
  async function runOverSsh(script) {
    const app = await hosted(ONE);
    const checkout = app.checkout(app.tip(), { persist: false });
    checkout.git("remote", "set-url", "origin", "git@127.0.0.1:acme/app.git");
    const PATH = pathWith(
      "ssh",
      `[ "$1" = -G ] && exit\nfor last; do :; done\ncd '${app.repo.gitDir}/../..'\n${script}`,
    );
    return { app, ...(await app.run({}, { checkout, env: { PATH } })) };
  }

  it("whose key is gone is reached with the token", async () => {
    const { app, status } = await runOverSsh('echo "git@127.0.0.1: Permission denied (publickey)." >&2; exit 255');
    expect([status, app.read("a.c"), app.server.pushes]).toEqual([0, NUMBERED, [TOKENS.actions]]);
  });

  it("whose key works is pushed to with the key", async () => {
    const { app, status } = await runOverSsh('eval "$last"');
    expect([status, app.read("a.c"), app.server.pushes]).toEqual([0, NUMBERED, []]);
  });

  it("whose key is read-only is told so, and not to add a permission", async () => {
    const refusal = "ERROR: The key you are authenticating with has been marked as read only.";
    const { status, commands } = await runOverSsh(
      `case $last in *receive-pack*) echo "${refusal}" >&2; exit 1;; esac\neval "$last"`,
    );
    expect([status, commands]).toEqual([2, [expect.stringMatching(/marked as read only.*ssh key/)]]);
    expect(commands[0]).not.toContain("contents: write");
  });
});
