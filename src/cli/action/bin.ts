import { EXIT } from "../context.js";
import { processContext } from "../process-context.js";
import { run } from "./step.js";

// A run that never settles must not pass for a success.
process.exitCode = EXIT.error;
void run(processContext()).then((status) => (process.exitCode = status));
