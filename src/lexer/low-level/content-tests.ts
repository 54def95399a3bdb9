import { C_COMMENT, comesFirst, signs } from "../signs.js";

const FORTH = signs([/\\(?:G? |$)/, /: \S+\s/, /\( /, /#! .*forth/], [/ ; +\\ /]);
const FSHARP_OR_GLSL = signs([C_COMMENT, /\(\*/, /\[</, /#[a-z]/, /(?:let|open|module|namespace|type|uniform|void) /]);
/** A `!` comment, a comment marker in the first column, or a statement in the seventh. */
const FORTRAN = /^(?:[ \t]*!|[Cc*](?:\W|$)| {6}[a-z])/im;

export function isForth(head: string): boolean {
  return comesFirst(head, FORTH, FSHARP_OR_GLSL) && comesFirst(head, FORTH, FORTRAN);
}
