import { codeOf } from "../errors.js";
import { IS_WINDOWS } from "./paths.js";

const LOCKED = IS_WINDOWS ? ["EPERM", "EACCES", "EBUSY"] : [];
/** In milliseconds; about a second in all. */
const DELAYS = [10, 20, 40, 80, 160, 320, 400];

/** Windows cannot replace or remove a file while another program has it open, as virus scanners do for a moment. */
export function retryWhileLocked(work: () => void): void {
  for (const delay of DELAYS) {
    try {
      return work();
    } catch (error) {
      if (!LOCKED.includes(codeOf(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  work();
}
