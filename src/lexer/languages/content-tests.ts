// Which language a file with a shared extension is in. The first sign of either side decides, because a later one may
// be inside a string or a comment. Unbounded patterns are anchored to a line's start, which keeps the search linear.

/** Makes a pattern that matches any of `starts` at the beginning of a line, or any of `anywhere`. */
function signs(starts: readonly RegExp[], anywhere: readonly RegExp[] = []): RegExp {
  const atLineStart = `^[ \\t]*(?:${starts.map(({ source }) => source).join("|")})`;
  return new RegExp([atLineStart, ...anywhere.map(({ source }) => source)].join("|"), "m");
}

function comesFirst(head: string, ours: RegExp, theirs: RegExp): boolean {
  const ourOffset = head.search(ours);
  if (ourOffset < 0) return false;
  const theirOffset = head.search(theirs);
  return theirOffset < 0 || ourOffset < theirOffset;
}

const C_COMMENT = /\/[/*]/;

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

const PROLOG = signs(
  [/%(?![\w$]+ *=|[${])/, /\/\*/, /[:?]-/, /#!.*\b(?:swipl|gprolog|yap)\b/],
  [/^[a-z]\w*(?:\(.*\))? *(?::-|-->)/, /^[a-z]\w*\(.*\)\.(?:$|[ \t]+(?:%|\/\*))/],
);
const PERL = signs([/#(?!!.*\b(?:swipl|gprolog|yap)\b)/, /(?:use|package|my|our|sub|require|print) [^:]/, /[$@=]\w/]);

export function isProlog(head: string): boolean {
  return comesFirst(head, PROLOG, PERL);
}

const VERILOG = signs([
  /`\w/,
  /module\s+[\w$\\]+\s*(?:[(;]|#\s*\()/,
  /(?:endmodule|input|output|wire|reg|always|assign|parameter|localparam|primitive)\b/,
]);
const VERILOG_OR_C_COMMENT = signs([C_COMMENT], [VERILOG]);
const COQ = signs([
  /(?:Require|From|Import|Export|Theorem|Lemma|Definition|Inductive|Fixpoint|Section|Module|Notation|Ltac) /,
  /(?:Example|Axiom|Record|Class|Instance|Variable|Parameter|Check|Compute|Goal|Declare|Set|Open|Local) /,
  /(?:Proof|Qed)\./,
]);
const V = signs([
  /(?:pub )?(?:fn [\w(]|(?:struct|enum|interface) [\w.]+ \{)/,
  /module main$/,
  /import [a-z][\w.]*(?:$| \{| as )/,
  /(?:mut )?\w+ := /,
  /(?:pub )?const (?:\(|\w+ = )/,
  /println\(/,
]);

/** `(*` opens an attribute in Verilog, so it counts only in a file with no sign of that. */
export function isCoq(head: string): boolean {
  return head.trimStart().startsWith("(*")
    ? COQ.test(head) || !VERILOG.test(head)
    : comesFirst(head, COQ, VERILOG_OR_C_COMMENT);
}

export function isV(head: string): boolean {
  return comesFirst(head, V, VERILOG);
}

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

const FORTH = signs([/\\(?:G? |$)/, /: \S+\s/, /\( /, /#! .*forth/], [/ ; +\\ /]);
const FSHARP_OR_GLSL = signs([C_COMMENT, /\(\*/, /\[</, /#[a-z]/, /(?:let|open|module|namespace|type|uniform|void) /]);
/** A `!` comment, a comment marker in the first column, or a statement in the seventh. */
const FORTRAN = /^(?:[ \t]*!|[Cc*](?:\W|$)| {6}[a-z])/im;

export function isForth(head: string): boolean {
  return comesFirst(head, FORTH, FSHARP_OR_GLSL) && comesFirst(head, FORTH, FORTRAN);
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
