// Mixes edits, people's actions on GitHub, faults and runs, and then holds the result to the promises. Each TODO has a
// line of code of its own below it, by which the model knows it. MODEL_SEED and MODEL_RUNS make a longer search.
import { readdirSync, renameSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faults, TOKENS } from "../support/github/index.js";
import { project, withoutPlace } from "./support.js";

const TITLES = ["alpha", "beta", "gamma"];
const FAULTS = ["landsThen502", "landsThenDrops", "cutShort", "truncated", "drops"];
const PAIR = /\/\/ TODO(?:\(#(\d+)\))?: (\w+)\ncode(\d+)\(\);\n/g;
const STRANGER = "outsider";
const at = (list, choice) => list[choice % list.length];

class Model {
  /** How many TODOs have ever been written, and how many of them have gone. */
  written = 0;
  removed = 0;
  closedByPeople = new Set();
  editedByPeople = new Set();
  /** Issues whose TODO was purged. */
  finished = new Set();

  constructor(space) {
    Object.assign(this, { space, repo: space.repo, github: space.github });
  }

  get paths() {
    return readdirSync(this.space.root).filter((name) => name.endsWith(".c"));
  }

  get todos() {
    return this.paths.flatMap((path) =>
      [...this.space.read(path).matchAll(PAIR)].map(([text, number, title, id]) => {
        return { path, text, title, id, number: number && Number(number) };
      }),
    );
  }

  get ours() {
    return this.repo.issues.filter(({ author }) => author !== STRANGER);
  }

  edit(path, change) {
    this.space.write({ [path]: change(this.space.read(path)) });
  }

  report(choice, ...flags) {
    return this.space.report(...flags, { token: at([TOKENS.writer, TOKENS.actions], choice) });
  }
}

/** Each takes the model and two numbers to choose by. */
const STEPS = {
  add(model, a, b) {
    model.edit(at(model.paths, a), (text) => `${text}// TODO: ${at(TITLES, b)}\ncode${++model.written}();\n`);
  },
  remove(model, a) {
    const todo = at(model.todos, a);
    if (!todo) return;
    model.edit(todo.path, (text) => text.replace(todo.text, `code${todo.id}();\n`));
    model.removed++;
  },
  shift: (model, a, b) => model.edit(at(model.paths, a), (text) => `other${b}();\n${text}`),
  move(model, a, b) {
    const todo = at(model.todos, a);
    // A closed issue's TODO that leaves its file with no number is, by design, taken for a new one.
    if (!todo?.number) return;
    model.edit(todo.path, (text) => text.replace(todo.text, ""));
    model.edit(at(model.paths, b), (text) => text + todo.text);
  },
  reword(model, a, b) {
    const todo = at(model.todos, a);
    if (!todo?.number) return;
    model.edit(todo.path, (text) => text.replace(todo.text, todo.text.replace(todo.title, at(TITLES, b))));
  },
  rename({ space, paths }, a) {
    const path = at(paths, a);
    renameSync(space.path(path), space.path(`${path[0]}${path}`));
  },
  push: ({ space }) => space.push(),

  close(model, a) {
    const issue = at(model.ours, a);
    if (issue?.state === "open") model.closedByPeople.add(model.repo.close(issue.number).number);
  },
  unlabel: ({ repo, ours }, a) => ours.length > 0 && repo.edit(at(ours, a).number, { labels: [] }),
  annotate(model, a) {
    const issue = at(model.ours, a);
    if (issue) model.editedByPeople.add(model.repo.edit(issue.number, { body: `${issue.body}\r\nMine.` }).number);
  },
  paste: ({ repo, ours }, a) => repo.addIssue({ title: at(ours, a)?.title ?? "x", body: at(ours, a)?.body ?? null }),
  lag: ({ github }, a) => (github.listLag = a % 8),

  run: (model, a) => model.report(a),
  runAndReopen: (model, a) => model.report(a, "--reopen"),
  runOnOneFile: (model, a, b) => model.report(a, at(model.paths, b)),
  runAndClose: (model, a) => (model.space.push(), model.report(a, "--close")),
  async runAndLoseWriteBack(model, a) {
    const before = Object.fromEntries(model.paths.map((path) => [path, model.space.read(path)]));
    await model.report(a);
    model.space.write(before);
  },
  async runWithFault(model, a, b) {
    const end = model.github.fail("*", faults[at(FAULTS, a)], { skip: b % 12, times: a % 2 ? 1 : Infinity });
    await model.report(b);
    end();
  },
  runTwiceAtOnce: (model, a, b) => Promise.all([model.report(a), model.report(b)]),
  async purge(model) {
    const before = model.todos;
    model.space.push();
    await model.space.purge();
    model.space.push();
    const gone = before.filter(({ id }) => !model.todos.some((todo) => todo.id === id));
    for (const { number } of gone) {
      expect(model.closedByPeople).toContain(number);
      model.finished.add(number);
    }
    model.removed += gone.length;
  },
};

function expectPromisesKept(model, warnings) {
  const { todos, ours, repo, space } = model;
  const numbers = todos.map(({ number }) => number);
  expect(todos).toHaveLength(model.written - model.removed);
  expect(model.paths.map(space.read).join("").match(/^code/gm) ?? []).toHaveLength(model.written);

  expect(new Set(numbers).size).toBe(todos.length);
  for (const todo of todos) {
    const { number, title } = todo;
    expect(ours).toContain(repo.issue(number));
    if (warnings.includes(`#${number} was not updated`) && mayBeCopy(todo, model)) continue;
    if (repo.issue(number).state === "open") expect(withoutPlace(repo.issue(number).title)).toBe(title);
    else expect(model.closedByPeople).toContain(number);
    expect(model.finished).not.toContain(number);
  }
  // An issue with no TODO is explained only by a TODO that has gone, or by a person who closed one of two duplicates.
  const spare = ours.filter(({ number, stateReason }) => !numbers.includes(number) && stateReason !== "duplicate");
  const closedRepeats = spare.filter(({ number }) => model.closedByPeople.has(number) && hasRepeat(number, ours));
  expect(spare.length - closedRepeats.length).toBeLessThanOrEqual(model.removed);

  for (const number of model.editedByPeople) expect(repo.issue(number).body).toContain("Mine.");
  const strangers = repo.issues.filter(({ author }) => author === STRANGER).map(({ number }) => String(number));
  expect(model.github.writes.filter(({ path }) => strangers.includes(path.split("/")[5]))).toEqual([]);
}

/** New words look like a pasted copy if they are in another file, or if git never saw the old ones with the number. */
function mayBeCopy({ number, path }, { repo, space }) {
  const { title, body } = repo.issue(number);
  return !body.includes(`"path":"${path}"`) || space.git("log", `-S(#${number}): ${withoutPlace(title)}`) === "";
}

/** Whether it was filed at the same moment as another. */
function hasRepeat(number, issues) {
  const stamp = ({ body }) => /"origin":"\w+","repository":\d+,"after":\d+/.exec(body)[0];
  const own = stamp(issues.find((issue) => issue.number === number));
  return issues.filter((issue) => stamp(issue) === own).length > 1;
}

test("after any history and one more run, each TODO has one issue and carries its number", { timeout: 0 }, async () => {
  const names = fc.constantFrom(...Object.keys(STEPS), "add", "add", "add", "runAndLoseWriteBack");
  const steps = fc.array(fc.tuple(names, fc.nat(59), fc.nat(59)), { minLength: 1, maxLength: 24, size: "max" });
  const property = fc.asyncProperty(steps, async (history) => {
    const model = new Model(await project({ "a.c": "a();\n", "b.c": "b();\n" }));
    for (const choice of [0, 0, 1]) STEPS.add(model, choice, 0);
    for (const [name, a, b] of history) await STEPS[name](model, a, b);
    model.github.heal();
    const { status, stderr } = await model.report(0);
    expect(status).toBe(0);
    expectPromisesKept(model, stderr);
    await model.space.expectSettled();
  });
  await fc.assert(property, {
    seed: Number(process.env.MODEL_SEED ?? 1),
    numRuns: Number(process.env.MODEL_RUNS ?? 15),
  });
});
