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

/** From a create, it means that nothing was created. */
export class TrackerError extends UserError {
  override readonly name: string = "TrackerError";

  constructor(
    readonly kind: TrackerFailure,
    message: string,
  ) {
    super(message);
  }
}

/** For `catch`: turns these failures into undefined, and throws any other. */
export function ignoring(...kinds: TrackerFailure[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof TrackerError && kinds.includes(error.kind))) throw error;
  };
}
