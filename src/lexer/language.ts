import type { Lexer } from "./base.js";
import type { Traits } from "./traits.js";

/** Holds one language's rules, and consumes the base lexer's bytes to their end. */
export type TargetLexer = (lexer: Lexer) => void;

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
  recognizes?: (head: string) => boolean;
  traits?: Traits;
  /** Its files are often minified, whatever their names. */
  minifiable?: true;
  lex: TargetLexer;
}
