import { expect, test } from "vitest";
import { BUILT_IN_LANGUAGES } from "../../src/lexer/languages.js";
import { languageOf } from "../support/lexing.js";

test.each([
  ["src/a.py", "", "python"],
  ["UPPER.PY", "", "python"],
  ["a.test.go", "", "go"],
  ["Makefile", "", "makefile"],
  ["build/Dockerfile.dev", "", "dockerfile"],
  ["Dockerfile.md", "", "markdown"],
  ["a.py", "#!/bin/sh\n", "python"],
  ["deploy", "#!/usr/bin/env python3.12\n", "python"],
  ["deploy", "#!/usr/bin/env -S A=1 node --no-warnings\n", "javascript"],
  ["deploy.cgi-bin", "#! /bin/bash -e\n", "shell"],
  ["deploy", "#!/usr/bin/unheard-of\n", undefined],
  ["BUILD", "", "starlark"],
  ["build", "#!/bin/sh\n", "shell"],
  ["notes.txt", "", undefined],
])("%s with %j is %s", (name, source, id) => {
  expect(languageOf(name, source)?.id).toBe(id);
});

function ownersBy(keysOf) {
  const owners = new Map();
  for (const language of BUILT_IN_LANGUAGES) {
    for (const key of keysOf(language) ?? []) owners.set(key, [...(owners.get(key) ?? []), language]);
  }
  return [...owners].filter(([, languages]) => languages.length > 1);
}

test("no id, file name or interpreter has two languages", () => {
  expect(ownersBy(({ id }) => [id]).map(([id]) => id)).toEqual([]);
  expect(ownersBy(({ fileNames }) => fileNames).map(([name]) => name)).toEqual([]);
  expect(ownersBy(({ interpreters }) => interpreters).map(([name]) => name)).toEqual([]);
});

test("a shared extension has exactly one default language", () => {
  const unsettled = ownersBy(({ extensions }) => extensions).filter(
    ([, languages]) => languages.filter(({ recognizes }) => !recognizes).length !== 1,
  );
  expect(unsettled.map(([extension]) => extension)).toEqual([]);
});
