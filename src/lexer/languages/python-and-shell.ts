import type { Language } from "../language.js";

export const PYTHON_AND_SHELL: readonly Language[] = [];
