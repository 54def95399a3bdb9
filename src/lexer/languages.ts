import { BUILD_TOOLS } from "./build-tools/languages.js";
import { C_LIKE } from "./c-like/languages.js";
import { CONFIG } from "./config/languages.js";
import { DATABASE } from "./database/languages.js";
import { FUNCTIONAL } from "./functional/languages.js";
import { JAVASCRIPT } from "./javascript/languages.js";
import type { Language } from "./language.js";
import { LOW_LEVEL } from "./low-level/languages.js";
import { MARKUP } from "./markup/languages.js";
import { NOTEBOOKS } from "./notebooks/languages.js";
import { PASCAL_LIKE } from "./pascal-like/languages.js";
import { PERL } from "./perl/languages.js";
import { PROSE } from "./prose/languages.js";
import { PYTHON } from "./python/languages.js";
import { RUBY } from "./ruby/languages.js";
import { SCIENTIFIC } from "./scientific/languages.js";
import { SCRIPTING } from "./scripting/languages.js";
import { SHELL } from "./shell/languages.js";
import { TEMPLATES } from "./templates/languages.js";

/** Where two content tests or two name patterns take the same file, the earlier row wins. */
export const BUILT_IN_LANGUAGES: readonly Language[] = [
  ...FUNCTIONAL,
  ...C_LIKE,
  ...JAVASCRIPT,
  ...PYTHON,
  ...SHELL,
  ...RUBY,
  ...PERL,
  ...SCRIPTING,
  ...SCIENTIFIC,
  ...PASCAL_LIKE,
  ...LOW_LEVEL,
  ...DATABASE,
  ...BUILD_TOOLS,
  ...CONFIG,
  ...MARKUP,
  ...PROSE,
  ...TEMPLATES,
  ...NOTEBOOKS,
];
