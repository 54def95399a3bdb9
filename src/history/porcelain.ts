/** A file as it was in one commit. */
export interface Revision {
  commit: string;
  /** From the top of the work tree. */
  path: string;
}

/** Where one line came from, as `git blame` tells it. */
export interface Origin extends Revision {
  /** The line's number in that commit. */
  line: number;
  author: string;
  email: string;
  /** In seconds since 1970. */
  time: number;
  /** The same file just before that commit, if it was there. */
  previous: Revision | undefined;
  /** The line as it is now, one character for each byte. */
  content: string;
}

const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Reads `git blame --line-porcelain`, and returns the origins by the number of the line that was asked about. */
export function parseBlame(output: Buffer): Map<number, Origin> {
  const origins = new Map<number, Origin>();
  let header: string[] | undefined;
  let fields = new Map<string, string>();
  for (const row of output.toString("latin1").split("\n")) {
    if (!header) header = row.split(" ");
    else if (!row.startsWith("\t")) fields.set(...splitAtSpace(row));
    else {
      const [commit = "", line, asked] = header;
      origins.set(Number(asked), { commit, line: Number(line), content: row.slice(1), ...readFields(fields) });
      [header, fields] = [undefined, new Map<string, string>()];
    }
  }
  return origins;
}

/** Git gives a line that is only in the working tree an id of zeros. */
export function isCommitted({ commit }: Revision): boolean {
  return /[^0]/.test(commit);
}

function readFields(fields: ReadonlyMap<string, string>): Omit<Origin, "commit" | "line" | "content"> {
  const [previousCommit, previousPath] = splitAtSpace(fields.get("previous") ?? "");
  return {
    path: unquote(fields.get("filename") ?? ""),
    author: fromBytes(fields.get("author") ?? ""),
    email: fromBytes(fields.get("author-mail") ?? "").slice(1, -1),
    time: Number(fields.get("author-time")),
    previous: previousCommit === "" ? undefined : { commit: previousCommit, path: unquote(previousPath) },
  };
}

function splitAtSpace(row: string): [string, string] {
  const space = row.indexOf(" ");
  return space < 0 ? [row, ""] : [row.slice(0, space), row.slice(space + 1)];
}

/** Git writes an unusual path as a C string. */
function unquote(path: string): string {
  if (!path.startsWith('"')) return fromBytes(path);
  const unescape = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code);
  return fromBytes(path.slice(1, -1).replace(/\\([0-7]{3}|.)/g, unescape));
}

function fromBytes(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}
