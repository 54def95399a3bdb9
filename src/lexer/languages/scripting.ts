import type { Language } from "../language.js";

export const SCRIPTING: readonly Language[] = [];
