import { writeSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { standardOutput } from "../../src/cli/standard-output.js";
import { skipOnWindows } from "../support/windows.js";

vi.mock("node:fs", async (original) => ({
  ...(await original()),
  fstatSync: () => ({ isCharacterDevice: () => false }),
  writeSync: vi.fn(),
}));
afterEach(() => vi.restoreAllMocks());

test.each([
  ["EPIPE", []],
  ["ECONNRESET", []],
  ["ENOTCONN", []],
  ["ENOSPC", [[2]]],
])("after %s, the calls to exit are %j", (code, calls) => {
  skipOnWindows("output without a stream");
  const exit = vi.spyOn(process, "exit").mockReturnValue(undefined as never);
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
  vi.mocked(writeSync).mockImplementation(() => {
    throw Object.assign(new Error(code), { code });
  });
  standardOutput("stdout").write("a row\n");
  expect(exit.mock.calls).toEqual(calls);
});
