import type { Lexer } from "./base.js";
import type { Span } from "./tokens.js";
import type { Traits } from "./traits.js";

/** Holds one language's rules, and consumes the base lexer's bytes to their end. */
export type TargetLexer = (lexer: Lexer) => void;

/** Judges a file by its start, which has one character for each byte. */
export type ContentTest = (head: string) => boolean;

/** A kind of file that is in a language, and holds more than that language's own lexer reads. */
export interface Dialect {
  /** `path` is from the project's root. */
  applies: (path: string, bytes: Buffer) => boolean;
  lex: TargetLexer;
}

/** A piece of source code that a notebook holds in JSON strings. */
export interface Cell {
  language: Language;
  /** What lies between each pair of quotes. Together they are the cell's text. */
  strings: Span[];
}

/** The registry, as a notebook needs it. */
export interface Languages {
  find: (name: string) => Language | undefined;
  pick: (path: string, bytes: Buffer) => Language | undefined;
}

export type EcosystemName = "npm" | "python" | "cargo" | "go" | "bundler";

export interface Language {
  /** Lower case. Users write it in their config and read it in JSON, so it never changes. */
  id: string;
  name: string;
  /** Lower case, with the dot. The longest one wins, so `.blade.php` beats `.php`. */
  extensions?: readonly string[];
  /** Whole file names; `*` stands for any run of characters. One with a `/` also matches the folders above. */
  fileNames?: readonly string[];
  /** Programs on a `#!` line, without their version: `python`, not `python3.12`. */
  interpreters?: readonly string[];
  /**
   * Settles an extension that several languages share, from the start of the file.
   * The first language that says yes takes the file; failing that, the one without this test does.
   */
  recognizes?: ContentTest;
  /** The test that a file must pass, for each extension or name pattern that languages unknown to us also use. */
  confirms?: Readonly<Record<string, ContentTest>>;
  /** Lets one of `fileNames` win over another language's extension, as in `Dockerfile.php`. */
  overridesExtension?: ContentTest;
  /** The first that applies gives its lexer. */
  dialects?: readonly Dialect[];
  /** For a template, the language of the text around its tags, or that language's id. */
  host?: Language | string;
  /** A template that can print any language, so that an inner extension names its host, as in `app.toml.j2`. */
  anyHost?: true;
  /** For a notebook: its cells, each of which is lexed as a file of its own, or nothing if it is not valid JSON. */
  cells?: (text: Buffer, languages: Languages) => Cell[] | undefined;
  /** Stands in for `lex` in a notebook's cell. */
  lexCell?: TargetLexer;
  traits?: Traits;
  /** Whose manifests are asked first about a TODO's condition, such as `[react@>=19]`. */
  ecosystem?: EcosystemName;
  /** Its files are often minified, whatever their names. */
  minifiable?: true;
  lex: TargetLexer;
}
