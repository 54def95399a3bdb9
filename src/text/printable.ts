/**
 * Control characters, line and paragraph separators, the marks that reorder text on screen, and the bracket of `##[`,
 * which starts a command for a CI runner anywhere in a line.
 */
const UNPRINTABLE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]|\[(?<=##\[)/g;

/** One line of someone else's text, made unable to move a terminal's cursor or start a new line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\t") return " ";
    if (character === "\n") return "\\n";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** Like `printable`, for text whose line breaks are wanted. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** Whole lines, none of which GitHub's runner takes for a `::command::`. */
export function withoutWorkflowCommands(lines: string): string {
  return lines.replace(/^([^\S\n]*):(?=:)/gm, "$1\\u003a");
}

/** JSON that is safe to show and reads back unchanged: `printable` escapes the way that JSON does. */
export function printableJson(value: unknown, indent = 0): string {
  return `${printableLines(JSON.stringify(value, null, indent))}\n`;
}
