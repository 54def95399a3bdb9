export { assessPurge, planNumbers, planPurge } from "./cells.js";
export { unifiedDiff } from "./diff.js";
export { applyEdits, type Edit } from "./edit.js";
export { RewriteError } from "./error.js";
export { assertWritable, type OpenFile, openFile, writeIfUnchanged } from "./file.js";
export type { NumberFormat } from "./number.js";
export type { EditPlan, Refusal } from "./plan.js";
export type { PurgeAssessment } from "./purge.js";
