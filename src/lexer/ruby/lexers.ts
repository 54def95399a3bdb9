export { lexCrystal } from "./crystal.js";
export { lexRuby } from "./ruby.js";
