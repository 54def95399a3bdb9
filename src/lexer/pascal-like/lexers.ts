export { lexAda, lexVhdl } from "./ada.js";
export { lexVba, lexVbScript, lexVisualBasic } from "./basic.js";
export { lexPascal } from "./pascal.js";
