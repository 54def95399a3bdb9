// fixtures/release-1 has the issues that release 1 filed into the fake, and the files as it left them: once with
// `report`, and once with `report --no-write`. Each file holds one kind of comment that is now read differently.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { config, project } from "./support.js";

async function upgraded(name, more = {}) {
  const { files, issues } = JSON.parse(readFileSync(`fixtures/release-1/${name}.json`, "utf8"));
  const space = await project({ ...files, ...more });
  for (const issue of issues) space.repo.addIssue(issue);
  const numberOf = (words) => issues.findIndex(({ title }) => title.includes(words)) + 1;
  const replace = (path, before, after) => space.push({ [path]: space.read(path).replace(before, after) });
  const steps = async (...flags) => {
    const { steps } = JSON.parse((await space.report("--format", "json", "--close", ...flags)).stdout);
    return steps.map(({ action, issue, title }) => `${action} ${action === "create" ? title : issue}`);
  };
  return { ...space, filed: issues, numberOf, replace, steps };
}

/** What release 1 missed. */
const NEW = ["create it leaks (split.c)", "create check that (split.c)", "create add a bound (twins.c)"];

describe.each([
  ["numbered", []],
  ["unnumbered", ["--no-write"]],
])("%s TODOs", (name, flags) => {
  test("an upgrade alone files only what release 1 missed, and writes to none of its issues", async () => {
    const { github, steps } = await upgraded(name);
    expect(await steps(...flags)).toEqual(NEW);
    expect(github.writes.map(({ operation }) => operation)).toEqual(NEW.map(() => "issues/create"));
  });

  test("later changes reach the issues, and still neither retitle nor assign", async () => {
    const { repo, git, push, filed, numberOf, replace, steps, expectSettled } = await upgraded(name);
    await steps(...flags);
    git("mv", "owner.java", "moved.java");
    git("rm", "--quiet", "--force", "stub.java");
    push();
    replace("tracked.go", /.*drop the shim\n/, "");
    const [split, retire] = [numberOf("split the importer"), numberOf("retire the old flag")];
    expect((await steps(...flags)).sort()).toEqual(
      [
        `update ${split}`,
        `update ${retire}`,
        `close ${numberOf("method stub")}`,
        `close ${numberOf("drop the shim")}`,
      ].sort(),
    );
    expect(repo.issue(split)).toMatchObject({ title: filed[split - 1].title, assignees: [] });
    await expectSettled("--close", ...flags);
  });
});

test.each(["parentheses", "prefix", "link"])(
  "numbers that are written later in the %s style keep each issue",
  async (style) => {
    const { repo, read, push, filed, numberOf, steps, expectSettled } = await upgraded("unnumbered", config({ style }));
    expect((await steps()).filter((step) => !step.startsWith("link"))).toEqual(NEW);
    expect(read("owner.java")).toMatch(new RegExp(`[#/]${numberOf("split the importer")}\\b`));
    push();
    expect((await expectSettled("--close")).stderr).not.toContain("was not updated");
    expect(repo.issues.slice(0, filed.length)).toMatchObject(filed);
  },
);

test("a TODO that is reworded gets today's title, and one whose issue is closed is purged", async () => {
  const { repo, read, purge, numberOf, replace, steps } = await upgraded("numbered");
  replace("owner.java", "split the importer", "split the importers");
  await steps();
  expect(repo.issue(numberOf("split the importer")).title).toBe("split the importers");
  for (const words of ["retire the old flag", "drop the polyfill", "comment that it meets"])
    repo.close(numberOf(words));
  await purge();
  expect(read("owner.java") + read("conditions.js")).not.toMatch(/retire|polyfill/);
  expect(read("invented.py")).toContain("comment that it meets");
});
