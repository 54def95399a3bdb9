export { lexPodInText } from "./perl-pod.js";
export { lexPerl } from "./perl.js";
