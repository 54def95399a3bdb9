import { resolve } from "node:path";
import { CommentBuilder } from "../comments/builder.js";
import { Positions } from "../comments/positions.js";
import { findSilenceMarks } from "../comments/silence.js";
import type { LocatedTodo, Warning } from "../comments/todo.js";
import { globLookup } from "../files/glob.js";
import { relativePath } from "../files/paths.js";
import { decode, type Source } from "../files/source.js";
import type { Language } from "../lexer/language.js";
import { BUILT_IN_LANGUAGES } from "../lexer/languages.js";
import { Registry } from "../lexer/registry.js";
import type { Comment, LexWarning } from "../lexer/tokens.js";
import type { Leads } from "./candidates.js";
import { type ParsedCell, withCells } from "./notebook.js";
import { foldersAbove, type ScanSettings, tagsIn } from "./settings.js";
import { defineLanguage } from "./user-languages.js";

/** One file's text and all that was found in it. Spans are offsets into `source.text`. */
export interface ParsedFile {
  /** Relative to the current folder. */
  path: string;
  source: Source;
  language: Language;
  comments: Comment[];
  todos: LocatedTodo[];
  /** TODOs that no command lists or files. An issue that one of them has is not closed. */
  silenced: LocatedTodo[];
  warnings: Warning[];
  /** False if the lexer warned, in which case the spans may not be what the language's own parser would see. */
  lexedCleanly: boolean;
  /** For a notebook, its cells that hold a tag. */
  cells?: ParsedCell[];
  /** Whether this is one of those, and `source` the cell's own text. */
  isCell?: true;
}

/** Why a file has no TODOs to give. */
export type Unparsed = "binary" | "unknown";

/** Takes one file from bytes to TODOs. Does no I/O. */
export class FileParser {
  readonly registry: Registry;
  private readonly ownLanguages: Registry;
  /** The current folder from the root, ready to go before a path: some languages go by the folders above a file. */
  private readonly folder: string;
  /** By the innermost folder with a config of its own, if there is one. */
  private readonly builders = new Map<string | undefined, CommentBuilder>();
  private readonly mappedLanguage: (path: string) => string | undefined;
  private readonly configuredEncoding: (path: string) => string | undefined;

  constructor(readonly settings: ScanSettings) {
    const own = settings.languages.map(defineLanguage);
    this.ownLanguages = new Registry(own);
    this.registry = new Registry([...BUILT_IN_LANGUAGES, ...own]);
    this.folder = settings.cwd === settings.root ? "" : `${relativePath(settings.root, settings.cwd)}/`;
    this.mappedLanguage = this.lookupFromRoot(settings.languageMap);
    this.configuredEncoding = this.lookupFromRoot(settings.encodings);
  }

  /** Lexes the whole file. */
  parse(path: string, bytes: Buffer): ParsedFile | Unparsed {
    const source = this.decode(path, bytes);
    if (!source) return "binary";
    const language = this.languageOf(path, source);
    return language ? this.parseAs(path, source, language) : "unknown";
  }

  /** With `leads`, only the comments around them are kept and lexing ends after the last. */
  parseAs(path: string, source: Source, language: Language, leads?: Leads): ParsedFile {
    const silenceMarks = findSilenceMarks(source.text);
    const offsets = leads && [...leads.offsets, ...silenceMarks].sort((a, b) => a - b);
    const lexed = this.registry.lex(source.text, language, offsets);
    const built = this.builderFor(path).build({
      path,
      language: language.id,
      text: source.text,
      comments: lexed.comments,
      silenceMarks,
      countLineBreaks: leads?.countLineBreaks,
    });
    const file: ParsedFile = {
      path,
      source,
      language,
      comments: lexed.comments,
      todos: built.todos,
      silenced: built.silenced,
      warnings: locate([...lexed.warnings.map(withAdvice), ...built.warnings], path, source.text),
      lexedCleanly: lexed.warnings.length === 0,
    };
    return language.cells ? withCells(this, file, language.cells(source.text, this.registry)) : file;
  }

  decode(path: string, bytes: Buffer): Source | undefined {
    return decode(bytes, this.configuredEncoding(path));
  }

  /** Whether the path alone suggests a language. */
  knows(path: string): boolean {
    return this.mappedLanguage(path) !== undefined || this.registry.knows(this.folder + path);
  }

  /** The config's map comes first, then the user's own languages, then the built-in ones. */
  languageOf(path: string, { text }: Source): Language | undefined {
    const id = this.mappedLanguage(path);
    const mapped = id === undefined ? undefined : this.registry.find(id);
    const full = this.folder + path;
    return mapped ?? (this.ownLanguages.knows(full) ? this.ownLanguages : this.registry).pick(full, text);
  }

  private builderFor(path: string): CommentBuilder {
    const { settings } = this;
    const folders = settings.folders.length > 0 ? foldersAbove(path, settings) : [];
    const key = folders.at(-1)?.path;
    const builder = this.builders.get(key) ?? new CommentBuilder({ ...settings, tags: tagsIn(settings, folders) });
    this.builders.set(key, builder);
    return builder;
  }

  private lookupFromRoot(table: Readonly<Record<string, string>>): (path: string) => string | undefined {
    if (Object.keys(table).length === 0) return () => undefined;
    const { cwd, root } = this.settings;
    const lookup = globLookup(table);
    return (path) => lookup(relativePath(root, resolve(cwd, path)));
  }
}

/** Once for a file is enough: its first fault is often the cause of the rest. */
function withAdvice(warning: LexWarning, index: number): LexWarning {
  const advice = 'Correct the file, or name its language under "languageMap" in the config';
  return index === 0 ? { ...warning, message: `${warning.message}. ${advice}` } : warning;
}

function locate(warnings: LexWarning[], path: string, text: Buffer): Warning[] {
  const positions = new Positions(text);
  return warnings
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, message }) => ({ path, line: positions.at(offset).line, message }));
}
