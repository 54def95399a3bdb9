import type { Language } from "../language.js";

export const CONFIG: readonly Language[] = [];
