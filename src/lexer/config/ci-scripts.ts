// GitHub's workflows and GitLab's pipelines: YAML with scripts in some of its `|` scalars.
import type { Lexer } from "../base.js";
import { findCloser } from "../constructs/closer.js";
import { languageRunBy, lexDedented } from "../constructs/script.js";
import { embedded, type TagRole, templateLexer } from "../constructs/template.js";
import type { TargetLexer } from "../language.js";
import type { Span } from "../tokens.js";
import { lexYaml } from "./yaml.js";

/** A key of a mapping, or an item of a list. */
interface Entry {
  key: string;
  column: number;
  parent: Entry | undefined;
  /** The entries of a mapping below it. */
  keys: Map<string, Entry>;
  /** Its scalar as written, or those of its items. */
  text: string;
}

interface Literal extends Span {
  indent: number;
  entry: Entry;
}

const ITEM = "-";
/** Scripts lie no deeper than this. */
const MAX_DEPTH = 6;
/** Enough of a value to tell a shell or a runner by. */
const MAX_TEXT = 200;

const WORKFLOW_SCRIPT = /^(?:jobs\n.+|runs)\nsteps\n-\nrun$/;
const PIPELINE_SCRIPT = /^(?!variables\n)(?:.+\n)?(?:(?:before_|after_)?script|hooks\npre_get_sources_script)(?:\n-)*$/;

const WINDOWS_RUNNER = /^(?!.*\$\{\{).*windows/i;
/** A step's `if` that names Windows, with no negation or alternative. */
const ONLY_ON_WINDOWS = /^(?!.*(?:!|\|\||false)).*['"]windows/i;

export function lexWorkflow(lexer: Lexer): void {
  lexWithScripts(lexer, (entry) => {
    const language = WORKFLOW_SCRIPT.test(pathOf(entry)) ? shellOf(entry.parent) : undefined;
    return language === undefined
      ? undefined
      : templateLexer({ host: embedded(language), tags: { "${{": skipExpression } });
  });
}

export function lexPipeline(lexer: Lexer): void {
  lexWithScripts(lexer, (entry) => (PIPELINE_SCRIPT.test(pathOf(entry)) ? embedded("shell") : undefined));
}

function shellOf(step: Entry | undefined): string | undefined {
  const job = step?.parent?.parent;
  const defaults = [job, job?.parent?.parent].map((scope) => entryAt(scope, "defaults", "run", "shell"));
  const shell = (entryAt(step, "shell") ?? defaults[0] ?? defaults[1])?.text;
  if (shell !== undefined) return languageRunBy(shell) ?? (shell.startsWith("${{") ? "shell" : undefined);
  const [runner = "", condition = ""] = [entryAt(job, "runs-on")?.text, entryAt(step, "if")?.text];
  return WINDOWS_RUNNER.test(runner) || ONLY_ON_WINDOWS.test(condition) ? "powershell" : "shell";
}

/** The runner fills in `${{ … }}` before the shell sees the script. */
function skipExpression(lexer: Lexer): TagRole {
  const closer = findCloser(lexer, "${{", "}}");
  lexer.pos = closer < 0 ? lexer.pos + 1 : closer + "}}".length;
  return closer < 0 ? "text" : "value";
}

/** A step may name its shell after its script, so all the YAML is read first. */
function lexWithScripts(lexer: Lexer, lexerFor: (entry: Entry) => TargetLexer | undefined): void {
  const origin = lexer.pos;
  const literals: Literal[] = [];
  const found = [lexer.lexApart(lexer.bytes.subarray(origin), (yaml) => readEntries(yaml, literals))];
  for (const { start, end, indent, entry } of literals) {
    const lex = lexerFor(entry);
    if (lex) found.push(lexDedented(lexer, { start: origin + start, end: origin + end }, indent, lex));
  }
  for (const comment of found.flat().sort((a, b) => a.start - b.start)) lexer.adopt(comment);
  lexer.pos = lexer.end;
}

function readEntries(lexer: Lexer, literals: Literal[]): void {
  let current: Entry = { key: "", column: -1, parent: undefined, keys: new Map(), text: "" };
  lexYaml(lexer, {
    entry(column, written) {
      const key = unquoted(written);
      // A list may stand in the column of its own key.
      const holdsIt = (outer: Entry): boolean =>
        outer.column < column || (outer.column === column && key === ITEM && outer.key !== ITEM);
      while (current.parent && !holdsIt(current)) current = current.parent;
      const entry: Entry = { key, column, parent: current, keys: new Map(), text: "" };
      current.keys.set(key, entry);
      current = entry;
    },
    value({ start, end }) {
      const owner = current.key === ITEM ? (current.parent ?? current) : current;
      owner.text = (owner.text + unquoted(lexer.text(start, end))).slice(0, MAX_TEXT);
    },
    literal: (span, indent) => literals.push({ ...span, indent, entry: current }),
  });
}

function unquoted(written: string): string {
  return written.trim().replace(/^["']|["']$/g, "");
}

/** The keys from the root down, each on a line. Empty for an entry that lies too deep. */
function pathOf(entry: Entry): string {
  const keys: string[] = [];
  for (let at = entry; at.parent; at = at.parent) if (keys.unshift(at.key) > MAX_DEPTH) return "";
  return keys.join("\n");
}

function entryAt(from: Entry | undefined, ...keys: string[]): Entry | undefined {
  return keys.reduce((entry, key) => entry?.keys.get(key), from);
}
