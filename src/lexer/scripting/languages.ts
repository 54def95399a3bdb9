import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isNotHack } from "../c-like/content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("scripting");

export const SCRIPTING: readonly Language[] = [
  {
    id: "php",
    name: "PHP",
    extensions: [".php", ".phtml", ".php3", ".php4", ".php5", ".phps", ".ctp"],
    interpreters: ["php"],
    confirms: { ".php": isNotHack },
    traits: { breakInComment: "space", todoLinter: "phpstan-todo-by" },
    lex: lazy("lexPhp"),
  },
  { id: "blade", name: "Blade", extensions: [".blade.php"], lex: lazy("lexBlade") },
  {
    id: "lua",
    name: "Lua",
    extensions: [".lua", ".rockspec", ".nse"],
    fileNames: [".luacheckrc", ".busted"],
    interpreters: ["lua", "luajit", "texlua"],
    traits: { breakInComment: "space" },
    lex: lazy("lexLua"),
  },
  { id: "luau", name: "Luau", extensions: [".luau"], interpreters: ["luau", "lune"], lex: lazy("lexLua") },
  {
    id: "awk",
    name: "AWK",
    extensions: [".awk", ".gawk", ".mawk"],
    interpreters: ["awk", "gawk", "mawk", "nawk"],
    lex: lazy("lexAwk"),
  },
  {
    id: "tcl",
    name: "Tcl",
    extensions: [".tcl", ".tk", ".itcl", ".itk"],
    interpreters: ["tclsh", "wish", "expect", "jimsh"],
    traits: { countsBraces: true, introducer: /(?<!\\);[ \t]*$/ },
    lex: lazy("lexTcl"),
  },
  {
    id: "vim",
    name: "Vim script",
    extensions: [".vim"],
    fileNames: [".vimrc", "_vimrc", "vimrc", ".gvimrc", "_gvimrc", "gvimrc", ".exrc", ".ideavimrc"],
    lex: lazy("lexVim"),
  },
  { id: "autohotkey", name: "AutoHotkey", extensions: [".ahk", ".ah2"], lex: lazy("lexAutoHotkey") },
];
