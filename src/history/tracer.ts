import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../errors.js";
import { type GitContext, runGit, tryGit } from "../git/run.js";
import { groupBy } from "../groups.js";
import { complaintOf } from "./checkout.js";
import { isCommitted, type Origin, parseBlame, type Revision } from "./porcelain.js";
import { holdsNumber, linesBeforeNumbering } from "./numbering-change.js";

/** More ranges than this could overflow a command line, so they become one. */
const MAX_RANGES = 500;
const PLAIN_DIFF = ["diff", "--unified=0", "--text", "--no-color", "--no-ext-diff", "--no-textconv"];

/** Follows lines back to the commit that wrote them, past changes of white space and of issue numbers. */
export class Tracer {
  private constructor(
    private readonly context: GitContext,
    private readonly blameCommand: readonly string[],
  ) {}

  /** `context` is the top of a work tree. */
  static async open(context: GitContext): Promise<Tracer> {
    const configured = await tryGit(context, ["config", "--path", "--get-all", "blame.ignoreRevsFile"]);
    // The list is made anew, as git fails where a user's global setting names a file that this repository lacks.
    const ignored = [...(configured?.split("\n") ?? []), ".git-blame-ignore-revs"]
      .filter((file) => file !== "" && existsSync(resolve(context.cwd, file)))
      .map((file) => `--ignore-revs-file=${file}`);
    const flags = ["--line-porcelain", "-w", "--no-textconv", "--encoding=UTF-8", "--no-ignore-revs-file"];
    return new Tracer(context, ["blame", ...flags, ...ignored]);
  }

  /** The origins of ascending `lines`, by line. With no `commit`, the lines are those of the working tree. */
  async trace(path: string, lines: readonly number[], commit?: string): Promise<Map<number, Origin>> {
    const ranges = lines.length > MAX_RANGES ? [`-L${lines[0] ?? 1},`] : lines.map((line) => `-L${line},${line}`);
    const output = await this.run([...this.blameCommand, ...ranges, ...(commit ? [commit] : []), "--", path]);
    const wanted = new Set(lines);
    const origins = new Map([...parseBlame(output)].filter(([line]) => wanted.has(line)));

    const numbered = [...origins].filter(([, { content }]) => holdsNumber(content));
    for (const group of groupBy(numbered, ([, origin]) => `${origin.commit} ${origin.path}`).values()) {
      const earlier = await this.beforeNumbering(group.map(([, origin]) => origin));
      for (const [line, origin] of group) origins.set(line, earlier.get(origin) ?? origin);
    }
    return origins;
  }

  /** Takes lines of one change to one file. For those that it merely numbered, finds where they really came from. */
  private async beforeNumbering(origins: readonly Origin[]): Promise<Map<Origin, Origin | undefined>> {
    const [change] = origins;
    if (!change?.previous) return new Map();
    const now = isCommitted(change) ? [blobName(change)] : ["--", change.path];
    const oldLines = linesBeforeNumbering(await this.run([...PLAIN_DIFF, blobName(change.previous), ...now]));
    const lines = origins.flatMap(({ line }) => oldLines.get(line) ?? []).sort((a, b) => a - b);
    if (lines.length === 0) return new Map();
    const earlier = await this.trace(change.previous.path, lines, change.previous.commit);
    return new Map(origins.map((origin) => [origin, earlier.get(oldLines.get(origin.line) ?? 0)]));
  }

  private async run(args: readonly string[]): Promise<Buffer> {
    const { ok, stdout, stderr } = await runGit(this.context, ["--literal-pathspecs", ...args]);
    if (!ok) throw new UserError(`git says: ${complaintOf(stderr)}`);
    return stdout;
  }
}

function blobName({ commit, path }: Revision): string {
  return `${commit}:${path}`;
}
