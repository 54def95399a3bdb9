import type { Language } from "../language.js";

export const MARKUP: readonly Language[] = [];
