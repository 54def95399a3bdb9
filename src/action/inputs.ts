import { UserError } from "../errors.js";
import type { Variables } from "../trackers/github/server.js";

export type WriteBackMode = "commit" | "pull-request" | "none";

/** The inputs of action.yml. One that was not given is undefined where the config file has a say. */
export interface Inputs {
  token: string;
  workingDirectory: string;
  config: string | undefined;
  dryRun: boolean;
  branch: string | undefined;
  writeBack: WriteBackMode | undefined;
  maxNew: number | undefined;
  close: boolean | undefined;
  includeRelated: boolean | undefined;
  includeBaseline: boolean;
  purge: boolean;
  comment: boolean;
  /** Which TODOs of a pull request must pass `check`. */
  check: "none" | "added" | "all";
  requireIssue: boolean | undefined;
}

const BOOLEANS = { true: true, false: false };
const WRITE_BACK_MODES = { commit: "commit", "pull-request": "pull-request", none: "none" } as const;
const CHECK_SCOPES = { true: "added", false: "none", all: "all" } as const;

export function readInputs(env: Variables): Inputs {
  const requireIssue = choice(env, "require-issue", BOOLEANS);
  const check = choice(env, "check", CHECK_SCOPES) ?? "none";
  const token = text(env, "token");
  if (token === undefined) {
    throw new UserError("the input token is empty.\nLeave it out, or check that this run can read the secret.");
  }
  return {
    token,
    workingDirectory: text(env, "working-directory") ?? ".",
    config: text(env, "config"),
    dryRun: choice(env, "dry-run", BOOLEANS) ?? false,
    branch: text(env, "branch")?.replace(/^refs\/heads\//, ""),
    writeBack: choice(env, "write-back", WRITE_BACK_MODES),
    maxNew: count(env, "max-new"),
    close: choice(env, "close", BOOLEANS),
    includeRelated: choice(env, "include-related", BOOLEANS),
    includeBaseline: choice(env, "include-baseline", BOOLEANS) ?? false,
    purge: choice(env, "purge", BOOLEANS) ?? false,
    comment: choice(env, "comment", BOOLEANS) ?? false,
    check: check === "none" && requireIssue === true ? "added" : check,
    requireIssue,
  };
}

function text(env: Variables, name: string): string | undefined {
  return env[`INPUT_${name.toUpperCase().replaceAll("-", "_")}`]?.trim() || undefined;
}

function choice<T>(env: Variables, name: string, meanings: Readonly<Record<string, T>>): T | undefined {
  const word = text(env, name);
  if (word === undefined) return undefined;
  if (Object.hasOwn(meanings, word.toLowerCase())) return meanings[word.toLowerCase()];
  throw badInput(name, new Intl.ListFormat("en-GB", { type: "disjunction" }).format(Object.keys(meanings)), word);
}

function count(env: Variables, name: string): number | undefined {
  const digits = text(env, name);
  if (digits === undefined) return undefined;
  if (!/^\d+$/.test(digits)) throw badInput(name, "a whole number", digits);
  return Number(digits);
}

function badInput(name: string, expected: string, value: string): UserError {
  return new UserError(
    `the input ${name} must be ${expected}, not ${JSON.stringify(value)}.\nCorrect it in the workflow.`,
  );
}
