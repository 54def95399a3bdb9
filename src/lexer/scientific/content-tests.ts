import { C_COMMENT, comesFirst, signs } from "../signs.js";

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
