import { describe, expect, it } from "vitest";
import { config, hosted } from "./support/hosted.js";
import { ONE } from "./support/samples.js";

const isShallow = (checkout) => checkout.git("rev-parse", "--is-shallow-repository") === "true";

describe("in a depth-1 checkout", () => {
  const source = (...middle) => ({ "a.c": ["int above;", ...middle, ""].join("\n") });

  /** A TODO is filed, done and removed. Then another comes with its words, under the same line. */
  async function withReturningWords() {
    const app = await hosted(source("// TODO: add tests", "int first;"));
    await app.run();
    app.repo.close(1);
    app.push(source("int first;"));
    app.push(source("// TODO: add tests", "int second;", "int first;"));
    return app;
  }

  it("a new TODO with a finished one's words is filed as new, with the history of that branch alone", async () => {
    const app = await withReturningWords();
    const other = app.push({ "other.txt": "x\n" }, { from: "main", to: "refs/heads/other" });
    app.origin("tag", "v1", "main^");
    const checkout = app.checkout();
    const { status, outputs } = await app.run({ purge: true }, { checkout });
    expect([status, outputs["purged-count"], app.issues()]).toEqual([
      0,
      "0",
      ["1 closed: add tests", "2 open: add tests"],
    ]);
    expect([app.read("a.c"), isShallow(checkout)]).toEqual([expect.stringContaining("TODO(#2): add tests"), false]);
    expect(checkout.git("tag")).toBe("");
    expect(() => checkout.git("cat-file", "-e", other)).toThrow();
  });

  it("it is not purged either if the history cannot be fetched", async () => {
    const app = await withReturningWords();
    let fetches = 0;
    app.server.refuses = (body) => body.includes("deepen") && ++fetches;
    const { status, outputs, summary } = await app.run({ purge: true });
    expect([status, outputs["purged-count"], fetches]).toEqual([0, "0", 1]);
    expect(app.read("a.c")).toMatch(/TODO(?:\(#2\))?: add tests/);
    expect(summary).toMatch(/without the branch's history: .*502/);
  });

  it("no history is fetched to file, to close or to do nothing", async () => {
    const app = await hosted();
    for (const files of [ONE, { "note.txt": "x\n" }, { "a.c": "" }]) {
      const checkout = app.checkout(app.push(files));
      await app.run({ purge: true }, { checkout });
      expect(isShallow(checkout)).toBe(true);
    }
    expect(app.issues()).toEqual(["1 closed: free the buffer"]);
  });

  it("assignAuthor gets its history", async () => {
    const app = await hosted(config({ assignAuthor: true }));
    app.github.emails.set("test@example.com", "writer");
    app.push(ONE);
    await app.run();
    expect(app.repo.issue(1).assignees).toEqual(["writer"]);
  });
});

describe("the summary", () => {
  it("lists an unsure TODO once, and shows each issue's own title", async () => {
    const app = await hosted({ "a.c": "// TODO: one <b>\nint a;\n// TODO: two\nint b;\n" });
    await app.run();
    app.repo.close(1, "not_planned", "stale[bot]");
    app.repo.close(2);
    app.repo.edit(2, { title: "Second" });
    app.repo.edit(1, { title: "For @ann | later" });
    const { status, summary, log, outputs } = await app.run({ purge: true });
    expect([status, outputs["purged-count"], app.read("a.c")]).toEqual([
      0,
      "1",
      "// TODO(#1): one <b>\nint a;\nint b;",
    ]);
    expect(summary).toContain("| two (issue: Second) | a.c:3 |");
    expect(summary).toMatch(
      /### Unsure \(1\)[^]*one \\<b\\> \(issue: For @\u200bann \\\| later\) \| a.c:1 \| a bot .* \| \/\/ TODO/,
    );
    expect(log.match(/a bot/g)).toHaveLength(1);
    expect(summary + log).not.toMatch(/include-unsure|Warnings/);
  });

  it("shows the title of the closed issue that fails a check", async () => {
    const app = await hosted();
    app.repo.addIssue({ state: "closed", title: "Ask @ann" });
    const { summary } = await app.propose({ "a.c": "// TODO(#1): cache it\n" }).run({ check: true });
    expect(summary).toContain("(issue: Ask @\u200bann) | TODO");
  });
});
