// Parsed manifests, in which any part may be missing or of another type.
import { toml, yaml } from "./libraries.js";

const MAX_YAML_DEPTH = 100;

export const parseJson = (text: string): unknown => requireTable(JSON.parse(text));
export const parseToml = (text: string): unknown => toml().parse(text, { integersAsBigInt: "asNeeded" });

export function parseYaml(text: string): unknown {
  requireShallow(text);
  // Every value stays a string, so that `1.10` is not `1.1`. The check for repeated keys takes quadratic time.
  return yaml().parse(text, { schema: "failsafe", uniqueKeys: false, logLevel: "error" });
}

/** The library builds values by recursion, and near the end of the stack V8 may abort where it should throw. */
function requireShallow(text: string): void {
  const { Lexer, Parser } = yaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > MAX_YAML_DEPTH) throw new Error(`it is nested more than ${MAX_YAML_DEPTH} deep`);
  }
}

function requireTable(data: unknown): unknown {
  if (!isTable(data)) throw new Error("it holds no object");
  return data;
}

function isTable(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}

export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "string" ? value : undefined;
}

export function entriesAt(data: unknown, ...keys: string[]): [string, unknown][] {
  const value = valueAt(data, ...keys);
  return isTable(value) ? Object.entries(value) : [];
}

/** A lone value counts as a list of one. */
export function listAt(data: unknown, ...keys: string[]): unknown[] {
  return [valueAt(data, ...keys) ?? []].flat();
}

export function textsAt(data: unknown, ...keys: string[]): string[] {
  return listAt(data, ...keys).filter((item) => typeof item === "string");
}
