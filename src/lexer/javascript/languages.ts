import type { Language } from "../language.js";
import { lexCoffeeScript } from "./coffeescript.js";
import { scriptLexer } from "./javascript.js";

export const JAVASCRIPT: readonly Language[] = [
  {
    id: "javascript",
    name: "JavaScript",
    extensions: [".js", ".mjs", ".cjs", ".jsx", ".es6", ".jsm", ".js.flow"],
    fileNames: ["Jakefile"],
    interpreters: ["node", "nodejs", "qjs", "gjs", "zx"],
    lex: scriptLexer("javascript"),
  },
  {
    id: "typescript",
    name: "TypeScript",
    extensions: [".ts", ".mts", ".cts"],
    interpreters: ["ts-node", "tsx", "deno", "bun"],
    lex: scriptLexer("typescript"),
  },
  { id: "tsx", name: "TypeScript with JSX", extensions: [".tsx"], lex: scriptLexer("tsx") },
  {
    id: "coffeescript",
    name: "CoffeeScript",
    extensions: [".coffee", ".cson"],
    fileNames: ["Cakefile"],
    interpreters: ["coffee"],
    lex: lexCoffeeScript,
  },
];
