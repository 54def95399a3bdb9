export { erbLexer, lexEjs } from "./erb.js";
export { lexHaml } from "./haml.js";
export { jinjaLexer, lexDjango, lexLiquid, lexTwig } from "./jinja.js";
export { goTemplateLexer, lexHandlebars, lexMustache } from "./mustache.js";
export { lexPug } from "./pug.js";
export { lexRazor } from "./razor.js";
