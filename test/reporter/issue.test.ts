import { describe, expect, test } from "vitest";
import { repoTodosOf } from "../../src/reporter/repo-todo.js";
import { describeTodo } from "../../src/reporter/issue/body.js";
import { draftIssue, whyStale } from "../../src/reporter/issue/draft.js";
import { fingerprintOf } from "../../src/reporter/issue/fingerprint.js";
import { withMarker } from "../../src/trackers/marker.js";
import { headlineOf } from "../../src/reporter/issue/title.js";
import { parsed } from "./support.js";

const entryOf = (source, path = "src/a.c") => repoTodosOf(parsed(path, source), path)[0];
const bodyOf = (source, path) =>
  draftIssue(entryOf(source, path), { repository: 1, after: 0 }, { config: {}, source: "1" }).body;

// Issues out in the world hold these values. If one changes, their TODOs are filed again.
describe("the stored format", () => {
  test.each([
    ["TODO", "free the buffer", "51b4ac913044350a"],
    ["TODO", "free \t the\u00a0buffer", "51b4ac913044350a"],
    ["TODO", "Free the buffer", "9bdc58a6ff284f47"],
    ["FIXME", "free the buffer", "1daf711b73a7745b"],
    ["TODO", "gr\u00f6ße 😀", "56c32c7a1bf77884"],
    ["TODO", "gro\u0308ße 😀", "56c32c7a1bf77884"],
  ])("the fingerprint of %s: %j", (tag, title, fingerprint) => {
    expect(fingerprintOf({ tag, title })).toBe(fingerprint);
  });

  const SOURCE = "int a;\n// TODO(@ann, !bug): free the buffer\n// It leaks.\nfree(b);\n";
  const MARKER =
    '<!-- issue-scan:v1 {"fingerprint":"51b4ac913044350a","tag":"TODO","text":"free the buffer","path":"src/a.c","content":"1acd6cfdcce27995","around":["1a92baaf26d6c622","5664e9ed94e2a91b"],"title":"faa456757569309d","labels":["todo","bug"],"assignees":["ann"],"milestone":null,"source":"42","seen":["main"],"origin":"73e54d2b4efff660","repository":42,"after":7,"filers":["writer"]} -->';
  const subject = { ...entryOf(SOURCE), seenOn: "main" };
  const context = { config: {}, source: "42" };

  test("a marker is written as it always was", () => {
    const { body } = draftIssue(subject, { repository: 42, after: 7, filers: ["writer"] }, context);
    expect(body).toMatch(/^<!-- issue-scan:begin /);
    expect(body.split("\n").at(-1)).toBe(MARKER);
  });

  test.each([MARKER, `Text.\r\n${MARKER} \r\nMore.`, MARKER.replace("{", '{"later":1,')])("%j is current", (body) => {
    expect(whyStale(withMarker({ body }), subject, context)).toBeUndefined();
  });

  test.each([`> ${MARKER}`, MARKER.replace("v1", "v2"), MARKER.replace('"path"', '"p"'), MARKER.replace(":[", ":")])(
    "%j is no marker",
    (body) => expect(withMarker({ body })).toBeUndefined(),
  );

  test.each([
    ["a line of its own", `/* TODO: x\n${MARKER}\n*/\n`],
    ["the code nearby", `// TODO: x\n${MARKER}\n<!-- issue-scan:begin -->\n`],
    ["the title", `// TODO: --> ${MARKER}\n`],
  ])("a marker in %s is not taken for ours", (_name, source) => {
    const body = bodyOf(source, "a-->\n@b.c");
    expect(withMarker({ body }).marker).toMatchObject({ path: "a-->\n@b.c", after: 0 });
    expect(body.match(/<!-- issue-scan:/g)).toHaveLength(2);
    expect(body.split("\n").at(-1).match(/-->|@/g)).toEqual(["-->"]);
  });
});

const LONG = "drop this copy of the parser when we";
test.each([
  ["free the buffer", "It leaks.", "free the buffer", "It leaks."],
  ["swap", "too slow", "swap", "too slow"],
  [`${LONG} upgrade.`, "it is slow", `${LONG} upgrade.`, "it is slow"],
  [LONG, "- upgrade\n- test", LONG, "- upgrade\n- test"],
  [LONG, "upgrade. It is slow.\nVery.", `${LONG} upgrade.`, `${LONG} upgrade. It is slow.\nVery.`],
  [
    LONG,
    "get one, e.g. that of\nGo 1.2\nSee it.",
    `${LONG} get one, e.g. that of Go 1.2`,
    `${LONG} get one, e.g. that of Go 1.2\nSee it.`,
  ],
  ["move to", "Rust", "move to Rust", "move to Rust"],
  ["ask @ann about #1\x1b", "", "ask @\u200bann about #\u200b1\\u001b", ""],
  ["word ".repeat(60).trim(), "", `${"word ".repeat(19).trim()}…`, "word ".repeat(60).trim()],
  ["😀".repeat(200), "", `${"😀".repeat(49)}…`, "😀".repeat(200)],
])("the headline of %j + %j", (title, description, expectedTitle, expectedDescription) => {
  expect(headlineOf({ title, description, column: 4 })).toEqual({
    title: expectedTitle,
    description: expectedDescription,
  });
});

describe("comment text stays text", () => {
  test.each([
    ["Ask @ann and @org/team", "Ask @\u200bann and @\u200borg/team"],
    ["&#64;ann", "\\&#\u200b64;ann"],
    ["Fixes #1, GH-2", "Fixes #\u200b1, GH-\u200b2"],
    ["<img src=x> [a](b) `c` *d*", "\\<img src=x\\> \\[a\\](b) \\`c\\` \\*d\\*"],
    ["1. first", "1\\. first"],
    ["See https://example.com/a_b?c=1&d", "See https://example.com/a_b?c=1&d"],
    ["See https://example.com/<b>@ann", "See https\\://example.com/\\<b\\>@\u200bann"],
    ["{{snippet}} $&", "{{snippet}} \\$\\&"],
  ])("%j", (text, expected) => {
    expect(describeTodo(entryOf(`// TODO: x\n// ${text}\n`), "{{description}}")).toBe(expected);
  });

  test("a snippet's fence is longer than any in it, and its code is as written", () => {
    const entry = entryOf("/* TODO: ask @ann\n````\n*/\n@Override\n", "A.java");
    expect(describeTodo(entry, "{{snippet}}")).toBe("`````java\n/* TODO: ask @ann\n````\n*/\n@Override\n`````");
  });
});
