// Stands in for node:child_process in commander, which loads it at once but needs it only for a subcommand that is a
// program of its own. issue-scan has none, and loading it takes a twentieth of a small scan.
export function spawn() {
  throw new Error("a subcommand cannot be a program of its own");
}
