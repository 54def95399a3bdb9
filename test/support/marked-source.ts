// Table tests whose sources carry their own answer: each comment stands between « and ».
import { expect, test } from "vitest";
import { lex } from "./lexing.js";

function check(fileName, marked, warnings) {
  const comments = [...marked.matchAll(/«(.*?)»/gs)].map((match) => match[1]);
  expect(lex(fileName, marked.replace(/[«»]/g, ""))).toEqual({ comments, warnings });
}

/** Rows are [title, marked source]. None may give a warning. */
export function marksItsComments(fileName, rows) {
  test.each(rows)("%s", (_title, marked) => check(fileName, marked, []));
}

/** Rows are [title, marked source, its one warning]. */
export function warnsOf(fileName, rows) {
  test.each(rows)("warns of %s", (_title, marked, warning) => check(fileName, marked, [warning]));
}
