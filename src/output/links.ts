import type { IssueReference, Todo } from "../comments/todo.js";
import { permalink } from "../git/permalink.js";
import { type Folders, pathFromRoot } from "./findings/finding.js";

/** Where a checkout is on the web. */
export interface Site extends Folders {
  /** The server, with no `/` at the end. */
  webUrl: string;
  /** `owner/name` of the repository that has the code, and that a bare `#12` means. */
  repository: string;
  /** The commit that is checked out. */
  commit: string | undefined;
  /** Paths from the root. Other files are on no server. */
  tracked: ReadonlySet<string>;
}

export function sourceUrl(site: Site | undefined, { path, line }: Todo): string | undefined {
  if (site?.commit === undefined) return undefined;
  const name = pathFromRoot(path, site);
  return site.tracked.has(name) ? permalink(`${site.webUrl}/${site.repository}`, site.commit, name, line) : undefined;
}

/** Only issues on the project's own server get a link, so that a comment cannot dress up another address as one. */
export function issueUrl(site: Site | undefined, reference: IssueReference | undefined): string | undefined {
  if (!site || !reference || (reference.host !== null && reference.host !== new URL(site.webUrl).host))
    return undefined;
  return `${site.webUrl}/${reference.repo ?? site.repository}/issues/${reference.number}`;
}
