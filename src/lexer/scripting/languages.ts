import type { Language } from "../language.js";
import { lexAutoHotkey } from "./autohotkey.js";
import { lexAwk } from "./awk.js";
import { lexLua } from "./lua.js";
import { lexBlade, lexPhp } from "./php.js";
import { lexTcl } from "./tcl.js";
import { lexVim } from "./vim.js";

export const SCRIPTING: readonly Language[] = [
  {
    id: "php",
    name: "PHP",
    extensions: [".php", ".phtml", ".php3", ".php4", ".php5", ".phps", ".ctp"],
    interpreters: ["php"],
    traits: { breakInComment: "space" },
    lex: lexPhp,
  },
  { id: "blade", name: "Blade", extensions: [".blade.php"], lex: lexBlade },
  {
    id: "lua",
    name: "Lua",
    extensions: [".lua", ".rockspec", ".nse"],
    fileNames: [".luacheckrc", ".busted"],
    interpreters: ["lua", "luajit", "texlua"],
    traits: { breakInComment: "space" },
    lex: lexLua,
  },
  { id: "luau", name: "Luau", extensions: [".luau"], interpreters: ["luau", "lune"], lex: lexLua },
  {
    id: "awk",
    name: "AWK",
    extensions: [".awk", ".gawk", ".mawk"],
    interpreters: ["awk", "gawk", "mawk", "nawk"],
    lex: lexAwk,
  },
  {
    id: "tcl",
    name: "Tcl",
    extensions: [".tcl", ".tk", ".itcl", ".itk"],
    interpreters: ["tclsh", "wish", "expect", "jimsh"],
    traits: { countsBraces: true, introducer: /(?<!\\);[ \t]*$/ },
    lex: lexTcl,
  },
  {
    id: "vim",
    name: "Vim script",
    extensions: [".vim"],
    fileNames: [".vimrc", "_vimrc", "vimrc", ".gvimrc", "_gvimrc", "gvimrc", ".exrc", ".ideavimrc"],
    lex: lexVim,
  },
  { id: "autohotkey", name: "AutoHotkey", extensions: [".ahk", ".ah2"], lex: lexAutoHotkey },
];
