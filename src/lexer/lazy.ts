import { loadBuilt } from "../files/lazy.js";
import type { TargetLexer } from "./language.js";

type Maker = (...args: unknown[]) => TargetLexer;
type ArgumentsOf<Export> = Export extends (...args: infer Args) => TargetLexer ? Args : [];

/** Takes the name of a lexer, or the name and the arguments of a function that makes one. */
type LazyLexer<Lexers> = <Name extends keyof Lexers>(name: Name, ...args: ArgumentsOf<Lexers[Name]>) => TargetLexer;

/**
 * Lets a family's rows name what its `lexers.ts` exports without loading it, as loading every lexer takes longer than
 * the scan of a small file. The build makes a file of each `lexers.ts`, which is loaded at its first use.
 */
export function lazyLexers<Lexers>(family: string): LazyLexer<Lexers> {
  return (name, ...args) => {
    const load = (): TargetLexer => {
      const exported = (loadBuilt(`lexers/${family}.cjs`) as Lexers)[name];
      return args.length === 0 ? (exported as TargetLexer) : (exported as Maker)(...args);
    };
    let lex: TargetLexer | undefined;
    return (lexer) => (lex ??= load())(lexer);
  };
}
