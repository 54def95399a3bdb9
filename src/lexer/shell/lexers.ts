export { lexBatch } from "./batch.js";
export { lexFish } from "./fish.js";
export { lexPowerShell } from "./powershell.js";
export { lexShell } from "./shell.js";
