import { expect, test } from "vitest";
import { checkReply, operationOf } from "../support/github/contract.js";
import { connectTo, fakeGitHub, TOKENS } from "../support/github/index.js";
import { Renderer } from "../support/github/render.js";
import { findRoute } from "../support/github/router.js";

test.each([
  ["GET", "/issues?state=shut", undefined, "state must be equal to one of the allowed values"],
  ["GET", "/issues?label=todo", undefined, "unknown parameter label"],
  ["POST", "/issues", { body: "x" }, "must have required property 'title'"],
  ["POST", "/issues", { title: "x", milestones: 1 }, "unknown field milestones"],
  ["DELETE", "/issues/1", undefined, "no such route"],
])("the fake objects to %s %s %j", async (method, path, body, problem) => {
  const github = await fakeGitHub();
  const headers = { authorization: `token ${TOKENS.writer}` };
  await fetch(`${github.apiUrl}/repos/acme/app${path}`, { method, headers, body: JSON.stringify(body) });
  expect(github.violations.splice(0)).toEqual([expect.stringContaining(problem)]);
});

test("the fake objects to its own replies too", async () => {
  const github = await fakeGitHub();
  const operation = operationOf(findRoute({ method: "GET", path: "/repos/acme/app/issues/1" }));
  const body = new Renderer(github, github.repo).issue(github.repo.addIssue());
  expect(checkReply(operation, { status: 200, body })).toEqual([]);
  expect(checkReply(operation, { status: 200, body: { ...body, number: "1" } })).toEqual([
    "reply/number must be integer",
  ]);
  expect(checkReply(operation, { status: 201, body })).toEqual(["unknown status 201"]);
});

test("a list can lag behind a create, while a look-up does not", async () => {
  const github = await fakeGitHub();
  const { tracker } = connectTo(github);
  github.listLag = 2;
  await tracker.createIssue({ title: "New", body: "" });
  const counts = [];
  for (let round = 0; round < 3; round++) {
    for await (const page of tracker.listIssues({ state: "all" })) counts.push(page.issues.length);
    expect((await tracker.findIssue(1)).kind).toBe("found");
  }
  expect(counts).toEqual([0, 0, 1]);
});
