/** A failure that the user can act on. Its message names the cause and the way out, and is printed without a stack. */
export class UserError extends Error {
  override readonly name: string = "UserError";
  readonly isForUser = true;
}

/** Not `instanceof`, because each bundle that `scan` loads on demand has its own copy of the class. */
export function isUserError(error: unknown): boolean {
  return error instanceof Error && "isForUser" in error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Whether a file operation failed because nothing is at the path. */
export function isNotThere(error: unknown): boolean {
  return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
}
