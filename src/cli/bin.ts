#!/usr/bin/env node
import { EXIT } from "./context.js";
import { processContext } from "./process-context.js";
import { run } from "./program.js";

// A run that never settles, such as a prompt whose input has closed, must not pass for a success.
process.exitCode = EXIT.error;
void run(process.argv.slice(2), processContext()).then((status) => (process.exitCode = status));
