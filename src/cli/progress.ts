import type { Context } from "./context.js";
import { isQuiet } from "./notices.js";

/** Work that ends sooner than this never shows a bar. */
const DELAY_MS = 300;
const REDRAW_MS = 80;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** A one-line bar with the time left, on standard error. It draws nothing unless that is a terminal. */
export class Progress {
  private readonly startedAt = Date.now();
  private drawnAt = 0;

  constructor(
    private readonly context: Pick<Context, "stderr" | "env" | "heldNotices">,
    private readonly label: string,
  ) {}

  update(done: number, total: number): void {
    const { stderr, env } = this.context;
    const now = Date.now();
    const elapsed = now - this.startedAt;
    if (!stderr.isTTY || env.TERM === "dumb" || isQuiet(this.context)) return;
    if (elapsed < DELAY_MS || now - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = now;
    const filled = Math.round((BAR_WIDTH * done) / Math.max(total, done, 1));
    const left = done > 0 && done < total ? `, ${formatDuration((elapsed * (total - done)) / done)} left` : "";
    const line = `${this.label} ${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${done}/${total}${left}`;
    // A line that wrapped could not be cleared.
    stderr.write(CLEAR_LINE + line.slice(0, stderr.columns ? stderr.columns - 1 : undefined));
  }

  /** Call it before printing anything else. The next `update` draws the bar again. */
  clear(): void {
    if (this.drawnAt > 0) this.context.stderr.write(CLEAR_LINE);
    this.drawnAt = 0;
  }
}

function formatDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
