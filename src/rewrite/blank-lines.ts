// The blank lines around a comment that goes. Formatters reject doubled ones, and those at the edge of a block or file.
import { NEWLINE } from "../lexer/bytes.js";
import { indentOf } from "../text/indent.js";
import { type Cut, leaveEmptyLine, removeLines } from "./cut.js";
import { hasKeepIndicator, isContinued } from "./guards/lines.js";
import { isBlank, lineAbove, lineBelow, nearLines, type Site, takesItsLines } from "./site.js";

const BLOCK_OPENER =
  /(?:[{([:>|]|\b(?:do|then|else|begin))\s*(?:(?:\/\/|#)\s.*)?$|^\s*(?:def|class|module|if|elsif|unless|when|rescue)\b/;
const BLOCK_CLOSER = /^\s*(?:[)\]}]|<\/|(?:end|fi|done|esac)\b)/;
const COMMENT_LINE = /^\s*(?:\/[/*]|\*[\s/]|#(?!\w)|--|;)/;
/** Each matches up to the second column. */
const FIELD_NAME = /^\t+\w+(?:, \w+)* +(?=[^\s/])/;
const KEY = /^\t+[^\s:]+: +(?=\S.*,(?: +\/\/.*)?$)/;

/** Widens a cut of whole lines to the blank lines that only set those lines apart. */
export function withSpareBlankLines(site: Site, cut: Cut): Cut {
  const { draft } = site;
  const [edit] = cut;
  if (!edit || !takesItsLines(site)) return cut;
  if (site.traits.alignsFields && partsAlignedFields(site)) return leaveEmptyLine(site);
  const lines = { start: edit.start, end: draft.byteAt(edit.end - 1) === NEWLINE ? edit.end - 1 : edit.end };
  const above = nearLines(draft.linesAbove(lines.start), isBlank);
  const below = nearLines(draft.linesBelow(lines.end), isBlank);
  const [blankAbove, blankBelow] = [above.passed.length, below.passed.length];
  // Of two gaps the wider stays, because a formatter may demand it, as black does before a function.
  if (blankBelow === 0) return removeLines(draft, lines, endsBlock(site, above.stop, below.stop) ? blankAbove : 0, 0);
  if (blankAbove === 0) return removeLines(draft, lines, 0, startsBlock(site, above.stop, below.stop) ? blankBelow : 0);
  return removeLines(draft, lines, 0, Math.min(blankAbove, blankBelow));
}

/** Without the comment, gofmt would align the fields above it with those below. An empty line keeps them apart as well. */
function partsAlignedFields(site: Site): boolean {
  const opener = lineAbove(site, (line) => !isBlank(line) && indentOf(line) < site.lead.length) ?? "";
  const name = /\bstruct \{$|^\s*(?:const|var) \($/.test(opener) ? FIELD_NAME : KEY;
  const [above, below] = [lineAbove(site), lineBelow(site)].map((line = "") =>
    indentOf(line) === site.lead.length ? name.exec(line)?.[0].length : undefined,
  );
  return above !== undefined && below !== undefined && above !== below;
}

function startsBlock(site: Site, above: string | undefined, below = ""): boolean {
  if (above === undefined) return true;
  if (isInProse(site) || COMMENT_LINE.test(above) || !BLOCK_OPENER.test(above)) return false;
  // black wants a blank line between `if x:` and a function in it.
  if (/^\s*(?!def |class |async def )\w.*:$/.test(above) && /^\s*(?:def |class |async def |@)/.test(below))
    return false;
  return indentOf(above) < Math.min(indentOf(site.lead), indentOf(below)) || /[{([]$/.test(above);
}

function endsBlock(site: Site, above: string | undefined, below: string | undefined): boolean {
  if (isContinued(site, above) || (site.traits.blockScalars && hasKeepIndicator(site.file))) return false;
  return (
    below === undefined || (!isInProse(site) && BLOCK_CLOSER.test(below) && indentOf(below) <= indentOf(site.lead))
  );
}

/** In prose, such as Markdown, TeX and reStructuredText, a blank line ends a paragraph wherever it stands. */
function isInProse({ file, opener }: Site): boolean {
  const { paragraphs, markdownBlocks, swallowsLineBreak } = file.language.traits ?? {};
  return paragraphs ?? markdownBlocks ?? swallowsLineBreak ?? opener.startsWith("..");
}
