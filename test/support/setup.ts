import { join } from "node:path";

// The source loads its lexers and its worker thread from the built program: see src/files/lazy.ts.
globalThis.BUILD_FOLDER = join(import.meta.dirname, "../../dist");
