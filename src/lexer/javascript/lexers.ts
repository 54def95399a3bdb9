export { lexCoffeeScript } from "./coffeescript.js";
export { scriptLexer } from "./javascript.js";
