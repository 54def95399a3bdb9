import type { Language } from "../language.js";

export const FUNCTIONAL: readonly Language[] = [];
