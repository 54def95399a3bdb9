/** Whether it has the form `owner/name`, and so is safe in a URL's path. */
export function isRepositoryName(text: string): boolean {
  return /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(text);
}

/** GitHub ignores letter case in the names of repositories, accounts, labels and milestones. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
