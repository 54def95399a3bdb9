import type { Todo } from "./todo.js";

type Field = "references" | "external" | "related" | "relatedExternal" | "owners" | "assignees" | "labels";

/** What a TODO says besides its text, and what is wrong with that. The readers add to it as they go. */
export type Details = Pick<Todo, Field | "milestone" | "due" | "conditions"> & { warnings: string[] };

export function noDetails(): Details {
  return {
    references: [],
    external: [],
    related: [],
    relatedExternal: [],
    owners: [],
    assignees: [],
    labels: [],
    milestone: null,
    due: null,
    conditions: [],
    warnings: [],
  };
}

export function splitList(text: string): string[] {
  return text
    .split(/[,，]/)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}
