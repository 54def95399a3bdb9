import { C_COMMENT, comesFirst, signs, unless } from "../signs.js";

const MATLAB = signs(
  [/[%#]/, /(?:function|classdef|end|endfunction|clc|clear|disp|fprintf)\b/, /\[[\w ,~]+\] ?=/],
  [/[;')\]][ \t]*%(?:[ %]|[A-Z]{2})/, /\s% [A-Z]{2,}[:(]/, /\.\.\.$/, /^\w+ = [^@]/],
);
const OBJECTIVE_C = signs(
  [
    C_COMMENT,
    /# *(?:import|include) *[<"]/,
    /#(?:define|if|ifdef|ifndef|pragma|undef|error|warning)\b/,
    /@(?:interface|implementation|import|protocol|class|end)\b/,
    /[-+] ?\(\w/,
    /(?:static|void|int|typedef|extern|const|char|id|NS\w+) [\w*]/,
  ],
  [/[;{}][ \t]*\/[/*]/, /@"/],
);

export function isMatlab(head: string): boolean {
  return comesFirst(head, MATLAB, OBJECTIVE_C);
}

/** Mercury, M, MUF, Limbo and the Wolfram Language. */
const OTHER_M =
  /^(?::- *\w|%?\w+(?:\([\w,]*\))?[ \t]+;|[ \t]*;|\(\*|: \S|\$(?:include|def)\b|\w+: *module\b|[A-Z]\w*\[)|^\w+\[.{0,200}\] *:=/m;
const FORTRAN_STATEMENT =
  /^[ \t\d]*(?:(?:program|subroutine|function|module|end|integer|real|double|character|logical|common|parameter|call|print|write|include|format|implicit|use|do|if|data|stop)\b|[a-z]\w* *=)/im;
const MATLAB_CODE = /^[ \t]*(?:function|classdef|end|clear|clc|close|format|hold|warning|figure)\b|^[ \t]*\w+ = /m;

export const isObjectiveC = unless(OTHER_M, OBJECTIVE_C);
export const isNotOtherM = unless(OTHER_M, MATLAB_CODE);
export const isNotRebolOrRez = unless(
  /^[ \t]*(?:rebol\s*\[|\/[/*]|#(?:include|import) *[<"]|(?:resource|data|type) '....')/im,
  /<-|^#(?![a-z])|^[\w.:]+(?: *= |\()/m,
);

/** Tables of data, Filebench's workloads and lists of Verilog files have none of these, or something else before them. */
export function isFixedFormFortran(head: string): boolean {
  const isOther = comesFirst(head, /^(?:define \w+ name|set \$|\+\w+\+|-[fvy] |\S+\.s?v$)/m, FORTRAN_STATEMENT);
  return !isOther && (FORTRAN_STATEMENT.test(head) || /^(?:[Cc*] |[ \t]*!)/m.test(head) || head.trim() === "");
}
