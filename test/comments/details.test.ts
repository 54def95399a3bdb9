import { describe, expect, test } from "vitest";
import { isTracked } from "../../src/comments/todo.js";
import { parse, todosIn } from "./support.js";

const URL = "https://github.com/o/r/issues/3";
const names = (issues) => issues.map(({ repo, number }) => `${repo ?? ""}#${number}`);
const only = (text, config = {}) => {
  const todos = todosIn(`// ${text}`, "a.c", config);
  expect(todos).toHaveLength(1);
  return todos[0];
};

describe("an issue that leads the text is the TODO's own", () => {
  test.each([
    [`TODO: ${URL} x`, ["o/r#3"]],
    [`TODO(ann): ${URL}. x`, ["o/r#3"]],
    [`TODO:(${URL}) x`, ["o/r#3"]],
    ["TODO: o/r#3 - x", ["o/r#3"]],
    ["TODO(o/r/issues/3): x", ["o/r#3"]],
    ["TODO: (#3) x", ["#3"]],
    ["TODO [#3]: x", ["#3"]],
    ["TODO: #3, #4 - x", ["#3", "#4"]],
    ["TODO: bug 345 - x", ["#345"]],
    ["TODO@ann #3 x", ["#3"]],
    ["TODO - b/3456: x", ["b/3456"]],
    ["TODO: b/3456, b/3457 - x", ["b/3456", "b/3457"]],
    ["TODO: crbug.com/3456 x", ["crbug.com/3456"]],
    ["TODO: example.com/design - x", ["example.com/design"]],
    ["TODO: https://jira.example.com/browse/PAY-3 x", ["https://jira.example.com/browse/PAY-3"]],
    ["TODO: PAY-34 x", ["PAY-34"]],
    ["TODO PAY-3: x", ["PAY-3"]],
    ["TODO [PAY-3] x", ["PAY-3"]],
  ])("%j", (text, expected) => {
    const { title, references, external, related, relatedExternal } = only(text);
    expect([title, [...names(references), ...external], related, relatedExternal]).toEqual(["x", expected, [], []]);
  });

  test("unless its parentheses name one already", () => {
    expect(only("TODO(#1): b/3456 - x")).toMatchObject({ title: "b/3456 - x", external: [], issue: 1 });
  });
});

describe("one later in the text is related", () => {
  test.each([
    ["TODO: x, see #3", ["#3"]],
    ["TODO: x, see:#3", ["#3"]],
    ["TODO: x (#3)", ["#3"]],
    ["TODO: x once #3 lands", ["#3"]],
    ["TODO: the same fault as #3456 has", ["#3456"]],
    ["TODO: make it darker, see #333", ["#333"]],
    ["TODO: x. See issue 34.", ["#34"]],
    ["TODO: x (GH-3)", ["#3"]],
    ["TODO: x GH#3", ["#3"]],
    ["TODO: x #34", ["#34"]],
    ["TODO: x [#3]", ["#3"]],
    ["TODO: x - #3", ["#3"]],
    ["TODO: x (#3, #4)", ["#3", "#4"]],
    ["TODO: x, issue 3", ["#3"]],
    ["TODO: x depends on #3", ["#3"]],
    [`TODO: x, see:${URL}`, ["o/r#3"]],
    [`TODO: x\n//\n// See ${URL}`, ["o/r#3"]],
    ["TODO: x, PAY-34", ["PAY-34"]],
    ["TODO: x (PAY-3)", ["PAY-3"]],
    ["TODO: x rdar://3456", ["rdar://3456"]],
    ["TODO: x because of o/r#3.", ["o/r#3"]],
    [`TODO: x\n// ${URL}#issuecomment-1`, ["o/r#3"]],
    ["TODO: x, see\n// #3", ["#3"]],
    ["TODO: x until PAY-34 is done", ["PAY-34"]],
    ["TODO: x, as in https://github.com/o/r/pull/3.", ["https://github.com/o/r/pull/3"]],
    ["TODO: x (https://bugs.example.org/show_bug.cgi?id=3)", ["https://bugs.example.org/show_bug.cgi?id=3"]],
  ])("%j", (text, expected) => {
    const todo = only(text);
    expect([...names(todo.related), ...todo.relatedExternal]).toEqual(expected);
    expect([todo.issue, todo.references, todo.external, isTracked(todo)]).toEqual([null, [], [], true]);
  });

  test("but not in a later paragraph that has words of its own", () => {
    expect(only(`TODO: x\n//\n// The lock is there because of ${URL}`).related).toEqual([]);
  });

  test("a key with one digit leads the text if a task follows it", () => {
    expect(only("TODO: PAY-3 drop it")).toMatchObject({ title: "drop it", external: ["PAY-3"] });
  });

  test.each([
    [`x, ${URL}`, "x"],
    [`x? ${URL}`, "x?"],
    [`x, see ${URL}`, `x, see ${URL}`],
  ])("the title of %j is %j", (text, title) => {
    expect(only(`TODO: ${text}`).title).toBe(title);
  });
});

