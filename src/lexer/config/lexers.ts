export { lexPipeline, lexWorkflow } from "./ci-scripts.js";
export { lexHcl } from "./hcl.js";
export { lexPuppet } from "./puppet.js";
export { lexDotenv, lexIgnoreFile, lexIni, lexProperties, lexWordComments, wholeLineLexer } from "./settings.js";
export { lexYaml } from "./yaml.js";
