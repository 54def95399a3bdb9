import { messageOf, UserError } from "../../errors.js";
import { TrackerError } from "../../trackers/errors.js";
import { faultOf, nameOf, type ReferenceReader, type ReferenceStatus } from "../read/references.js";
import type { TrackerCondition, Verdict } from "./condition.js";

/** No token, no network and a refusal are each a reason why it cannot be judged. */
export async function judgeByTracker(
  { kind, reference }: TrackerCondition,
  openReader: () => Promise<ReferenceReader>,
): Promise<Verdict> {
  try {
    return verdictOn(await (await openReader()).statusOf(reference), kind);
  } catch (error) {
    if (!(error instanceof UserError) || (error instanceof TrackerError && error.kind === "interrupted")) throw error;
    return { state: "unknown", reason: messageOf(error).split("\n", 1).join().replace(/\.$/, "") };
  }
}

export function verdictOn(status: ReferenceStatus, awaited: TrackerCondition["kind"]): Verdict {
  const { reference, state, pull, url: link } = status;
  const name = nameOf(reference);
  if (state === "elsewhere") return { state: "unknown", reason: `${reference.host ?? name} is another server` };
  if (state === "open" || pull === "open") return { state: "waiting" };
  if (pull === "merged") return { state: "due", reason: `${name} was merged`, link };
  if (pull === "closed" && awaited === "merged") {
    return { state: "unmerged", reason: `${name} was closed without being merged`, link };
  }
  const isClosed = pull === "closed" || state === "closed" || state === "duplicate";
  return isClosed
    ? { state: "due", reason: `${name} is closed`, link }
    : { state: "unknown", reason: faultOf(status) ?? name, link };
}
