import { urlPath } from "../text/url-path.js";

/** GitHub shows these rendered, with no lines to link to, unless it is asked for the plain text. */
const RENDERED = /\.(?:md|markdown|mdx|rmd|rst|org|pod|svg|ipynb)$/i;

/** `path` is from the repository's root. */
export function permalink(repositoryUrl: string, commit: string, path: string, line: number, endLine = line): string {
  const query = RENDERED.test(path) ? "?plain=1" : "";
  return `${repositoryUrl}/blob/${commit}/${urlPath(path)}${query}#L${line}${endLine > line ? `-L${endLine}` : ""}`;
}
