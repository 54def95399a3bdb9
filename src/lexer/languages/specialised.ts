import type { Language } from "../language.js";

export const SPECIALISED: readonly Language[] = [];
