import { C_COMMENT, comesFirst, signs, unless } from "../signs.js";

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
const OTHER_CLASS = signs([/[%\\]/, C_COMMENT, /(?:USING|CLASS|Class) /]);

export function isVba(head: string): boolean {
  return comesFirst(head, VBA, OTHER_CLASS);
}

/** FreeBASIC, B4X and the BASICs with line numbers have other comments and strings. */
export const isNotOtherBasic = unless(
  /^[ \t]*(?:\/'|#(?:include|define|macro|lang) |B4[AJRi]=true|\d+ +\S)/m,
  /^(?:Attribute VB_|Option Explicit|(?:Public |Private )?(?:Sub|Function) )/m,
);
export const isNotMysqlView = unless(/^TYPE=VIEW/);
export const isNotVimball = unless(/^UseVimball/m, VBA);
