export { lexNim } from "./nim.js";
export { lexCython, lexPython } from "./python.js";
