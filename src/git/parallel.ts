import { availableParallelism } from "node:os";

const MAX_PROCESSES = 8;

/** Does work that starts git for each item, as many at once as keep the cores busy. */
export async function inParallel<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void> {
  const queue = [...items].values();
  const takeAll = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + 1, MAX_PROCESSES) }, takeAll));
}
