import { expect, test } from "vitest";
import { namesAmong } from "../../src/output/listing/people.js";
import { cli } from "../support/cli.js";
import { repository } from "../support/workspace.js";

const NOREPLY = "@users.noreply.github.com";

test.each([
  ["alee", `Ann Lee <12+alee${NOREPLY}>`, "Ann Lee"],
  ["@ALee", `Ann Lee <alee${NOREPLY}>`, "Ann Lee"],
  ["alee", "Ann Lee <alee+git@example.com>", "Ann Lee"],
  ["alee@example.com", "Ann Lee <alee@example.com>", "Ann Lee"],
  ["annie", "annie <alee@example.com>, Ann Lee <alee@example.com>", "Ann Lee"],
  ["alee", `Ann Roe <1+alee${NOREPLY}>, Ann Lee <1+alee${NOREPLY}>`, "Ann Roe"],
  ["alee", "Ann Lee <alee@example.com>, Lée Ann B. <alee@example.com>, Lée Ann B. <alee@example.org>", "Ann Lee"],
  ["Bob Lee", "Ann Lee <lees@example.com>, Bob Lee <lees@example.com>", "Bob Lee"],
  ["ann", "Ann Lee <lee@example.com>", "ann"],
  ["ann", "Ann Lee <ann@example.com>, Ann Roe <roe@example.com>", "ann"],
  ["alee", "Ann Lee <alee@example.com>, Al Lee <alee@example.org>", "alee"],
  ["alee", `Ann Lee <alee@example.com>, Al Lee <3+alee${NOREPLY}>`, "alee"],
  ["alee", `Ann Lee <1+alee${NOREPLY}>, Ann Lee <2+other${NOREPLY}>`, "alee"],
  ["me", "Ann Lee <me@example.com>", "me"],
  ["bob", "bob <dev@example.com>, Ann Lee <dev@example.com>", "bob"],
  ["Bob Roe", "Bob Roe <web@example.com>, Ann Lee <web@example.com>", "Bob Roe"],
  ["root", "root <alee@example.com>, Ann Lee <alee@example.com>, root <root@localhost>", "root"],
])("%s among %s is %s", (written, signatures, expected) => {
  const authors = [...signatures.matchAll(/(\w[^<]*) <(.*?)>/g)].map(([, name, email]) => ({ name, email }));
  expect(namesAmong(authors)(written)).toBe(expected);
});

test("a login that .mailmap ties to a name is one owner in the counts and for --owner", async () => {
  const space = repository({
    ".mailmap": `Ann Lee <lee@example.com> <7+wren${NOREPLY}>\n`,
    "a.c": "// TODO(@wren): a\n",
  });
  space.write({ "b.c": "// TODO: b\n" });
  space.git("add", "b.c");
  space.git("commit", "--quiet", "--message", "Add", "--author", `A. L. <7+wren${NOREPLY}>`);
  for (const owner of ["wren", "ann lee", "lee@example.com"]) {
    const { stdout } = await cli(["scan", "--blame", "--stats", "--json", "--owner", owner], { cwd: space.root });
    const { stats, todos } = JSON.parse(stdout);
    expect(stats.byOwner).toEqual([{ name: "Ann Lee", count: 2 }]);
    expect(todos[0].owners).toEqual(["wren"]);
    expect(todos[0]).not.toHaveProperty("people");
  }
});
