/** How much of each end of a file `isOwnReport` needs. */
export const SAMPLE_BYTES = 16_384;

/** How each format has begun, in every release. A formatter may have changed the white space in JSON since. */
const OPENINGS = [
  /^\{\s*"version":\s*1,\s*"(?:todos|problems)":/,
  /^\{\s*"\$schema":\s*"[^"]*sarif[^]{0,300}"name":\s*"issue-scan"/,
  /^\[\s*\{\s*"description":\s*"(?:\\.|[^"\\])*",\s*"check_name":/,
  /^\[\]\s*$/,
  /^<!doctype html>[^]{0,300}Content-Security-Policy[^]{0,700}<title>TODOs<\/title>/,
  /^# TODOs\s+[\d,]+ TODOs?\b/,
  /^(?:No problems found\.\s*$|\| Where +\| Problem +\| Details +\|)/,
  /^path,line,column,(?:tag|level),/,
  /^::(?:notice|warning|error) file=/,
  /^By tag\r?\n {2}\S/,
];
/** A row starts with a path, which a comment or an indented line of code does not. */
const SCAN_ROW = /^[^\s#/;%*][^:]*:\d+:\d+: [^\sa-z:(]+(?:[:(]| \[|\r?$)/;
const CHECK_ROW = /^[^\s#/;%*][^:\n]*:\d+: [^\n]*\n( {4}[^\sa-z]+: )?/;
const CHECK_SUMMARY = /^(?:No|[\d,]+) problems?\b.* in [\d,]+ TODOs?\b/;

/** Whether a file is a result of `scan` or `check`, by its first and last bytes. */
export function isOwnReport(head: string, tail: string): boolean {
  if (OPENINGS.some((opening) => opening.test(head)) || CHECK_SUMMARY.test(head)) return true;
  const problem = CHECK_ROW.exec(head);
  if (problem && (problem[1] !== undefined || tail.split("\n").some((line) => CHECK_SUMMARY.test(line)))) return true;
  const rows = head.split("\n").slice(0, -1);
  return rows.length > 0 && rows.every((row, index) => SCAN_ROW.test(row) || (index > 0 && row.startsWith("    ")));
}
