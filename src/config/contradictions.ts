import { normalizeTag } from "../comments/tags.js";
import { messageOf } from "../errors.js";
import { isKnownEncoding } from "../files/encoding.js";
import { faultOfGlob } from "../files/glob.js";
import { parseSize } from "../files/size.js";
import { BUILT_IN_LANGUAGES } from "../lexer/languages.js";
import type { Config, LanguageDefinition } from "./schema.js";

/** Something that only one owner may have, and who wants it. */
type Claim = readonly [thing: string, owner: string];

/** The first fault in a config that has the right shape, as a sentence. */
export function findContradiction(config: Config): string | undefined {
  return (
    checkTags(config) ??
    checkGlobs(config) ??
    checkSize(config) ??
    checkEncodings(config) ??
    config.languages?.map(checkDefinition).find((problem) => problem !== undefined) ??
    checkLanguageMap(config) ??
    findClash(languageClaims(config))
  );
}

function checkTags({ tags = [] }: Config): string | undefined {
  try {
    const names = tags.map((tag) => normalizeTag(typeof tag === "string" ? tag : tag.name));
    return findClash(names.map((name, index) => [`the tag ${name}`, `"tags[${index}]"`]));
  } catch (error) {
    return `in "tags", ${messageOf(error)}`;
  }
}

function checkGlobs({ exclude = [], encodings = {}, languageMap = {}, languages = [] }: Config): string | undefined {
  const names = languages.flatMap(({ fileNames = [] }) => fileNames);
  const globs = [...exclude, ...Object.keys(encodings), ...Object.keys(languageMap), ...names];
  return globs.map(faultOfGlob).find((fault) => fault !== undefined);
}

function checkSize({ maxFileSize }: Config): string | undefined {
  if (typeof maxFileSize !== "string" || parseSize(maxFileSize) !== undefined) return undefined;
  return `"maxFileSize" must be a size such as "32MiB", not "${maxFileSize}".`;
}

function checkEncodings({ encodings = {} }: Config): string | undefined {
  const unknown = Object.values(encodings).find((name) => !isKnownEncoding(name));
  return (
    unknown && `"encodings" names "${unknown}", which is not a known encoding. Try shift_jis, gbk or windows-1251.`
  );
}

function checkLanguageMap({ languageMap = {}, languages = [] }: Config): string | undefined {
  const ids = [...BUILT_IN_LANGUAGES, ...languages].map(({ id }) => id);
  const unknown = Object.values(languageMap).find((id) => !ids.includes(id));
  return unknown && `"languageMap" names the unknown language "${unknown}". "issue-scan languages" lists the ids.`;
}

function checkDefinition(definition: LanguageDefinition): string | undefined {
  const { id, lineComments = [], blockComments = [], strings = [] } = definition;
  if (lineComments.length + blockComments.length === 0)
    return `the language "${id}" defines no comments. Give it "lineComments" or "blockComments".`;
  const symmetric = blockComments.find(({ open, close, nested }) => nested && open === close);
  if (symmetric)
    return `in the language "${id}", "open" and "close" are both ${symmetric.open}, so it cannot be "nested".`;
  const selfEscaping = strings.find(({ open, close = open, escape = "\\" }) => escape === close);
  if (selfEscaping) {
    return `in the language "${id}", a string's "escape" is also its "close". For a doubled quote, set "doubled".`;
  }
  const clash = findClash([
    ...lineComments.map((open, index): Claim => [`the opener ${open}`, `"lineComments[${index}]"`]),
    ...blockComments.map(({ open }, index): Claim => [`the opener ${open}`, `"blockComments[${index}]"`]),
    ...strings.map(({ open }, index): Claim => [`the opener ${open}`, `"strings[${index}]"`]),
  ]);
  return clash && `in the language "${id}", ${clash}`;
}

/** A user's language may take files from a built-in one, but not its id. */
function languageClaims({ languages = [], languageMap = {} }: Config): Claim[] {
  const ids = [
    ...BUILT_IN_LANGUAGES.map(({ id }): Claim => [`the id "${id}"`, "a built-in language"]),
    ...languages.map(({ id }, index): Claim => [`the id "${id}"`, `"languages[${index}]"`]),
  ];
  const defined = languages.flatMap(({ id, extensions = [], fileNames = [], interpreters = [] }) =>
    [...extensions.map((extension) => `*${extension}`), ...fileNames, ...interpreters.map((name) => `#!${name}`)].map(
      (files): Claim => [files.toLowerCase(), `the language "${id}"`],
    ),
  );
  const mapped = Object.entries(languageMap).map(([glob, id]): Claim => [glob.toLowerCase(), `the language "${id}"`]);
  return [...ids, ...defined, ...mapped];
}

function findClash(claims: readonly Claim[]): string | undefined {
  const owners = new Map<string, string>();
  for (const [thing, owner] of claims) {
    const earlier = owners.get(thing) ?? owner;
    if (earlier !== owner) return `${earlier} and ${owner} both claim ${thing}. Keep one of them.`;
    owners.set(thing, owner);
  }
  return undefined;
}
