import type { Lexer } from "../base.js";
import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { C_COMMENTS, rowLexer, SLASH_STAR } from "../row.js";
import { isNotPerl, isSql } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("database");

/** `\"""` is a block string's only escape. */
function skipGraphqlBlockString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance('"""'.length);
  while (lexer.skipPast('"""')) if (!lexer.at('\\"""', lexer.pos - 4)) return;
  lexer.warnUnclosed("string", start);
}

const lexAbapCds = rowLexer({
  lineComments: ["//", "--"],
  blockComments: [SLASH_STAR],
  strings: [{ open: "'", doubled: true }],
});

const lexAl = rowLexer({
  ...C_COMMENTS,
  strings: [
    { open: "'", escape: null, doubled: true },
    { open: "@'", close: "'", escape: null, doubled: true, multiline: true },
    { open: '"', escape: null },
  ],
  // A region's name is free text.
  constructs: { "#region": (lexer) => lexer.skipToLineEnd(), "#endregion": (lexer) => lexer.skipToLineEnd() },
});

export const DATABASE: readonly Language[] = [
  {
    id: "sql",
    name: "SQL",
    extensions: [".sql", ".ddl", ".psql", ".pgsql", ".mysql", ".tsql", ".plsql", ".pks", ".pkb"],
    confirms: { ".mysql": isSql },
    traits: { breakInComment: "space", queryHints: true },
    lex: lazy("lexSql"),
  },
  {
    id: "graphql",
    name: "GraphQL",
    extensions: [".graphql", ".graphqls", ".gql"],
    lex: rowLexer({ lineComments: ["#"], strings: [{ open: '"' }], constructs: { '"""': skipGraphqlBlockString } }),
  },
  { id: "abap", name: "ABAP", extensions: [".abap"], lex: lazy("lexAbap") },
  {
    id: "abap-cds",
    name: "ABAP CDS",
    extensions: [".asddls", ".asddlxs", ".asdcls", ".asbdef", ".acds"],
    lex: lexAbapCds,
  },
  { id: "al", name: "AL", extensions: [".al"], confirms: { ".al": isNotPerl }, lex: lexAl },
  {
    id: "prisma",
    name: "Prisma",
    extensions: [".prisma"],
    lex: rowLexer({ ...C_COMMENTS, strings: [{ open: '"' }] }),
  },
];
