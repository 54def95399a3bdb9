import { type Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf, UserError } from "../errors.js";
import { printable } from "../text/printable.js";
import { command, type DefineCommand, type Invocation } from "./command.js";
import { define as defineScan } from "./commands/scan.js";
import { type Context, EXIT, type ExitStatus } from "./context.js";
import { releaseNotices } from "./notices.js";

/** The others are loaded on demand, so that `scan` never pays for Octokit or the prompts. */
const COMMANDS = new Map<string, () => Promise<{ define: DefineCommand }>>([
  ["scan", () => Promise.resolve({ define: defineScan })],
  ["report", () => import("./commands/report.js")],
  ["purge", () => import("./commands/purge.js")],
  ["check", () => import("./commands/check.js")],
  ["auth", () => import("./commands/auth.js")],
  ["init", () => import("./commands/init.js")],
  ["languages", () => import("./commands/languages.js")],
  ["completion", () => import("./commands/completion.js")],
]);

/** Runs one command line. This is the only place where an error becomes a message and a status. */
export async function run(args: readonly string[], context: Context): Promise<ExitStatus> {
  let status = EXIT.done as ExitStatus;
  try {
    const words = args[0] === "authorize" ? ["auth", "login", ...args.slice(1)] : args;
    const program = await createProgram(words[0], { context, exit: (value) => (status = value) });
    await program.parseAsync(words, { from: "user" });
    if (status === EXIT.error) releaseNotices(context);
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.error;
    releaseNotices(context);
    context.stderr.write(describeFailure(error, args.includes("--debug")));
    return EXIT.error;
  }
}

function describeFailure(error: unknown, debug: boolean): string {
  const hint = error instanceof UserError ? "" : "\nRun again with --debug to see where this came from.";
  const text = debug && error instanceof Error ? (error.stack ?? error.message) : messageOf(error) + hint;
  return `error: ${text.split("\n").map(printable).join("\n")}\n`;
}

async function createProgram(firstWord: string | undefined, invocation: Invocation): Promise<Command> {
  const program = command("issue-scan", manifest.description, [
    ["issue-scan scan ./src", "List the TODOs under src"],
    ["issue-scan report --dry-run", "See which issues would be filed"],
    ["issue-scan report --repo owner/name", "File them, and write each number into its comment"],
    ["issue-scan purge", "Remove the TODOs whose issue is closed"],
  ]).version(manifest.version);

  // A completion script is made from all the definitions.
  const named = firstWord === "completion" ? undefined : COMMANDS.get(firstWord ?? "");
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand((await load()).define(invocation));
  program.option("--debug", "show the stack trace of an error");
  program.hook("preAction", (_program, action) => {
    if (action.opts().quiet) invocation.context.heldNotices = [];
  });
  attach(program, invocation.context);
  return program;
}

function attach(target: Command, context: Context, name = target.name()): void {
  target
    .exitOverride()
    .showHelpAfterError(`To see the usage, run ${name} --help.`)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => context.stdout.write(text),
      writeErr: (text) => context.stderr.write(text),
    });
  for (const child of target.commands) attach(child, context, `${name} ${child.name()}`);
}
