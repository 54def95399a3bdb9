// Writes the declarations of src/index.ts, and of the files that they refer to, into dist/types.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const { options, fileNames } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  process.cwd(),
);
const program = ts.createProgram(fileNames, options);
rmSync(options.outDir, { recursive: true, force: true });

const sources = new Set([join("src", "index.ts")]);
for (const source of sources) {
  const { emitSkipped } = program.emit(program.getSourceFile(source), (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) sources.add(join(dirname(source), fileName.replace(/\.js$/, ".ts")));
    }
  });
  if (emitSkipped) throw new Error(`cannot declare the types of ${source}; npm run typecheck says why`);
}
