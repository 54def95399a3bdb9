import { type GitContext, tryGit } from "../git/run.js";

/** One way in which someone has signed commits. */
export interface Author {
  /** As `.mailmap` has them. */
  name: string;
  email: string;
  /** As they stand in the commit. */
  writtenName?: string;
  writtenEmail?: string;
}

const MAX_COMMITS = 50_000;

/** The authors of the latest commits, each once. */
export async function readAuthors(context: GitContext): Promise<Author[]> {
  const format = "--format=%aN%x00%aE%x00%an%x00%ae";
  const log = await tryGit(context, ["log", "--no-show-signature", `--max-count=${MAX_COMMITS}`, format, "HEAD", "--"]);
  return [...new Set(log ? log.split("\n") : [])].map((row) => {
    const [name = "", email = "", writtenName, writtenEmail] = row.split("\0");
    return { name, email, writtenName, writtenEmail };
  });
}
