// Finds issue numbers in text that may be in any language or none, so it cannot lean on the comment grammar.
import { escapeForRegExp } from "../../comments/patterns.js";
import type { TargetRepository } from "../target-repository.js";

export interface NumberInText {
  number: number;
  /** In UTF-16 units. */
  index: number;
  /** It follows something like a tag, as in `HACK(#12)`. Otherwise it may be prose, or a colour. */
  isTagged: boolean;
}

const LEAD_LENGTH = 200;
const REPO_BEFORE = /([\w.-]+\/[\w.-]+)$/;
const TAG_BEFORE = /(?:(?:\w|\b[A-Z]{2,} +)\((?:[^()\n]*[,\s])?|\b[A-Z]{2,}:? +|[Ii]ssue URL: *)[^\s(),]*$/;

/** Returns a function that finds what may refer to a wanted issue of `target`: `#12`, `GH-12`, a URL, or `TODO(12)`. */
export function numberFinder(
  wanted: ReadonlySet<number>,
  tags: readonly string[],
  target: TargetRepository,
): (text: string) => Generator<NumberInText> {
  const loose = String.raw`(?:${tags.map(escapeForRegExp).join("|")}) ?\((?:[^()\n]{0,80}, *)?(?:issue ?|bug ?)?(?=\d+ *[,)])`;
  const pattern = new RegExp(String.raw`(?:(?<!&)#|GH-|/issues/|(${loose}))([1-9]\d{0,9})(?!\w)`, "gi");
  return function* (text) {
    for (const { 1: looseLead, 2: digits, index } of text.matchAll(pattern)) {
      if (!wanted.has(Number(digits))) continue;
      const lead = text.slice(Math.max(index - LEAD_LENGTH, 0), index);
      const repo = looseLead === undefined ? repoBefore(lead) : null;
      if (repo !== null && !target.holds({ repo, host: null })) continue;
      const isTagged = target.holds({ repo, host: null }) && (looseLead !== undefined || TAG_BEFORE.test(lead));
      yield { number: Number(digits), index, isTagged };
    }
  };
}

function repoBefore(lead: string): string | null {
  return /[\w.-]$/.test(lead) ? (REPO_BEFORE.exec(lead)?.[1] ?? null) : null;
}
