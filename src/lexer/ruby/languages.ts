import type { Language } from "../language.js";
import { lexCrystal } from "./crystal.js";
import { lexRuby } from "./ruby.js";

export const RUBY: readonly Language[] = [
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
    traits: { codingLine: true },
    lex: lexRuby,
  },
  { id: "crystal", name: "Crystal", extensions: [".cr"], interpreters: ["crystal"], lex: lexCrystal },
];
