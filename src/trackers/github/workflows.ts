/** A workflow's own token may not push a change to such a file. */
export function isWorkflowFile(path: string): boolean {
  return path.startsWith(".github/workflows/");
}
