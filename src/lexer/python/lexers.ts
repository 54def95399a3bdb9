export { lexNim } from "./nim.js";
export { lexCython, lexIPython, lexPython } from "./python.js";
