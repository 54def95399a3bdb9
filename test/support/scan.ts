import { cli } from "./cli.js";

/** Runs `scan --format json` in a workspace, and gives the parsed output with the status and standard error. */
export async function scanJson(space, args = [], options = {}) {
  const { status, stdout, stderr } = await cli(["scan", "--format", "json", ...args], { cwd: space.root, ...options });
  return { status, stderr, ...(stdout === "" ? {} : JSON.parse(stdout)) };
}

/** The files in which a scan finds a TODO. */
export async function pathsFound(space, args = [], options = {}) {
  const { todos, stderr } = await scanJson(space, args, options);
  if (!todos) throw new Error(stderr);
  return todos.map(({ path }) => path);
}

/** A file with one TODO under each name. */
export const todoFiles = (...names) => Object.fromEntries(names.map((name) => [name, "// TODO: here\n"]));

export const utf16le = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();
