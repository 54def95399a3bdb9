export { lexWordComments } from "../config/settings.js";
export { lexCMake } from "./cmake.js";
export { lexDockerfile } from "./dockerfile.js";
export { lexKconfig } from "./kconfig.js";
export { lexMakefile } from "./makefile.js";
