import { UserError } from "../errors.js";

export type TrackerFailure =
  | "unauthorized"
  | "forbidden"
  | "not-found"
  | "issues-disabled"
  | "archived"
  /** The tracker would not take this request's content. Other requests may well succeed. */
  | "rejected"
  /** The limit lasts longer than we are prepared to wait. */
  | "rate-limited"
  /** No usable answer, even after retries. */
  | "unavailable"
  | "interrupted";

/**
 * What a refusal is about, where the tracker says: the token, so that every like request will be refused; the one issue;
 * or a part of the request, without which it may succeed.
 */
export type RefusalSubject = "token" | "issue" | "labels" | "milestone";

/** From a create, it means that nothing was created. */
export class TrackerError extends UserError {
  override readonly name: string = "TrackerError";

  constructor(
    readonly kind: TrackerFailure,
    message: string,
    readonly subject?: RefusalSubject,
    /** The cause alone, without what was tried or the cure. */
    readonly reason = message,
  ) {
    super(message);
  }
}

/** Whether the tracker said no to this request, for a reason that may not hold for the next. */
export function isLocalRefusal(error: unknown): error is TrackerError {
  if (!(error instanceof TrackerError)) return false;
  return error.kind === "forbidden" ? error.subject !== "token" : ["rejected", "not-found"].includes(error.kind);
}

/** For `catch`: gives a local refusal as a value, and throws any other failure. */
export function localRefusal(error: unknown): TrackerError {
  if (isLocalRefusal(error)) return error;
  throw error;
}

/** For `catch`: turns these failures into undefined, and throws any other. */
export function ignoring(...kinds: TrackerFailure[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof TrackerError && kinds.includes(error.kind))) throw error;
  };
}
