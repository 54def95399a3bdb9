import { boundedTest } from "../text/pattern-search.js";
import { Lexer } from "./base.js";
import type { Language } from "./language.js";
import { Selection } from "./selection.js";
import { isTranslatedPage } from "./templates/content-tests.js";
import { unwrap } from "./templates/suffixes.js";
import type { LexResult } from "./tokens.js";

/** How much of a file is looked at to settle its language. */
const HEAD_BYTES = 16_384;

/** Picks a language by extension, then file name, then inner extension, then shebang. */
export class Registry {
  private readonly byId = new Map<string, Language>();
  private readonly byExtension = new Map<string, Language[]>();
  private readonly byFileName = new Map<string, Language>();
  private readonly byInterpreter = new Map<string, Language>();
  private readonly namePatterns: (NamePattern & { language: Language })[] = [];

  constructor(readonly languages: readonly Language[]) {
    for (const language of languages) {
      this.byId.set(language.id, language);
      for (const extension of language.extensions ?? []) {
        this.byExtension.set(extension, [...(this.byExtension.get(extension) ?? []), language]);
      }
      for (const name of language.fileNames ?? []) {
        if (/[*/]/.test(name)) this.namePatterns.push({ ...namePattern(name), language });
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

  /** Whether a path (with `/`) suggests a language, before a look at the content. */
  knows(path: string): boolean {
    if (this.extensionOf(path) !== undefined || this.byName(path)) return true;
    const wrapped = unwrap(path);
    return wrapped !== undefined && this.knows(wrapped.inner);
  }

  /** A file's language, or none if its content does not bear out what its name suggests. */
  pick(path: string, bytes: Buffer): Language | undefined {
    const language = this.settle(path, bytes.toString("latin1", 0, HEAD_BYTES));
    const dialect = language?.dialects?.find(({ applies }) => applies(path, bytes));
    return language && dialect ? { ...language, host: language, lex: dialect.lex } : language;
  }

  /** With `offsets`, only the comments around them come out, and the pass ends after the last of those. */
  lex(bytes: Buffer, language: Language, offsets?: readonly number[]): LexResult {
    return Lexer.lex(bytes, language, { findLanguage: this.find, selection: offsets && new Selection(bytes, offsets) });
  }

  private settle(path: string, head: string): Language | undefined {
    const extension = this.extensionOf(path);
    const named = this.byName(path, head);
    if (extension === undefined) return named ?? this.byInnerName(path, head) ?? this.byShebang(head);

    const candidates = this.byExtension.get(extension) ?? [];
    const language = candidates.find(({ recognizes }) => recognizes?.(head)) ?? defaultOf(candidates);
    if (!language?.anyHost && named?.overridesExtension?.(head)) return named;
    if (language?.confirms?.[extension]?.(head) === false) {
      const interpreted = this.byShebang(head);
      return named ?? (interpreted === language ? undefined : interpreted);
    }
    const host = language?.anyHost && this.hostOf(path.slice(0, -extension.length), head);
    return host ? { ...language, host, traits: { ...host.traits, ...language.traits } } : language;
  }

  /** The longest that is known. */
  private extensionOf(path: string): string | undefined {
    const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      if (this.byExtension.has(name.slice(dot))) return name.slice(dot);
    }
    return undefined;
  }

  /** Without `head`, the name alone decides. */
  private byName(path: string, head?: string): Language | undefined {
    const name = path.slice(path.lastIndexOf("/") + 1);
    const exact = this.byFileName.get(name) ?? this.byFileName.get(name.toLowerCase());
    const lower = path.toLowerCase();
    const pattern = exact
      ? undefined
      : this.namePatterns.find(({ literal, matches }) => lower.includes(literal) && matches(path));
    if (!pattern) return exact;
    return head !== undefined && pattern.language.confirms?.[pattern.name]?.(head) === false
      ? undefined
      : pattern.language;
  }

  private byInnerName(path: string, head: string): Language | undefined {
    const wrapped = unwrap(path);
    if (!wrapped?.lex) return wrapped && this.settle(wrapped.inner, head);
    const host = this.hostOf(wrapped.inner, head);
    return host && { ...host, host, lex: wrapped.lex };
  }

  /** The tags in `page.html.twig` make the page look like another engine's template, whose own host is then meant. */
  private hostOf(innerPath: string, head: string): Language | undefined {
    const inner = isTranslatedPage(innerPath, head) ? undefined : this.settle(innerPath, head);
    return inner?.recognizes && typeof inner.host === "string" ? this.find(inner.host) : inner;
  }

  private byShebang(head: string): Language | undefined {
    const line = /^#!(.{0,254})/.exec(head)?.[1];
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

interface NamePattern {
  name: string;
  /** Its longest part with no `*`, in lower case. Few paths hold it, so few patterns are ever compiled. */
  literal: string;
  matches: (path: string) => boolean;
}

function namePattern(name: string): NamePattern {
  const literal = name.split("*").reduce((longest, part) => (part.length > longest.length ? part : longest));
  let test: NamePattern["matches"] | undefined;
  return { name, literal: literal.toLowerCase(), matches: (path) => (test ??= nameTest(name))(path) };
}

function nameTest(name: string): (path: string) => boolean {
  const escaped = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", "[^/]*");
  return boundedTest(new RegExp(`(?:^|/)${escaped}$`, "i"), name.split("*").length - 1);
}
