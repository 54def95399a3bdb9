import { cli } from "../support/cli.js";
import { workspace } from "../support/workspace.js";

const OPENERS = { js: "//", rs: "//", go: "//", c: "//" };

/** Files that are given as objects are written as JSON. */
export const asText = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, data]) => [path, data.constructor === Object ? JSON.stringify(data) : data]),
  );

/** Checks a file that has one TODO for each condition, and gives what is said of each: "" if it just waits. */
export async function verdicts(files, path, conditions, space = workspace()) {
  const opener = OPENERS[path.split(".").at(-1)] ?? "#";
  const todos = conditions.map((one) => `${opener} TODO${/^\w+\(/.test(one) ? `(on: ${one})` : ` [${one}]`}: do it\n`);
  space.write({ ...asText(files), [path]: todos.join("") });
  const { status, stdout, stderr } = await cli(["check", "--format=json", path], { cwd: space.root });
  if (status > 1) throw new Error(stderr);
  const { problems, warnings } = JSON.parse(stdout);
  if (status !== Math.min(problems.length, 1)) throw new Error(`the status is ${status}`);
  const said = [
    ...problems.map(({ line, message }) => ({ line, text: message.replace(/.*? has come true/, "due") })),
    ...warnings.map(({ line, message }) => ({
      line,
      text: message.replace(/.*? (?:cannot be judged|is (near))/, (_, near) => near ?? "unknown"),
    })),
  ];
  return Object.fromEntries(
    conditions.map((one, index) => [one, said.find(({ line }) => line === index + 1)?.text ?? ""]),
  );
}
