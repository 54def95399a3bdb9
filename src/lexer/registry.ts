import { Lexer } from "./base.js";
import type { Language } from "./language.js";
import { Selection } from "./selection.js";
import type { LexResult } from "./tokens.js";

/** How much of a file is looked at to settle its language. */
const HEAD_BYTES = 16_384;

/** Picks a language by extension, then file name, then shebang. */
export class Registry {
  private readonly byId = new Map<string, Language>();
  private readonly byExtension = new Map<string, Language[]>();
  private readonly byFileName = new Map<string, Language>();
  private readonly byInterpreter = new Map<string, Language>();
  private readonly namePatterns: { pattern: RegExp; language: Language }[] = [];

  constructor(readonly languages: readonly Language[]) {
    for (const language of languages) {
      this.byId.set(language.id, language);
      for (const extension of language.extensions ?? []) {
        this.byExtension.set(extension, [...(this.byExtension.get(extension) ?? []), language]);
      }
      for (const name of language.fileNames ?? []) {
        if (/[*/]/.test(name)) this.namePatterns.push({ pattern: namePattern(name), language });
        // A name in capitals is matched as it is written: `BUILD` is Starlark, but `build` is anyone's script.
        else this.byFileName.set(name === name.toUpperCase() ? name : name.toLowerCase(), language);
      }
      for (const interpreter of language.interpreters ?? []) this.byInterpreter.set(interpreter, language);
    }
  }

  /** Finds a language by its id, or by an extension without the dot. */
  readonly find = (name: string): Language | undefined => {
    const key = name.toLowerCase();
    return this.byId.get(key) ?? defaultOf(this.byExtension.get(`.${key}`) ?? []);
  };

  /** The languages that a path (with `/`) could be in, before a look at the content. */
  candidatesFor(path: string): readonly Language[] {
    const written = path.slice(path.lastIndexOf("/") + 1);
    const name = written.toLowerCase();
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const languages = this.byExtension.get(name.slice(dot));
      if (languages) return languages;
    }
    const named =
      this.byFileName.get(written) ??
      this.byFileName.get(name) ??
      this.namePatterns.find(({ pattern }) => pattern.test(path))?.language;
    return named ? [named] : [];
  }

  /** Chooses among `candidatesFor`'s answer by the content; with no candidates, by the shebang. */
  settle(candidates: readonly Language[], bytes: Buffer): Language | undefined {
    if (candidates.length === 0) return this.byShebang(bytes);
    if (candidates.length === 1) return candidates[0];
    const head = bytes.toString("latin1", 0, HEAD_BYTES);
    return candidates.find((language) => language.recognizes?.(head)) ?? defaultOf(candidates);
  }

  /** With `offsets`, only the comments around them come out, and the pass ends after the last of those. */
  lex(bytes: Buffer, language: Language, offsets?: readonly number[]): LexResult {
    return Lexer.lex(bytes, language, { findLanguage: this.find, selection: offsets && new Selection(bytes, offsets) });
  }

  private byShebang(bytes: Buffer): Language | undefined {
    const line = /^#!(.*)/.exec(bytes.toString("latin1", 0, 256))?.[1];
    // Any word may be the interpreter: `env -S VAR=1 node`, `busybox sh`, `pipenv run python`.
    for (const word of line?.trim().split(/\s+/) ?? []) {
      const program = word.slice(word.lastIndexOf("/") + 1);
      const language = this.byInterpreter.get(program) ?? this.byInterpreter.get(program.replace(/-?[\d.]+\w?$/, ""));
      if (language) return language;
    }
    return undefined;
  }
}

function defaultOf(languages: readonly Language[]): Language | undefined {
  return languages.find(({ recognizes }) => !recognizes) ?? languages[0];
}

function namePattern(name: string): RegExp {
  const escaped = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", "[^/]*");
  return new RegExp(`(?:^|/)${escaped}$`, "i");
}
