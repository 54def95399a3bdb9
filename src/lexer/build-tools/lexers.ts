export { lexWordComments } from "../config/settings.js";
export { lexCMake } from "./cmake.js";
export { lexDockerfile } from "./dockerfile.js";
export { lexJust } from "./just.js";
export { lexKconfig } from "./kconfig.js";
export { lexAutoconf, lexM4 } from "./m4.js";
export { lexMakefile } from "./makefile.js";
export { lexRpmSpec } from "./rpm-spec.js";
