import { type TodoFields, ownersOf } from "./listed-todo.js";

type SortValue = string | number | null | undefined;

const VALUES = {
  path: ({ path }) => path,
  age: ({ blame }) => blame?.date,
  tag: ({ tag }) => tag,
  owner: (facts) => ownersOf(facts)[0]?.toLowerCase(),
  due: ({ due }) => due,
  issue: ({ issue }) => issue,
} satisfies Record<string, (facts: TodoFields) => SortValue>;

export type SortKey = keyof typeof VALUES;
export const SORT_KEYS = Object.keys(VALUES) as SortKey[];

/** Ties keep their order, and those with no value come last in either direction. By age, the oldest is first. */
export function sorted<Item extends TodoFields>(items: readonly Item[], key: SortKey, direction: 1 | -1 = 1): Item[] {
  return items
    .map((item) => ({ item, value: VALUES[key](item) ?? null }))
    .sort(({ value: a }, { value: b }) => {
      if (a === b) return 0;
      if (a === null || b === null) return a === null ? 1 : -1;
      return a < b ? -direction : direction;
    })
    .map(({ item }) => item);
}
