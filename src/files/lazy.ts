// What is loaded at its first use, by code that cannot wait for an `import()`. The program is built as CommonJS.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as ChildProcess from "node:child_process";
import type * as Os from "node:os";
import { join } from "node:path";
import type FastGlob from "fast-glob";
import type Iconv from "iconv-lite";
import type Ignore from "ignore";
import type Picocolors from "picocolors";
import type Picomatch from "picomatch";

/** Where the built program is: the build and the tests' set-up each define it. */
declare const BUILD_FOLDER: string;

export const builtPath = (name: string): string => join(BUILD_FOLDER, name);
export const loadBuilt = (name: string): unknown => require(builtPath(name));

// Each of these costs milliseconds to load, and most scans need none.
export const childProcess = (): typeof ChildProcess => require("node:child_process") as typeof ChildProcess;
export const fastGlob = (): typeof FastGlob => require("fast-glob") as typeof FastGlob;
export const iconv = (): typeof Iconv => require("iconv-lite") as typeof Iconv;
export const ignore = (): typeof Ignore => require("ignore") as typeof Ignore;
export const os = (): typeof Os => require("node:os") as typeof Os;
export const picocolors = (): typeof Picocolors => require("picocolors") as typeof Picocolors;
export const picomatch = (): typeof Picomatch => require("picomatch") as typeof Picomatch;
