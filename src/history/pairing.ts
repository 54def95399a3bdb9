import type { Todo } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import type { ParsedFile } from "../scan/parser.js";

/** A TODO with what tells it from others of the same text. */
export interface Sighting {
  todo: Todo;
  /** The nearest lines with any text, above and below it. */
  above: string;
  below: string;
}

type Likeness = (sighting: Sighting) => unknown[];

const wholeText = ({ tag, title, description }: Todo): string =>
  `${tag} ${title} ${description}`.replace(/\s+/g, " ").trim();

/**
 * The ways in which two sightings can be one TODO, surest first. It takes the same text however it is wrapped, or the
 * same title. The rest only decides which of several copies is the new one.
 */
const LIKENESSES: readonly Likeness[] = [
  ({ todo, above, below }) => [wholeText(todo), todo.path, above, below, todo.references],
  ({ todo, above, below }) => [wholeText(todo), todo.path, above, below],
  ({ todo, below }) => [wholeText(todo), todo.path, below],
  ({ todo, above }) => [wholeText(todo), todo.path, above],
  ({ todo, below }) => [wholeText(todo), below],
  ({ todo, above }) => [wholeText(todo), above],
  ({ todo }) => [wholeText(todo), todo.path, todo.references],
  ({ todo }) => [wholeText(todo), todo.path],
  ({ todo }) => [wholeText(todo), todo.references],
  ({ todo }) => [wholeText(todo)],
  ({ todo }) => [todo.tag, todo.title, todo.path],
  ({ todo }) => [todo.tag, todo.title],
];

/** Enough of a line to tell it from others, so that many TODOs beside one huge line stay cheap. */
const CONTEXT_LENGTH = 200;

export function sightingsIn({ source, todos }: ParsedFile): Sighting[] {
  if (todos.length === 0) return [];
  const lines = source.text
    .toString()
    .split("\n")
    .map((line) => line.trim().slice(0, CONTEXT_LENGTH));
  const nearest = (index: number, step: number): string => {
    while (lines[index] === "") index += step;
    return lines[index] ?? "";
  };
  return todos.map(({ todo }) => ({ todo, above: nearest(todo.line - 2, -1), below: nearest(todo.endLine, 1) }));
}

/** Pairs each TODO with its earlier self, and returns those left over on either side, in the order given. */
export function unpaired(before: readonly Sighting[], after: readonly Sighting[]): { removed: Todo[]; added: Todo[] } {
  const [removed, added] = [new Set(before), new Set(after)];
  for (const likeness of LIKENESSES) {
    const keyOf = (sighting: Sighting): string => JSON.stringify(likeness(sighting));
    const waiting = groupBy([...removed].reverse(), keyOf);
    for (const sighting of added) {
      const earlier = waiting.get(keyOf(sighting))?.pop();
      if (!earlier) continue;
      removed.delete(earlier);
      added.delete(sighting);
    }
  }
  return { removed: [...removed].map(({ todo }) => todo), added: [...added].map(({ todo }) => todo) };
}
