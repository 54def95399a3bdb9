import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("shell");

export const SHELL: readonly Language[] = [
  {
    id: "shell",
    name: "Shell",
    extensions: [".sh", ".bash", ".zsh", ".ksh", ".bats", ".command", ".ebuild", ".eclass", ".zsh-theme", ".sh.in"],
    fileNames: [
      ...[".profile", ".bashrc", ".bash_profile", ".bash_login", ".bash_logout", ".bash_aliases", "bashrc", ".kshrc"],
      ...[".zshrc", ".zshenv", ".zprofile", ".zlogin", ".zlogout", "zshrc", ".xinitrc", ".xprofile", ".envrc"],
      ...["PKGBUILD", "APKBUILD"],
    ],
    interpreters: ["sh", "bash", "zsh", "ksh", "mksh", "dash", "ash", "bats", "openrc-run"],
    lex: lazy("lexShell"),
  },
  { id: "fish", name: "fish", extensions: [".fish"], interpreters: ["fish"], lex: lazy("lexFish") },
  {
    id: "powershell",
    name: "PowerShell",
    extensions: [".ps1", ".psm1", ".psd1"],
    interpreters: ["pwsh", "powershell"],
    traits: { continuation: "`" },
    lex: lazy("lexPowerShell"),
  },
  {
    id: "batch",
    name: "Batch",
    extensions: [".bat", ".cmd"],
    traits: { continuation: "^", commentCommands: true, introducer: /(?:(?<![&^>])&[ \t]*@?|(?<=^[ \t]*)@)$/ },
    lex: lazy("lexBatch"),
  },
];
