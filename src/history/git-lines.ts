import { lineStartsOf } from "../comments/positions.js";
import { originalOffsets, type Source } from "../files/source.js";

/**
 * The number that git gives each of the ascending `lines`. Git ends a line at every byte 0x0A and nowhere else: it sees
 * extra lines inside UTF-16 characters, and none at a lone CR. A line that git joins to another has no number.
 */
export function gitLineNumbers(source: Source, lines: readonly number[]): (number | undefined)[] {
  if (source.text === source.original) return [...lines];
  const starts = originalOffsets(source, lineStartsOf(source.text));
  const gitStarts = lineStartsOf(source.original);
  let passed = 0;
  const numbers = starts.map((start) => {
    while ((gitStarts[passed] ?? Infinity) <= start) passed++;
    return passed;
  });
  return lines.map((line) => {
    const number = numbers[line - 1];
    return number === numbers[line - 2] || number === numbers[line] ? undefined : number;
  });
}
