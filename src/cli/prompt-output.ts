import { Writable } from "node:stream";
import type { Output } from "./context.js";

/** The prompts' library needs a stream, which a terminal always is. */
export function asStream(output: Output): Writable {
  if (output instanceof Writable) return output;
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      output.write(chunk);
      done();
    },
  });
}
