import { originalOffsets, type Source } from "../files/source.js";
import { NEWLINE } from "../lexer/bytes.js";

/**
 * The number that git gives each of the ascending `lines`. Git ends a line at every byte 0x0A and nowhere else: it sees
 * extra lines inside UTF-16 characters, and none at a lone CR. A line that git joins to another has no number.
 */
export function gitLineNumbers(source: Source, lines: readonly number[]): (number | undefined)[] {
  if (source.text === source.original) return [...lines];
  const starts = originalOffsets(source, lineStarts(source.text));
  const gitStarts = lineStarts(source.original);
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

function lineStarts(bytes: Buffer): number[] {
  const starts = [0];
  for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, end + 1)) starts.push(end + 1);
  return starts;
}
