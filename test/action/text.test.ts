import { describe, expect, it } from "vitest";
import { readInputs } from "../../src/action/inputs.js";
import { reviewMarkdown, summaryOf } from "../../src/action/output/summary.js";
import { emptyResult } from "../../src/action/result.js";
import { scanBytes } from "../../src/scan/scan.js";
import { settingsOf } from "../../src/scan/settings.js";

describe("inputs", () => {
  const read = (env) => readInputs({ INPUT_TOKEN: "token", ...env });

  it.each([
    [{ INPUT_PURGE: " True\n" }, { purge: true }],
    [
      { INPUT_CLOSE: "", INPUT_MAX_NEW: "" },
      { close: undefined, maxNew: undefined },
    ],
    [{ INPUT_MAX_NEW: "0" }, { maxNew: 0 }],
    [{ INPUT_BRANCH: "refs/heads/next" }, { branch: "next" }],
    [{ INPUT_REQUIRE_ISSUE: "true", INPUT_CHECK: "all" }, { check: "all" }],
  ])("%j mean %j", (env, meaning) => {
    expect(read(env)).toMatchObject(meaning);
  });

  it.each([
    [{ INPUT_DRY_RUN: "yes" }, 'the input dry-run must be true or false, not "yes".'],
    [{ INPUT_CHECK: "constructor" }, 'the input check must be true, false or all, not "constructor".'],
    [{ INPUT_MAX_NEW: "-1" }, 'the input max-new must be a whole number, not "-1".'],
    [{ INPUT_MAX_NEW: "1e3" }, 'the input max-new must be a whole number, not "1e3".'],
    [{ INPUT_TOKEN: "" }, "the input token is empty."],
  ])("%j is an error", (env, message) => {
    expect(() => read(env)).toThrow(message);
  });
});

describe("a long list", () => {
  const source = Buffer.from(`// TODO: ${"ü*".repeat(400)}\n`.repeat(2000));
  const { todos } = scanBytes("a.c", source, settingsOf("/app", "/app"));
  const site = { cwd: "/app", root: "/app", commit: undefined };
  const review = { added: todos, removed: todos, problems: [], before: site, after: site };

  it.each([
    ["the summary", () => summaryOf({ ...emptyResult(), review }), 1024 * 1024],
    ["the comment", () => reviewMarkdown(review), 65_536],
  ])("is cut to fit %s, which says how many rows are left out", (_name, render, limit) => {
    const markdown = render();
    expect(Buffer.byteLength(markdown)).toBeLessThan(limit);
    const hidden = [...markdown.matchAll(/^And ([\d,]+) more/gm)].map(([, count]) => Number(count.replace(",", "")));
    expect([hidden.length, hidden[0] + hidden[1] + markdown.match(/^\| TODO: /gm).length]).toEqual([2, 4000]);
  });
});
