export { lexApache } from "./apache.js";
export { lexBicep } from "./bicep.js";
export { lexPipeline, lexWorkflow } from "./ci-scripts.js";
export { lexCue } from "./cue.js";
export { lexHcl } from "./hcl.js";
export { lexJsonnet } from "./jsonnet.js";
export { lexNginx } from "./nginx.js";
export { lexPuppet } from "./puppet.js";
export { lexRego } from "./rego.js";
export {
  lexDotenv,
  lexIgnoreFile,
  lexIni,
  lexPlainConfig,
  lexProperties,
  lexWordComments,
  wholeLineLexer,
} from "./settings.js";
export { lexYaml } from "./yaml.js";
