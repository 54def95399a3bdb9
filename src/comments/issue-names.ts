// The forms that name an issue wherever they stand.
import { loadBuilt } from "../files/lazy.js";
import type * as IssuesInText from "./issues-in-text.js";
import { endsSentence } from "./prose.js";
import type { IssueReference } from "./todo.js";

const NUMBER = String.raw`([1-9]\d{0,9})`;
const REPO = String.raw`([\w.-]+/[\w.-]+)`;
const SHORT_REFERENCE = new RegExp(`^${REPO}?#${NUMBER}$`);
const ISSUE_URL = new RegExp(
  String.raw`^(?:(?:https?://)?(?:www\.)?([^/\s]+)/|(?=[\w-]+/))${REPO}/issues/${NUMBER}/?(?:[#?]\S*)?$`,
  "i",
);
const TRAILING_LINK = /(,?) https?:\/\/\S+\/issues\/\d+$/;

let loaded: typeof IssuesInText | undefined;

/** The readers of all other forms. A caller first makes a quick test of its text, so that most scans never load them. */
export function issuesInText(): typeof IssuesInText {
  return (loaded ??= loadBuilt("issues-in-text.cjs") as typeof IssuesInText);
}

/** Reads `#12`, `owner/name#12` or an issue's URL. */
export function issueInWord(word: string): IssueReference | undefined {
  const [, repo = null, number] = SHORT_REFERENCE.exec(word) ?? [];
  if (number !== undefined) return { number: Number(number), repo, host: null, loose: false };
  const [, host, urlRepo = null, urlNumber] = word.includes("/") ? (ISSUE_URL.exec(word) ?? []) : [];
  if (urlNumber === undefined) return undefined;
  return { number: Number(urlNumber), repo: urlRepo, host: host?.toLowerCase() ?? null, loose: false };
}

export function looseReference(number: string | number): IssueReference {
  return { number: Number(number), repo: null, host: null, loose: true };
}

/** A line less the links that stand after its words, as in Flutter's `text, https://…/issues/12`. */
export function withoutTrailingLinks(line: string): string {
  for (let text = line; ;) {
    const [link, comma] = text.includes("/issues/", text.length - 20)
      ? (TRAILING_LINK.exec(text.slice(-400)) ?? [])
      : [];
    const words = text.slice(0, text.length - (link?.length ?? 0));
    if (link === undefined || (comma === "" && !endsSentence(words))) return text;
    text = words;
  }
}
