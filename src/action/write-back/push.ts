// `write-back: commit`
import type { Pass, Place } from "../pass.js";
import { deliver, refusal, TITLE } from "./deliver.js";

/** Commits to the branch, and returns the commit. Undefined if the branch has moved. */
export async function pushEdits({ files }: Pass, place: Place): Promise<string | undefined> {
  const target = { branch: place.branch, from: place.tip };
  const delivery = await deliver(await place.tree.commit(files, `${TITLE}\n`), target, place);
  if ("commit" in delivery) return delivery.commit;
  if (delivery.hasMoved) return undefined;
  throw refusal(delivery.rejection, target, place);
}
