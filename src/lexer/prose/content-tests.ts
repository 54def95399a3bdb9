import { opensWith, unless } from "../signs.js";

export const isTexClass = opensWith(/^[%\\]/);
export const isNotMachineDescription = unless(/^\s*(?:;;|\((?:define_|include "))/);
