import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { relativePath } from "../../files/paths.js";
import type { Finding } from "../../scan/finding.js";

/** Paths in findings are relative to `cwd`, and other tools want them relative to `root`. */
export interface Folders {
  cwd: string;
  root: string;
}

export function pathFromRoot(path: string, { cwd, root }: Folders): string {
  return relativePath(root, resolve(cwd, path));
}

/** For formats that have no field for a link. */
export function messageWithLink({ message, link, issueTitle }: Finding): string {
  if (link === undefined) return message;
  return `${message} (${issueTitle === undefined ? "" : `"${issueTitle}", `}${link})`;
}

/** Returns a function to call once for each finding. Findings that are alike are told apart by their order. */
export function fingerprinter(folders: Folders): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return ({ rule, place }) => {
    const identity = JSON.stringify([rule.id, pathFromRoot(place.path, folders), place.tag, place.title]);
    const count = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, count);
    return createHash("sha256").update(`${identity}${count}`).digest("hex").slice(0, 32);
  };
}
