import { processContext } from "../process-context.js";
import { run } from "./step.js";

process.exitCode = await run(processContext());
