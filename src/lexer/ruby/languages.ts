import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("ruby");

export const RUBY: readonly Language[] = [
  {
    id: "ruby",
    name: "Ruby",
    ecosystem: "bundler",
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
    traits: { codingLine: true },
    lex: lazy("lexRuby"),
  },
  { id: "crystal", name: "Crystal", extensions: [".cr"], interpreters: ["crystal"], lex: lazy("lexCrystal") },
];
