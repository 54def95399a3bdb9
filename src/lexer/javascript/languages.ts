import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isNotXml } from "../signs.js";
import { type Traits, UNICODE_LINE_BREAK } from "../traits.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("javascript");

const ECMASCRIPT: Traits = { breakInComment: "line-break", hiddenCloser: UNICODE_LINE_BREAK, licenceComments: true };

export const JAVASCRIPT: readonly Language[] = [
  {
    id: "javascript",
    name: "JavaScript",
    ecosystem: "npm",
    extensions: [".js", ".mjs", ".cjs", ".jsx", ".es6", ".jsm", ".js.flow"],
    fileNames: ["Jakefile"],
    interpreters: ["node", "nodejs", "qjs", "gjs", "zx"],
    traits: ECMASCRIPT,
    minifiable: true,
    lex: lazy("scriptLexer", "javascript"),
  },
  {
    id: "typescript",
    name: "TypeScript",
    ecosystem: "npm",
    extensions: [".ts", ".mts", ".cts"],
    interpreters: ["ts-node", "tsx", "deno", "bun"],
    traits: ECMASCRIPT,
    lex: lazy("scriptLexer", "typescript"),
  },
  {
    id: "tsx",
    name: "TypeScript with JSX",
    ecosystem: "npm",
    extensions: [".tsx"],
    confirms: { ".tsx": (head) => !/^(?:<\?xml|<tileset )/.test(head) },
    traits: ECMASCRIPT,
    lex: lazy("scriptLexer", "tsx"),
  },
  {
    id: "coffeescript",
    name: "CoffeeScript",
    ecosystem: "npm",
    extensions: [".coffee", ".cson"],
    fileNames: ["Cakefile"],
    interpreters: ["coffee"],
    lex: lazy("lexCoffeeScript"),
  },
  {
    id: "qml",
    name: "QML",
    extensions: [".qml", ".qbs"],
    confirms: { ".qml": isNotXml },
    traits: ECMASCRIPT,
    lex: lazy("scriptLexer", "qml"),
  },
];
