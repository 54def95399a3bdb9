import type { Language } from "../language.js";

export const C_LIKE: readonly Language[] = [];
