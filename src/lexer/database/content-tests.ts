import { afterHashComments, unless } from "../signs.js";

export const isNotPerl = unless(/^(?:# |package [\w:]+;|sub \w)/m, /^(?:\/[/*]|\w+ \d+ )/m);

const SQL_START =
  /^(?:$|--|\/\*|(?:create|alter|drop|insert|select|update|delete|set|use|begin|start|grant|lock|delimiter)\s)/i;

/** `README.mysql` and `database.yml.mysql` are about the database, not for it. */
export function isSql(head: string): boolean {
  return SQL_START.test(afterHashComments(head));
}
