export { lexEex, lexEjs, lexErb } from "./erb.js";
export { lexHaml } from "./haml.js";
export { lexJinja, lexLiquid, lexTwig } from "./jinja.js";
export { lexGoTemplate, lexHandlebars, lexMustache } from "./mustache.js";
export { lexPug } from "./pug.js";
export { lexRazor } from "./razor.js";
export { lexDjango, lexUnknownEngine } from "./unknown-engine.js";
