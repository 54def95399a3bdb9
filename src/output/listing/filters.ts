import { isOverdue, isTracked } from "../../comments/todo.js";
import { dayOf } from "../../text/dates.js";
import { type ListedTodo, isOwnedBy } from "./listed-todo.js";

export interface Filters {
  untracked?: boolean;
  tracked?: boolean;
  overdue?: boolean;
  /** Any one of these. */
  owner?: string[];
  /** A day. */
  olderThan?: string;
}

/** The filters that need no blame, and so can spare it work. */
export function passesByComment(entry: ListedTodo, { untracked, tracked, overdue }: Filters, today: string): boolean {
  if (isTracked(entry) ? untracked : tracked) return false;
  return !overdue || isOverdue(entry, today);
}

/** A TODO of unknown age is not older than anything. */
export function passesByHistory(entry: ListedTodo, { owner, olderThan }: Filters): boolean {
  if (owner && !owner.some((name) => isOwnedBy(entry, name))) return false;
  return olderThan === undefined || (!!entry.blame && dayOf(entry.blame.date) < olderThan);
}
