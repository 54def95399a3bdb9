import { expect, test } from "vitest";
import { project } from "./support.js";

const notebook = (todo, indent) =>
  JSON.stringify({ cells: [{ cell_type: "code", source: ["def plot():\n", ...todo, '    show("a")'] }] }, null, indent);

test.each([
  ["as Jupyter saves it", 1],
  ["on one line", 0],
])("a TODO in a notebook %s is filed, numbered and purged", async (_, indent) => {
  const space = await project({ "a.ipynb": notebook(['    # TODO: fix "it"\n'], indent) });
  await space.report();
  expect(space.read("a.ipynb")).toBe(notebook(['    # TODO(#1): fix "it"\n'], indent));
  const [issue] = space.repo.issues;
  expect(issue.title).toBe('fix "it" (plot in a.ipynb)');
  expect(issue.body).toContain('```python\ndef plot():\n    # TODO: fix "it"\n    show("a")\n```');

  space.push();
  await space.expectSettled();
  space.wait(1);
  space.repo.close(1);
  expect(await space.purge()).toMatchObject({ status: 0, stderr: "" });
  expect(space.read("a.ipynb")).toBe(notebook([], indent));
});
