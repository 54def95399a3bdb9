import { printable } from "../text/printable.js";
import type { Connection } from "../trackers/tracker.js";
import type { Code } from "./code-options.js";
import type { Context } from "./context.js";
import {
  connect,
  type ConnectOptions,
  type GitHubFlags,
  requireToken,
  resolveTarget,
  type Target,
} from "./github-options.js";
import { notify } from "./notices.js";

/** Remotes are those of the checkout that the paths are in, which need not be the current folder's. */
export function inCheckout(context: Context, { settings }: Code): Context {
  return { ...context, cwd: settings.root };
}

export interface Controls extends Pick<ConnectOptions, "signal"> {
  /** Takes the progress bar away before a wait is announced. */
  clear: () => void;
}

/** Fails with advice if there is no repository or no token. Makes no request. */
export async function connectTo(
  code: Code,
  flags: GitHubFlags,
  context: Context,
  controls: Controls,
  found?: Target,
): Promise<Connection> {
  const target = found ?? (await resolveTarget(inCheckout(context, code), flags, code.config.repo));
  requireToken(context, target);
  const tracker = await connect(context, target, {
    writeInterval: flags.writeInterval ?? code.config.writeInterval,
    signal: controls.signal,
    onWait(message) {
      controls.clear();
      notify(context, `${printable(message)}\n`);
    },
  });
  return { tracker, destination: target };
}
