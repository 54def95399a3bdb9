export { lexAutoHotkey } from "./autohotkey.js";
export { lexAwk } from "./awk.js";
export { lexLua } from "./lua.js";
export { lexBlade, lexPhp } from "./php.js";
export { lexTcl } from "./tcl.js";
export { lexVim } from "./vim.js";
