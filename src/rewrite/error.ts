import { UserError } from "../errors.js";

/** One file cannot be rewritten, and was left as it is. The message does not name the file. */
export class RewriteError extends UserError {
  override readonly name: string = "RewriteError";
}
