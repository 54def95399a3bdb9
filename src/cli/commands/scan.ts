import { addCodeOptions, type CodeOptions, openCode, printWarnings, scanCode } from "../code-options.js";
import { command, type DefineCommand } from "../command.js";
import { EXIT } from "../context.js";
import { printable } from "../../output/printable.js";

export const define: DefineCommand = ({ context, exit }) =>
  addCodeOptions(command("scan", "List TODOs", [["issue-scan scan ./src", "List the TODOs under src"]]), [
    "text",
    "json",
  ]).action(async (paths: string[], options: CodeOptions) => {
    const { todos, warnings, files } = await scanCode(await openCode(paths, options, context), context);
    printWarnings(warnings, context);
    const lines = todos.map(
      ({ path, line, column, tag, title }) => `${printable(`${path}:${line}:${column}: ${tag} ${title}`)}\n`,
    );
    context.stdout.write(
      options.format === "json" ? `${JSON.stringify({ version: 1, todos, warnings })}\n` : lines.join(""),
    );
    if (files.unreadable > 0) exit(EXIT.error);
  });
