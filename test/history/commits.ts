/** Commits `files` as `author` on the day `date`, and returns the commit's id. */
export function commitAs(space, author, date, files = {}) {
  space.write(files);
  space.git("add", "--all");
  const identity = `${author} <${author.toLowerCase()}@example.com>`;
  space.git("commit", "--quiet", "--message=Change", `--author=${identity}`, `--date=${date}T12:00:00Z`);
  return space.git("rev-parse", "HEAD");
}
