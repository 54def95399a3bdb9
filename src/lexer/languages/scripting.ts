import type { Language } from "../language.js";
import { lexAutoHotkey } from "../targets/autohotkey.js";
import { lexAwk } from "../targets/awk.js";
import { lexBatch } from "../targets/batch.js";
import { lexCoffeeScript } from "../targets/coffeescript.js";
import { lexCrystal } from "../targets/crystal.js";
import { lexElixir } from "../targets/elixir.js";
import { lexFish } from "../targets/fish.js";
import { lexJulia } from "../targets/julia.js";
import { lexLua } from "../targets/lua.js";
import { lexNim } from "../targets/nim.js";
import { lexPodInText } from "../targets/perl-pod.js";
import { lexPerl } from "../targets/perl.js";
import { lexBlade, lexPhp } from "../targets/php.js";
import { lexPowerShell } from "../targets/powershell.js";
import { lexPuppet } from "../targets/puppet.js";
import { lexR } from "../targets/r.js";
import { lexRuby } from "../targets/ruby.js";
import { lexTcl } from "../targets/tcl.js";
import { lexVim } from "../targets/vim.js";

export const SCRIPTING: readonly Language[] = [
  {
    id: "ruby",
    name: "Ruby",
    extensions: [
      ".rb",
      ".rbw",
      ".rbi",
      ".rake",
      ".gemspec",
      ".podspec",
      ".ru",
      ".thor",
      ".jbuilder",
      ".builder",
      ".rabl",
    ],
    fileNames: [
      ...["Gemfile", "Rakefile", "Guardfile", "Capfile", "Vagrantfile", "Brewfile", "Podfile", "Fastfile", "Appfile"],
      ...["Dangerfile", "Berksfile", "Thorfile", "Puppetfile", "Appraisals", ".irbrc", ".pryrc", ".simplecov"],
    ],
    interpreters: ["ruby", "jruby", "truffleruby", "rake"],
    lex: lexRuby,
  },
  { id: "crystal", name: "Crystal", extensions: [".cr"], interpreters: ["crystal"], lex: lexCrystal },
  {
    id: "perl",
    name: "Perl",
    extensions: [".pl", ".pm", ".t", ".plx", ".psgi", ".perl"],
    fileNames: ["cpanfile", "Rexfile", "latexmkrc", ".latexmkrc"],
    interpreters: ["perl"],
    lex: lexPerl,
  },
  { id: "pod", name: "POD", extensions: [".pod"], lex: lexPodInText },
  {
    id: "php",
    name: "PHP",
    extensions: [".php", ".phtml", ".php3", ".php4", ".php5", ".phps", ".ctp"],
    interpreters: ["php"],
    lex: lexPhp,
  },
  { id: "blade", name: "Blade", extensions: [".blade.php"], lex: lexBlade },
  {
    id: "lua",
    name: "Lua",
    extensions: [".lua", ".rockspec", ".nse"],
    fileNames: [".luacheckrc", ".busted"],
    interpreters: ["lua", "luajit", "texlua"],
    lex: lexLua,
  },
  { id: "luau", name: "Luau", extensions: [".luau"], interpreters: ["luau", "lune"], lex: lexLua },
  {
    id: "powershell",
    name: "PowerShell",
    extensions: [".ps1", ".psm1", ".psd1"],
    interpreters: ["pwsh", "powershell"],
    lex: lexPowerShell,
  },
  { id: "batch", name: "Batch", extensions: [".bat", ".cmd"], lex: lexBatch },
  { id: "fish", name: "fish", extensions: [".fish"], interpreters: ["fish"], lex: lexFish },
  {
    id: "awk",
    name: "AWK",
    extensions: [".awk", ".gawk", ".mawk"],
    interpreters: ["awk", "gawk", "mawk", "nawk"],
    lex: lexAwk,
  },
  { id: "r", name: "R", extensions: [".r"], fileNames: [".Rprofile"], interpreters: ["Rscript"], lex: lexR },
  { id: "julia", name: "Julia", extensions: [".jl"], interpreters: ["julia"], lex: lexJulia },
  { id: "elixir", name: "Elixir", extensions: [".ex", ".exs"], interpreters: ["elixir"], lex: lexElixir },
  { id: "nim", name: "Nim", extensions: [".nim", ".nims", ".nimble"], lex: lexNim },
  {
    id: "tcl",
    name: "Tcl",
    extensions: [".tcl", ".tk", ".itcl", ".itk"],
    interpreters: ["tclsh", "wish", "expect", "jimsh"],
    lex: lexTcl,
  },
  {
    id: "coffeescript",
    name: "CoffeeScript",
    extensions: [".coffee", ".cson"],
    fileNames: ["Cakefile"],
    interpreters: ["coffee"],
    lex: lexCoffeeScript,
  },
  {
    id: "vim",
    name: "Vim script",
    extensions: [".vim"],
    fileNames: [".vimrc", "_vimrc", "vimrc", ".gvimrc", "_gvimrc", "gvimrc", ".exrc", ".ideavimrc"],
    lex: lexVim,
  },
  { id: "autohotkey", name: "AutoHotkey", extensions: [".ahk", ".ah2"], lex: lexAutoHotkey },
  { id: "puppet", name: "Puppet", extensions: [".pp"], lex: lexPuppet },
];
