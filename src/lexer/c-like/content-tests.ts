import { comesFirst, signs, VERILOG } from "../signs.js";

const V = signs([
  /(?:pub )?(?:fn [\w(]|(?:struct|enum|interface) [\w.]+ \{)/,
  /module main$/,
  /import [a-z][\w.]*(?:$| \{| as )/,
  /(?:mut )?\w+ := /,
  /(?:pub )?const (?:\(|\w+ = )/,
  /println\(/,
]);

export function isV(head: string): boolean {
  return comesFirst(head, V, VERILOG);
}
