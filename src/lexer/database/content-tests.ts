import { opensWith, unless } from "../signs.js";

export const isNotPerl = unless(/^(?:# |package [\w:]+;|sub \w)/m, /^(?:\/[/*]|\w+ \d+ )/m);
/** `README.mysql` and `database.yml.mysql` are about the database, not for it. */
export const isSql = opensWith(
  /^(?:#[^\n]*\n\s*)*(?:#.*$|$|--|\/\*|(?:create|alter|drop|insert|select|update|delete|set|use|begin|start|grant|lock|delimiter)\s)/i,
);
