import { type Details, looseReference, noDetails, readReferences } from "./references.js";
import { isWordCharacterAt, PARENTHESES } from "./tags.js";

/** What follows a tag on its own line. */
export interface Heading {
  title: string;
  details: Details;
  /** The index just after the `(` of the references, if there are any. */
  referencesStart: number | undefined;
  warnings: string[];
}

const LIST = new RegExp(String.raw`^([ \t]{0,8})(${PARENTHESES})(\s{0,8}[:：])?`);
/** The dash of `-1` and of `--force` belongs to the title. */
const SEPARATOR = /^(?:\*\*)?\s*(?:[:：]+(?:\*\*(?=\s))?|[-–—]+(?=\s|$)|-(?![-\d])|[.,;!?]+(?=\s|$))?\s*/;
const LOOSE_NUMBER = /^#([1-9]\d{0,9})/;

/** `rest` begins right after the tag. */
export function readHeading(rest: string): Heading {
  const heading = readList(rest) ?? { title: rest, details: noDetails(), referencesStart: undefined, warnings: [] };
  const { references } = heading.details;
  let title = heading.title.replace(SEPARATOR, "");
  const [written, number] = (references.length === 0 ? LOOSE_NUMBER.exec(title) : null) ?? [];
  if (written !== undefined && number !== undefined && !isWordCharacterAt(title, written.length)) {
    references.push(looseReference(number));
    title = title.slice(written.length).replace(SEPARATOR, "");
  }
  heading.title = title;
  return heading;
}

/** The title of a TODO whose own line has none, which is often the first item of a list. */
export function titleFromLine(line: string): string {
  return line.replace(/^[-*+•]\s+/, "");
}

/** After a space, parentheses may be prose, as in `TODO (maybe) drop it`; a colon or a reference says they are not. */
function readList(rest: string): Heading | undefined {
  const [, gap = "", list, colon] = LIST.exec(rest) ?? [];
  if (list === undefined) return undefined;
  const details = noDetails();
  const warnings = readReferences(list.slice(1, -1), details);
  const isTracked = details.references.some(({ loose }) => !loose) || details.external.length > 0;
  if (gap !== "" && colon === undefined && !isTracked) return undefined;
  return { title: rest.slice(gap.length + list.length), details, referencesStart: gap.length + 1, warnings };
}
