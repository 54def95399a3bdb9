#!/usr/bin/env node
import { processContext } from "./process-context.js";
import { run } from "./program.js";

process.exitCode = await run(process.argv.slice(2), processContext());
