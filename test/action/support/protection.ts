import { VIOLATIONS } from "../../support/github/git-data-routes.js";

/** A server's `update` hook that refuses a push as GitHub does, in its words. A deletion breaks no rule. */
export function hookFor({ branch, rules, isClassic }) {
  const heading = isClassic
    ? "error: GH006: Protected branch update failed for $1."
    : "error: GH013: Repository rule violations found for $1.";
  const checks = rules.map((type) => {
    const isExempt = type === "required_signatures" ? "git cat-file commit $3 | grep -q ^gpgsig" : "false";
    const words = isClassic ? `error: ${VIOLATIONS[type].replace("verified", "valid")}` : `\n- ${VIOLATIONS[type]}`;
    return `${isExempt} || broken="$broken\n${words}"`;
  });
  return `#!/bin/sh
case $1 in refs/heads/${branch}) ;; *) exit 0 ;; esac
case $3 in 0000000*) exit 0 ;; esac
${checks.join("\n")}
[ -z "$broken" ] || { echo "${heading}$broken" >&2; exit 1; }
`;
}