test.each([
  "UTF-16 input is cut short",
  "ISO-8859: read it too",
  "move to AES-256 after RFC-9110",
  "FOO-64 is too narrow",
  "loop until COUNT-1",
  'send "ORDER-1234" as the id',
  "use #333333",
  "paint the background #123456",
  "#333 is too dark",
  "step #3 is missing",
  "handle cases #11 and #12",
  "try strategy #2",
  "see #2 above",
  "follow UAX #29",
  "read pkcs#11 keys",
  "IE-11 needs a polyfill",
  "PHASE-2: move it",
  "we issue 100 queries",
  "use https://debug.example.com/v2/12",
  "do step #345 first",
  "this is our #1 problem",
  "decode &#160; too",
  "needs C#10 and PKCS#12",
  "https://example.com/spec/3 says otherwise",
  "bug 2 of the list",
  "1/2 of them fail",
  "[WIP] x",
  "[a+1, 2*a] is missing",
  "(maybe) Drop it",
  "@Override is missing",
  "@property should be cached",
  "@types/node is old",
  "2027-03-01 x",
  "[03/01/2027] x",
])("%j names no issue, owner or condition", (title) => {
  const todo = only(`TODO: ${title}`);
  expect(todo).toMatchObject({ title, owners: [], due: null, conditions: [] });
  expect(isTracked(todo)).toBe(false);
});

test.each([
  ["TODO @ann: x", { owners: ["ann"], assignees: ["ann"] }],
  ["TODO@ann x", { owners: ["ann"], assignees: ["ann"] }],
  ["TODO: @ann - x", { owners: ["ann"], assignees: ["ann"] }],
  ["TODO @ann, @bo: x", { assignees: ["ann", "bo"] }],
  ["TODO(#1) @ann：x", { issue: 1, assignees: ["ann"] }],
  ["TODO @Ann fix x", { title: "fix x", assignees: ["Ann"] }],
  ["TODO @ann.lee: x", { owners: ["ann.lee"], assignees: [] }],
  ["TODO(v2.0.0-beta, Q3): x", { owners: [] }],
  ["TODO@API x", { owners: ["API"], assignees: [] }],
  ["TODO @小明：x", { owners: ["小明"], assignees: [] }],
  ["TODO（ann，#3）：x", { owners: ["ann"], issue: 3 }],
  ["TODO(v3, high, P1): x", { owners: [] }],
  ["TODO (@ann) [2027-03-01]: x", { assignees: ["ann"], due: "2027-03-01" }],
  ["TODO: [2027-03-02, 2027-03-01, >=2] x", { due: "2027-03-01", conditions: [">=2"] }],
  [
    "TODO [+zod, -lodash, @a/b@>1.2, engine:node@>=22]: x",
    { conditions: ["+zod", "-lodash", "@a/b@>1.2", "engine:node@>=22"] },
  ],
  ["TODO [react>=19, react@19, >= 2, react@>=, WIP]: x", { conditions: ["react>=19", "react@19", ">= 2", "react@>="] }],
  [
    `TODO(on: date('2027-03-01'), on: gem_bump("a", ">= 1", "< 3"), to: '#team', context: "o/r#3")\n//   x`,
    { due: "2027-03-01", conditions: ['gem_bump("a", ">= 1", "< 3")'], owners: ["#team"], related: [{ number: 3 }] },
  ],
  ["TODO(#1, on: issue_close('o', 'r', '3'), to: 'a@b.c') x", { issue: 1, conditions: ["issue_close('o', 'r', '3')"] }],
])("%j", (text, expected) => {
  expect(only(text)).toMatchObject({ title: "x", ...expected });
});

test.each([
  ["TODO: 2027-03-01 x", ["leading"], "2027-03-01"],
  ["TODO 2027-03-01: x", ["leading"], "2027-03-01"],
  ["TODO: x by 2027-03-01", ["leading"], null],
  ["TODO: 2027-03-01 x", ["swiftlint"], null],
  ["TODO: x [03/01/2027]", ["swiftlint"], "2027-03-01"],
])("%j with the dates %j is due on %s, and has the same title", (text, dueDates, due) => {
  expect(only(text, { dueDates })).toEqual({ ...only(text), due });
});

test("a day that does not exist gets a warning", () => {
  const { warnings } = parse("// TODO [2027-02-30]: x\n// TODO: [30/01/2027] x", "a.c", { dueDates: ["swiftlint"] });
  expect(warnings.map(({ message }) => message)).toEqual([
    '"2027-02-30" is not read as a due date: write a real day as YYYY-MM-DD',
    '"30/01/2027" is not read as a due date: write a real day as MM/DD/YYYY',
  ]);
});
