export { lexAbap } from "./abap.js";
export { lexSql } from "./sql.js";
