import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { Todo } from "../../comments/todo.js";
import { relativePath } from "../../files/paths.js";

/** A kind of finding. */
export interface Rule {
  /** Code scanning keeps alerts under it, so it never changes. */
  id: string;
  /** A few words. */
  summary: string;
  /** A sentence or two that say what to do. */
  help: string;
}

/** Something to say about a TODO, in the terms that other tools share. Its text is raw: each format escapes it. */
export interface Finding {
  rule: Rule;
  level: "note" | "warning" | "error";
  message: string;
  /** A `Todo` will do. Its tag and title make the fingerprint, which thus outlives a change of line or message. */
  place: Pick<Todo, "path" | "line" | "column" | "tag" | "title">;
  /** The address of the issue that it is about. */
  link?: string;
}

/** Paths in findings are relative to `cwd`, and other tools want them relative to `root`. */
export interface Folders {
  cwd: string;
  root: string;
}

export function pathFromRoot(path: string, { cwd, root }: Folders): string {
  return relativePath(root, resolve(cwd, path));
}

/** For formats that have no field for a link. */
export function messageWithLink({ message, link }: Finding): string {
  return link === undefined ? message : `${message} (${link})`;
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
