import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("SQL", () => {
  test.each([
    ["a.sql", "doubled quotes and plain backslashes", "SELECT 'it''s --', 'C:\\', \"a--b\" -- a", ["-- a"]],
    ["a.sql", "a backslash that is clearly an escape", "SELECT 'say \\'hi -- there\\'' -- a", ["-- a"]],
    ["a.sql", "E-strings", "SELECT E'\\' --', date'\\' -- a", ["-- a"]],
    ["a.sql", "dollar quotes", "SELECT $1, a$b$, $x$ -- $$ ' $x$ -- a", ["-- a"]],
    [
      "a.sql",
      "a routine's body is code",
      "CREATE FUNCTION f() AS $$ '--' -- a\n$$ LANGUAGE sql; DO $$ /* b */ $$;",
      ["-- a", "/* b */"],
    ],
    [
      "a.sql",
      "a body in another language is text",
      "CREATE FUNCTION f() LANGUAGE plpython3u AS $$ x--1 # it's $$; -- a",
      ["-- a"],
    ],
    ["a.sql", "COPY's rows", "COPY t FROM stdin;\nit's -- x\n\\.\n-- a", ["-- a"]],
    ["a.sql", "psql's echo", "\\echo it's\n-- a", ["-- a"]],
    ["a.sql", "PostgreSQL's operators", "SELECT pg_catalog.f(a # b, ARRAY[x, ']']) -- a", ["-- a"]],
    ["a.sql", "comments that nest", "/* /* */ ' */ x", ["/* /* */ ' */"]],
    ["a.sql", "comments that don't", "/* logs/*.txt */ x /* b */", ["/* logs/*.txt */", "/* b */"]],
    ["a.sql", "MySQL", "INSERT INTO `it's` VALUES ('\\'', \"\\\"#\", 5--1) #a", ["#a"]],
    ["a.sql", "MySQL's delimiters and versioned code", "DELIMITER $$\n/*!50003 SET a = '*/' */$$ -- a", ["-- a"]],
    [
      "a.sql",
      "hashes with no dialect",
      "#it's\nSELECT a #> b #<=# c FROM #t -- a\nWHERE engine = b AND c #> d; # b",
      ["#it's", "-- a", "# b"],
    ],
    ["a.sql", "SQL Server's names", "SELECT [it's -- x], a[1] -- a", ["-- a"]],
    ["a.sql", "Oracle's quotes", "SELECT q'[it's --]', nq'!'!' -- a", ["-- a"]],
    ["a.sql", "SQL*Plus", "REM it's\nPROMPT it's\nCREATE TABLE t (\nrem INT); -- a", ["REM it's", "-- a"]],
    ["a.sql", "dbt", "{# it's #} SELECT 1", ["{# it's #}"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.sql", "\nSELECT 'a", "2: string is never closed"],
    ["a.sql", "SELECT $a$ $$", "1: string is never closed"],
    ["a.sql", "/* a", "1: block comment is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});

describe("ABAP and AL", () => {
  test.each([
    ["a.abap", "stars and quotes", "* a\n x = 2 * '\"''' && `\"`. \" b", ["* a", '" b']],
    ["a.abap", "templates", 'x = |"\\|{ f( \'}\' ) " a\n }|. " b', ['" a', '" b']],
    ["a.asddls", "three kinds of comment", "'--' /* a */ -- b\n// c", ["/* a */", "-- b", "// c"]],
    ["a.al", "names and regions", "#region it's\n\"a//'\" := '\\'; // a", ["// a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });
});
