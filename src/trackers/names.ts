/** Trackers ignore letter case in the names of repositories, accounts, labels and milestones. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
