#!/usr/bin/env node
// The build makes two copies of main.ts. `scan` gets one CommonJS file without the other commands, because Node's
// loader for ES modules would take as long as the scan of a small file. The others need that loader for Octokit.
const [command, ...rest] = process.argv.slice(2);
const mayHandOverToPurge = rest.some((word) => word.endsWith("purge"));

if (command === "scan" && !mayHandOverToPurge) module.require("./scan.cjs");
else void import("./main.js");
