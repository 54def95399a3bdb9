// JavaScript's engine tries every way to share a text out among wildcards: 10^16 for ten of them and a long name.

/** The most ways that are left to that engine, which is the faster by far when there are few. */
const MAX_WAYS = 3e7;
const MAX_WILDCARDS = 10;

/** A quantifier, a group's opener, a class, an escape or a character. */
const TOKEN = /(?:[*+?]|\{\d,\d\})\??|\(\?[:=!]|\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs;

/** A state of an automaton. */
interface State {
  /** Where in the text the step ends, or -1 if it cannot be taken. Without one, the step reads nothing. */
  step?: (text: string, at: number) => number;
  /** For each place in the text, the last search that was in this state there. */
  visits?: number[];
  next: State[];
}

interface Piece {
  first: State;
  last: State;
}

/**
 * `pattern.test` for a pattern that was made from a glob, in polynomial time. `wildcards` is how many of its parts can
 * match in more than one way, and Infinity if such parts nest. It must have no look-behind or named group.
 */
export function boundedTest(pattern: RegExp, wildcards: number): (text: string) => boolean {
  // There are about (e * length / wildcards) ** wildcards ways, at the most.
  const longest = wildcards > MAX_WILDCARDS ? 0 : (MAX_WAYS ** (1 / wildcards) * Math.max(wildcards, 1)) / Math.E;
  let whole: Piece | undefined;
  return (text) => {
    if (text.length < longest) return pattern.test(text);
    whole ??= readChoice((pattern.source.match(TOKEN) ?? []).reverse(), pattern.flags);
    return reachesEnd(whole, text, pattern.source.startsWith("^(?:") ? [0] : [...Array(text.length + 1).keys()]);
  };
}

let searches = 0;

/** Visits no state twice at one place. */
function reachesEnd({ first, last }: Piece, text: string, places: number[]): boolean {
  const search = ++searches;
  const states = places.map(() => first);
  for (let state = states.pop(); state; state = states.pop()) {
    const at = places.pop() ?? 0;
    const visits = (state.visits ??= []);
    if (visits[at] === search) continue;
    visits[at] = search;
    const end = state.step?.(text, at) ?? at;
    if (end < 0) continue;
    if (state === last) return true;
    for (const next of state.next) {
      states.push(next);
      places.push(end);
    }
  }
  return false;
}

/** Takes tokens off the end of the list, up to and including a `)`. */
function readChoice(tokens: string[], flags: string): Piece {
  const choice: Piece = { first: { next: [] }, last: { next: [] } };
  let tail = choice.first;
  for (let token = tokens.pop(); token !== undefined && token !== ")"; token = tokens.pop()) {
    const piece = token === "|" ? undefined : quantified(readAtom(token, tokens, flags), tokens);
    tail.next.push(piece?.first ?? choice.last);
    tail = piece?.last ?? choice.first;
  }
  tail.next.push(choice.last);
  return choice;
}

function readAtom(token: string, tokens: string[], flags: string): Piece {
  if (token === "(" || token === "(?:") return readChoice(tokens, flags);
  const state: State = { next: [] };
  if (token.startsWith("(")) {
    const ahead = readChoice(tokens, flags);
    let known = { text: "", answers: [] as boolean[] };
    state.step = (text, at) => {
      if (known.text !== text) known = { text, answers: [] };
      return (known.answers[at] ??= reachesEnd(ahead, text, [at])) === (token === "(?=") ? at : -1;
    };
  } else {
    // Globs count only the dots of `.` and `..`, where the longest match is the one that matters.
    const atom = new RegExp(token + (tokens.at(-1)?.match(/^\{\d/) ? (tokens.pop() ?? "") : ""), `${flags}y`);
    state.step = (text, at) => {
      atom.lastIndex = at;
      return atom.test(text) ? atom.lastIndex : -1;
    };
  }
  return { first: state, last: state };
}

function quantified(piece: Piece, tokens: string[]): Piece {
  const quantifier = tokens.at(-1)?.[0] ?? " ";
  if (!"*+?".includes(quantifier)) return piece;
  tokens.pop();
  const last: State = { next: [] };
  piece.last.next.push(last, ...(quantifier === "?" ? [] : [piece.first]));
  return { first: { next: quantifier === "+" ? [piece.first] : [piece.first, last] }, last };
}
