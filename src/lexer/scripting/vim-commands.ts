import { WordTable } from "../constructs/word-table.js";

/** Spells out Vim's notation for a command that may be cut short: `fu[nction]` is `fu`, `fun` and so on. */
function spellings(commands: string): string {
  return commands.replace(/(\w+)\[(\w+)\]/g, (_, required: string, optional: string) =>
    Array.from({ length: optional.length + 1 }, (_, length) => required + optional.slice(0, length)).join(" "),
  );
}

/** Commands, by how they read their arguments. */
const COMMANDS = {
  /** Another command follows. */
  modifier: `abo[veleft] bel[owright] bo[tright] export keepa[lt] keepj[umps] keepp[atterns] lefta[bove] noa[utocmd]
    rightb[elow] sil[ent] to[pleft] uns[ilent] verb[ose] vert[ical] static public argdo bufdo tabdo windo`,
  /** An expression, after which a double quote opens a comment. */
  expression: "cal[l] elsei[f] ev[al] for if retu[rn] th[row] unl[et] wh[ile]",
  /** An expression or a heredoc. */
  assignment: "cons[t] final let var",
  /** Any number of expressions, or a command for later. */
  unknown: "au[tocmd] com[mand] ec[ho] echoe[rr] echom[sg] echon exe[cute]",
  /** Keys up to a bar, with no comment. */
  keys: `map nm[ap] vm[ap] xm[ap] smap om[ap] im[ap] lm[ap] cm[ap] tma[p] no[remap] nn[oremap] vn[oremap] xn[oremap]
    snor[emap] ono[remap] ino[remap] ln[oremap] cno[remap] tno[remap] unm[ap] nun[map] vu[nmap] xu[nmap] ou[nmap]
    iu[nmap] cu[nmap] ab[breviate] ia[bbrev] ca[bbrev] norea[bbrev] inorea[bbrev] cnorea[bbrev] me[nu] am[enu] an[oremenu]
    nme[nu] vme[nu] ome[nu] ime[nu] cme[nu] tm[enu] noreme[nu] nnoreme[nu] vnoreme[nu] onoreme[nu] inoreme[nu]
    cnoreme[nu] tln[oremenu] tlm[enu] snoreme[nu] xnoreme[nu] sme[nu] xme[nu] menut[ranslate]`,
  /** The rest of the line, with no comment. */
  text: "norm[al] ter[minal]",
  /** Patterns between delimiters of the writer's choice, among other arguments. */
  syntax: "sy[ntax]",
  match: "mat[ch]",
  pattern: "cat[ch] g[lobal] v[global] vim[grep] lv[imgrep] sor[t]",
  substitution: "s[ubstitute]",
  /** Lines of text, up to one with only a dot. */
  lines: "a[ppend] i[nsert]",
  keymap: "loadk[eymap]",
  /** Code in the language with this id. */
  python: "py[thon] py3 python3 pyx pythonx",
  ruby: "rub[y]",
  perl: "pe[rl]",
  lua: "lua",
  tcl: "tc[l]",
  scheme: "mz[scheme]",
  vim9script: "vim9s[cript]",
  def: "def",
  function: "fu[nction]",
  endFunction: "enddef endf[unction]",
};

export type VimCommand = keyof typeof COMMANDS;

export function vimCommands(): WordTable<VimCommand> {
  const spelt = { ...COMMANDS };
  for (const kind of Object.keys(spelt) as VimCommand[]) spelt[kind] = spellings(spelt[kind]);
  return new WordTable(spelt);
}
