// Mixes branches, merges, squashes, rebases, reverts, pastes and shallow clones, and holds every purge to its promise.
// Each TODO has a line of code of its own below it, by which the model knows it. MODEL_SEED and MODEL_RUNS make a longer
// search.
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TOKENS } from "../support/github/index.js";
import { project } from "./support.js";

const TITLES = ["add tests", "cache results", "handle errors"];
const PAIR = /\/\/ TODO(?:\(#(\d+)\))?: (.+)\ncode(\d+)\(\);\n/g;
const at = (list, choice) => list[choice % list.length];
const pathsIn = ({ root }) => readdirSync(root).filter((name) => name.endsWith(".c"));

function todosIn(checkout) {
  return pathsIn(checkout).flatMap((path) =>
    Array.from(checkout.read(path).matchAll(PAIR), ([text, number, title, id]) => {
      return { path, text, title, id, number: number && Number(number) };
    }),
  );
}

class Model {
  written = 0;
  branches = ["main"];
  /** By number, the TODO that each issue was filed for. */
  filedFor = new Map();
  closedByPeople = new Set();
  purges = 0;

  constructor(space) {
    Object.assign(this, { space, repo: space.repo });
  }

  get todos() {
    return todosIn(this.space);
  }

  /** Changes one file, commits, and pushes. */
  edit(path, change) {
    this.space.write({ [path]: change(this.space.read(path)) });
    this.commit();
  }

  commit() {
    const commit = this.space.commit();
    this.repo.branches[this.space.git("branch", "--show-current")] = commit;
  }

  /** Puts a TODO with its line of code before one of a file's other lines, or at its end. */
  insert(path, choice, comment) {
    this.edit(path, (text) => {
      const places = [...Array.from(text.matchAll(/^other\d+/gm), ({ index }) => index), text.length];
      return `${text.slice(0, at(places, choice))}${comment}\ncode${++this.written}();\n${text.slice(at(places, choice))}`;
    });
  }

  /** A git command that is given up if it meets a conflict. */
  attempt(...args) {
    try {
      this.space.git(...args);
    } catch {
      this.space.git("reset", "--hard");
    }
    this.commit();
  }

  async report(checkout, ...flags) {
    const { stdout } = await this.space.report("--format", "json", ...flags, { cwd: checkout.root });
    const idAt = ({ path, line }) => /^code(\d+)/.exec(checkout.read(path).split("\n")[line])[1];
    // Without history, words that have left a file and come back elsewhere in it look like one TODO that has moved.
    const seemsMoved = ({ action, issue, path }) =>
      action === "link" &&
      checkout !== this.space &&
      this.repo.issue(issue).state === "open" &&
      this.repo.issue(issue).body.includes(`"path":"${path}"`) &&
      !todosIn(checkout).some(({ id }) => id === this.filedFor.get(issue));
    for (const step of JSON.parse(stdout).steps) {
      if (step.action === "create" || seemsMoved(step)) this.filedFor.set(step.issue, idAt(step));
      else if (step.path !== null) expect([step, idAt(step)]).toEqual([step, this.filedFor.get(step.issue)]);
      if (step.action === "close" || step.action === "reopen") this.closedByPeople.delete(step.issue);
    }
  }

  async purge(checkout) {
    const before = todosIn(checkout);
    await this.space.purge({ cwd: checkout.root, token: TOKENS.actions });
    const left = todosIn(checkout).map(({ id }) => id);
    for (const { id, number } of before.filter(({ id }) => !left.includes(id))) {
      expect(this.filedFor.get(number)).toBe(id);
      expect(this.closedByPeople).toContain(number);
      this.purges++;
    }
  }
}

/** Each takes the model and two numbers to choose by. */
const STEPS = {
  add: (model, a, b) => model.insert(at(pathsIn(model.space), a), a + b, `// TODO: ${at(TITLES, b)}`),
  remove(model, a) {
    const todo = at(model.todos, a);
    if (todo) model.edit(todo.path, (text) => text.replace(todo.text, `code${todo.id}();\n`));
  },
  pasteAndReword(model, a, b) {
    const number = at(model.todos, a)?.number;
    if (number) model.insert(at(pathsIn(model.space), b), a, `// TODO(#${number}): validate card ${model.written}`);
  },

  branch(model, a) {
    model.branches.push(`topic${model.branches.length}`);
    const start = at(model.space.git("rev-list", "--max-count=4", "HEAD").split("\n"), a);
    model.space.git("switch", "--create", model.branches.at(-1), start);
  },
  switch: (model, a) => model.space.git("switch", at(model.branches, a)),
  merge(model, a) {
    model.space.git("switch", "main");
    model.attempt("merge", "--no-commit", "--no-ff", at(model.branches, a));
  },
  squash(model, a) {
    model.space.git("switch", "main");
    model.attempt("merge", "--squash", at(model.branches, a));
  },
  rebase(model) {
    try {
      model.space.git("rebase", "main");
    } catch {
      model.space.git("rebase", "--abort");
    }
    model.commit();
  },
  revert(model, a) {
    const commits = model.space.git("rev-list", "--no-merges", "--min-parents=1", "--max-count=3", "HEAD", "--", ".");
    model.attempt("revert", "--no-commit", at(commits.split("\n"), a));
  },

  close(model, a) {
    const issue = at(model.repo.openIssues, a);
    if (issue) model.closedByPeople.add(model.repo.close(issue.number).number);
  },
  closeAsStale(model, a) {
    const issue = at(model.repo.openIssues, a);
    if (issue) model.repo.close(issue.number, "not_planned", "stale[bot]");
  },

  async run(model) {
    await model.report(model.space, "--close");
    await model.purge(model.space);
    model.commit();
  },
  runAndLoseWriteBack: (model) => model.report(model.space, "--no-write"),
  async runInShallowClone(model) {
    const clone = model.space.shallowClone();
    await model.report(clone, "--close");
    await model.purge(clone);
    model.space.write(Object.fromEntries(pathsIn(clone).map((path) => [path, clone.read(path)])));
    model.commit();
  },
};

const START = [["add", 0, 0], ["add", 3, 1], ["run"]];
const END = [["switch", 0], ["close", 0], ["run"]];

test("no TODO takes another's issue, or is purged unless a person closed its own", { timeout: 0 }, async () => {
  const names = fc.constantFrom(...Object.keys(STEPS), "add", "add", "close", "run");
  const steps = fc.array(fc.tuple(names, fc.nat(59), fc.nat(59)), { minLength: 1, maxLength: 20, size: "max" });
  const others = (first) => Array.from({ length: 12 }, (_, index) => `other${first + index}();\n`).join("");
  let purges = 0;
  const property = fc.asyncProperty(steps, async (history) => {
    const model = new Model(await project({ "a.c": others(100), "b.c": others(200) }));
    for (const [name, a, b] of [...START, ...history, ...END]) {
      model.space.wait(1);
      await STEPS[name](model, a, b);
    }
    expect(model.todos.filter(({ number }) => !number)).toEqual([]);
    purges += model.purges;
  });
  await fc.assert(property, {
    seed: Number(process.env.MODEL_SEED ?? 1),
    numRuns: Number(process.env.MODEL_RUNS ?? 6),
    endOnFailure: true,
  });
  expect(purges).toBeGreaterThan(0);
});
