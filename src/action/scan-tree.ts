// Scans the work tree, and tells its old TODOs from the new.
import { join, posix } from "node:path";
import { type BaselineLookup, type BaselineQuery, matchBaseline } from "../baseline/baseline.js";
import { parseBaseline, readBaseline } from "../baseline/file.js";
import { BASELINE_FILE, CONFIG_FILE } from "../config/load.js";
import type { Config } from "../config/schema.js";
import { git, splitAtNul } from "../git/run.js";
import { readBlobs } from "../history/checkout.js";
import { type Scan, scanPaths } from "../scan/scan.js";
import { settingsOf } from "../scan/settings.js";
import type { WorkTree } from "./git/work-tree.js";
import type { Job } from "./job.js";

export interface ScannedTree {
  scan: Scan;
  findBaselined: (query: BaselineQuery) => Promise<BaselineLookup | undefined>;
}

/** With `trusted`, the baseline and the folders' configs come from that commit, and not from the work tree. */
export async function scanTree(job: Job, tree: WorkTree, config: Config, trusted?: string): Promise<ScannedTree> {
  const { cwd, root, env } = tree;
  const files = trusted === undefined ? undefined : await ownFilesAt(trusted, job);
  const configs = files && [...files].filter(([path]) => path !== BASELINE_FILE);
  const options = { env, configFiles: configs && new Map(configs.map(([path, bytes]) => [join(root, path), bytes])) };
  const scan = await scanPaths([], settingsOf(cwd, root, config, { configFile: job.inputs.config }), options);
  return {
    scan,
    async findBaselined(query) {
      if (job.inputs.includeBaseline) return undefined;
      const bytes = files?.get(BASELINE_FILE);
      const recorded = files ? bytes && parseBaseline(bytes) : readBaseline(root);
      return recorded && matchBaseline(recorded, query, { ...options, scan, paths: [], config });
    },
  };
}

/** By path from the root. */
async function ownFilesAt(commit: string, { clone: { context } }: Job): Promise<Map<string, Buffer>> {
  const rows = splitAtNul(await git(context, ["ls-tree", "-r", "-z", "--full-tree", commit]));
  const files = rows.flatMap((row) => {
    const [, id = "", path = ""] = /^100\d+ blob (\w+)\t(.*)/s.exec(row) ?? [];
    return path === BASELINE_FILE || posix.basename(path) === CONFIG_FILE ? [{ id, path }] : [];
  });
  const blobs = await readBlobs(
    context,
    files.map(({ id }) => id),
  );
  return new Map(files.map(({ id, path }) => [path, blobs.get(id) ?? Buffer.alloc(0)]));
}
