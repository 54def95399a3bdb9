export { lexFixedFormFortran, lexFreeFormFortran } from "./fortran.js";
export { lexJulia } from "./julia.js";
export { lexMatlab } from "./matlab.js";
export { lexR } from "./r.js";
