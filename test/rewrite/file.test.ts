import * as fs from "node:fs";
import { expect, test, vi } from "vitest";
import { openFile, writeIfUnchanged } from "../../src/rewrite/index.js";
import { skipOnWindows } from "../support/windows.js";
import { repository, workspace } from "../support/workspace.js";
import { parserIn } from "./support.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), fsyncSync: vi.fn(real.fsyncSync) };
});

const OLD = "#!/bin/sh\n# TODO: a\n";
const NEW = "#!/bin/sh\n";
const open = (space, name = "a.sh") => openFile(parserIn(space.root), name);
const write = (file) => writeIfUnchanged(file, Buffer.from(NEW));

test("replaces the file, keeps its mode and leaves nothing else", () => {
  skipOnWindows("file modes");
  const space = workspace({ "a.sh": OLD });
  fs.chmodSync(space.path("a.sh"), 0o4751);
  write(open(space));
  expect(space.read("a.sh")).toBe(NEW);
  expect(fs.statSync(space.path("a.sh")).mode & 0o7777).toBe(0o4751);
  expect(fs.readdirSync(space.root)).toEqual(["a.sh"]);
});

test.runIf(process.getuid?.() === 0)("keeps the owner", () => {
  const space = workspace({ "a.sh": OLD });
  fs.chownSync(space.path("a.sh"), 1234, 5678);
  write(open(space));
  expect(fs.statSync(space.path("a.sh"))).toMatchObject({ uid: 1234, gid: 5678 });
});

test("writes through a link", () => {
  const space = workspace({ "lib/b.sh": OLD });
  fs.symlinkSync("lib/b.sh", space.path("a.sh"));
  write(open(space));
  expect([fs.readlinkSync(space.path("a.sh")), space.read("lib/b.sh")]).toEqual(["lib/b.sh", NEW]);
});

test.each([
  ["changed since it was read", (path) => fs.writeFileSync(path, OLD.replace("a", "b"))],
  ["read-only", (path) => fs.chmodSync(path, 0o444)],
  ["hard links", (path) => fs.linkSync(path, `${path}.bak`)],
  [
    "cannot be written",
    () =>
      fs.fsyncSync.mockImplementationOnce(() => {
        throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
      }),
  ],
])("leaves the folder as it was: %s", (message, meanwhile) => {
  const space = workspace({ "a.sh": OLD });
  const file = open(space);
  meanwhile(space.path("a.sh"));
  const state = () => [fs.readdirSync(space.root), space.read("a.sh")];
  const before = state();
  expect(() => write(file)).toThrow(message);
  expect(state()).toEqual(before);
});

test("does not bring back a deleted file", () => {
  const space = workspace({ "a.sh": OLD });
  const file = open(space);
  fs.rmSync(space.path("a.sh"));
  expect(() => write(file)).toThrow("cannot be written");
  expect(fs.readdirSync(space.root)).toEqual([]);
});

test("git ignores the copy that a kill before the rename would leave", () => {
  const space = repository({ "a.sh": OLD });
  let seen;
  fs.renameSync.mockImplementationOnce((copy) => {
    seen = [fs.readFileSync(copy, "utf8"), space.git("status", "--porcelain")];
  });
  write(open(space));
  expect(seen).toEqual([NEW, ""]);
});

test.each([
  ["gone.c", "cannot be read"],
  ["lib", "not a regular file"],
  ["lib/a.unknown", "known language"],
])("does not open %s", (name, message) => {
  expect(() => open(workspace({ "lib/a.unknown": "a" }), name)).toThrow(message);
});
