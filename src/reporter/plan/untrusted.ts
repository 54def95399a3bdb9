// Issues whose marker does not count. Their author may be a stranger, or a colleague who has lost write access.
import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { sameName } from "../../trackers/names.js";
import { listIssues } from "../wording.js";

/** Only someone with access can label an issue. One labelled issue may be a stranger's that was triaged. */
export function ofFormerFilers(untrusted: readonly MarkedIssue[], label: string): MarkedIssue[] {
  const labelled = untrusted.filter(({ author, labels }) => author && labels.some((name) => sameName(name, label)));
  return [...groupBy(labelled, ({ author }) => author?.login).values()].filter(({ length }) => length > 1).flat();
}

export function notesOnUntrusted(untrusted: readonly MarkedIssue[]): string[] {
  return [...groupBy(untrusted, ({ author }) => author?.login)].map(([login, issues]) => {
    const ignored = `Ignored the issue-scan marker in ${listIssues(issues)}`;
    if (login === undefined) return `${ignored}: the author's account was deleted. Write each number into its TODO.`;
    return `${ignored}: ${login} has no write access. If ${login} filed TODOs here, add "${login}" to "trustedAuthors" in the config.`;
  });
}
