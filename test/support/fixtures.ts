import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

const FOLDER = join(import.meta.dirname, "../../fixtures/languages");

/** Each file under fixtures/languages/<id>/. Its real TODOs are titled `yes 1`, `yes 2` and so on. */
export const LANGUAGE_FIXTURES = readdirSync(FOLDER, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .map((file) => {
    const path = relative(FOLDER, file).replaceAll("\\", "/");
    return { id: path.split("/")[0], path, source: readFileSync(file, "utf8") };
  });
