import type { Language } from "../language.js";
import { readCells } from "./cells.js";

export const NOTEBOOKS: readonly Language[] = [
  {
    id: "jupyter",
    name: "Jupyter notebook",
    ecosystem: "python",
    extensions: [".ipynb"],
    cells: readCells,
    // The JSON around the cells has no comments.
    lex: (lexer) => lexer.advance(lexer.end),
  },
];
