import { createRequire } from "node:module";
import type FastGlob from "fast-glob";
import type Iconv from "iconv-lite";
import type Ignore from "ignore";
import type Picomatch from "picomatch";

// Each of these costs milliseconds to load and most scans need none, so they load at their first use.
const load = createRequire(import.meta.url);

export const fastGlob = (): typeof FastGlob => load("fast-glob") as typeof FastGlob;
export const iconv = (): typeof Iconv => load("iconv-lite") as typeof Iconv;
export const ignore = (): typeof Ignore => load("ignore") as typeof Ignore;
export const picomatch = (): typeof Picomatch => load("picomatch") as typeof Picomatch;
