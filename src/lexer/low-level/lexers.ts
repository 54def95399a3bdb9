export { lexAssembly } from "./assembly.js";
export { lexForth } from "./forth.js";
export { lexVerilog } from "./verilog.js";
