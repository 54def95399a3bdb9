// Why the server would not fetch or push, in its own words, and what to do about it.
import type { Access } from "./access.js";

export interface Rejection {
  /**
   * - `protected`: the branch takes no direct push.
   * - `unsigned`: it requires signatures.
   * - `workflows`: the token may not push workflow files.
   * - `rule`: another rule is broken.
   * - `denied`: access is lacking.
   * - `failed`: nothing shows that the next attempt would fail too.
   */
  kind: "protected" | "unsigned" | "workflows" | "rule" | "denied" | "failed";
  /** On one line, with no full stop. */
  reason: string;
}

/** The first that fits counts: a signature is no help where a pull request is required too. */
const PATTERNS: readonly (readonly [Rejection["kind"], RegExp])[] = [
  ["protected", /through (?:a pull request|the merge queue)|status check|approving review|not authorized to push/i],
  ["unsigned", /(?:verified|valid) signatures/i],
  ["protected", /GH006|protected (?:branch|ref)/i],
  ["failed", /internal server error|(?:error:|answered) 5\d\d/i],
  ["workflows", /refusing to allow .* workflow/i],
  ["rule", /GH0\d\d|rule violation|hook declined/i],
  [
    "denied",
    /error: 40[134]|denied|not (?:granted|found|accessible)|read.only|could not read Username|authentication failed/i,
  ],
];

/** Git's progress, and its words for any failure. */
const NOISE =
  /^(?:hint:|To |Done$|(?:Resolving deltas|\w+ objects):|failed to push some refs|Please make sure you have|and the repository exists)/;
const MAX_CHARACTERS = 1000;

/** `output` is what git printed, or what the API answered. */
export function rejectionOf(output: string): Rejection {
  const lines = output
    .split(/[\r\n]/)
    .map((line) => line.replace(/^(?:(?:remote|fatal|error):\s*|[\s-]+)+/i, "").trim())
    .filter((line) => /\w/.test(line) && !NOISE.test(line));
  const text = lines.map((line) => (/[.:]$/.test(line) ? line : `${line}.`)).join(" ");
  const reason = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text.replace(/\.$/, "");
  return { kind: PATTERNS.find(([, pattern]) => pattern.test(text))?.[0] ?? "failed", reason };
}

export const TRY_AGAIN = "The next run tries again.";

export function adviceForDenial({ source }: Access, level: "read" | "write"): string {
  return {
    workflow: `Add \`contents: ${level}\` to the job's permissions.`,
    input: `Give the input token ${level} access to this repository's contents.`,
    checkout: `The token that was given to actions/checkout needs ${level} access to this repository's contents.`,
    ssh: `The checkout's ssh key needs ${level} access to this repository.`,
  }[source];
}
