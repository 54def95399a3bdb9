import { expect, onTestFinished } from "vitest";
import { FakeGitHub } from "./server.js";

export { connectTo } from "./connect.js";
export { faults } from "./faults.js";
export { TOKENS } from "./world.js";

/**
 * A stateful GitHub on loopback for the current test, which fails if a request or a reply breaks GitHub's published
 * API description. It starts with the public repository `acme/app`, as `github.repo`.
 *
 * - `server.ts`: addresses, the request log, hooks and faults.
 * - `repository.ts`: what people do on GitHub.
 * - `world.ts`: accounts and tokens.
 */
export async function fakeGitHub(options = {}) {
  const github = await new FakeGitHub(options).start();
  onTestFinished(async () => {
    await github.stop();
    expect(github.violations).toEqual([]);
  });
  return github;
}
