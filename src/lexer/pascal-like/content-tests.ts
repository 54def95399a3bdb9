import { comesFirst, signs } from "../signs.js";

const PASCAL =
  /^[ \t]*(?:\{|\(\*|\/\/|(?:unit|program|library|uses|procedure) +[a-z_]|(?:begin|var|const|type|interface)[ \t]*$|begin |writeln\b|\w+ := |function \w+(?:\(\w|: |;))/im;
const PUPPET = signs([
  /#/,
  /\/\*/,
  /(?:class|define|node|include|plan|if|case) /,
  /\$\w/,
  /@{0,2}[\w:]+ \{ *['"$[]/,
  /type [\w:]+ =/,
]);

export function isPascal(head: string): boolean {
  return comesFirst(head, PASCAL, PUPPET);
}

const VBA = signs([
  /'/,
  /VERSION \d/,
  /Attribute VB_/,
  /Option (?:Explicit|Compare|Base)/,
  /(?:Public|Private|Sub|Dim) /,
]);
const TEX = signs([/[%\\]/]);

export function isVba(head: string): boolean {
  return comesFirst(head, VBA, TEX);
}
