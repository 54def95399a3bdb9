import type { Language } from "../language.js";
import { C_LIKE } from "./c-like.js";
import { CONFIG } from "./config.js";
import { FUNCTIONAL } from "./functional.js";
import { MARKUP } from "./markup.js";
import { PYTHON_AND_SHELL } from "./python-and-shell.js";
import { SCRIPTING } from "./scripting.js";
import { SPECIALISED } from "./specialised.js";

export const BUILT_IN_LANGUAGES: readonly Language[] = [
  ...C_LIKE,
  ...PYTHON_AND_SHELL,
  ...SCRIPTING,
  ...FUNCTIONAL,
  ...SPECIALISED,
  ...CONFIG,
  ...MARKUP,
];
