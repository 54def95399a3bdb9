// A tag's word that is no tag: a noun in a sentence, or the name of a parameter or a field.
import { DETERMINERS } from "./lead.js";
import { matchAt, oneOf, PARENTHESES } from "./patterns.js";
import { endsSentence, isLeftHanging, SHORTEST_WRAPPED } from "./prose.js";

const AFTER_NOUN = oneOf(`
  above below here(?=[.,;)]|$) comments lists items? entr(?:y|ies) markers? tags annotations? notes placeholders? keywords?
  (?:comment|list|tag|note|file|line|section)(?!\\s+(?:out|all|the|this|these|it|an?|every|each)\\b)
  and or that(?=\\s+(?:is|was|has|we|it)\\b) which (?:is|was|are|has)(?!\\s+(?:this|that|it|there|these)\\b)
  (?:in|at|on|from)(?=\\s+(?:that|\\S+[.(_]\\S))`);
const NOUN = new RegExp(
  String.raw`${PARENTHESES}?(?:[.,;)](?:\s|$)| ${AFTER_NOUN}\b|: (?:(?:above|below)\W*$|comments\b|in that\b)| ?(?:列表|清单|事项|项(?!目)|的|应用|注释|标记|一覧))`,
  "y",
);
/** At the start of a line a tag is most likely one, so only these few words say otherwise. */
const TODO_AS_NOUN =
  /(?:\([^()]{0,200}\))? (?:comments?|list|items?|markers?|notes?|tags?|above|below)\b(?! (?:should|need|must))/y;

const TYPE = String.raw`[\w$.]+(?:[<[(][\w$.,|?'" <>[\]]*[>\])])?[?!]?`;
const UNION = String.raw`${TYPE}(?: \| ${TYPE})*`;
const BUILT_IN_TYPE = oneOf("str string String int bool boolean number any object dict Todo\\w*");
/** What follows the colon of a field: `Item;`, `this.todo,`, `List[str] = []`, `{`. */
const VALUE = new RegExp(
  String.raw`^ *(?:(?:${UNION}|"[^"]*"|'[^']*'|\[\]|\{.*\})[;,]|${UNION} = \S+|[A-Za-z]+[<[][\w, [\]<>]*[>\]]|${BUILT_IN_TYPE}|[{[])$`,
);

const SECTION = oneOf(String.raw`
  Args Arguments Attributes Param(?:eter)?s Fields Properties Props Options Members Returns Yields Inputs? Outputs?
  (?:Keyword|Other)\s\w+`);
const SECTION_HEADING = new RegExp(String.raw`^(?:[-#] )?${SECTION}:?$`);
const AFTER_DETERMINER = new RegExp(String.raw`(?:^|\s)(?:${DETERMINERS}|of)$`);

/** Whether what follows a tag makes a noun of it: "the TODO above", "TODO comments are listed". */
export function isNounAfterTag(line: string, tagEnd: number): boolean {
  return matchAt(NOUN, line, tagEnd) !== null;
}

export function isCodeAfterTag(line: string, afterColon: number): boolean {
  return line.length - afterColon < 100 && VALUE.test(line.slice(afterColon));
}

/** Whether a line that starts with a tag and no colon only goes on with the sentence of the line `above`. */
export function isWrappedSentence(above: string, line: string, tagEnd: number): boolean {
  if (!/[a-z,]$/.test(above) || endsSentence(above)) return false;
  // A name such as `a` may end a line too, so the words after the tag must not start a sentence of their own.
  const startsAfresh = matchAt(/(?:\([^()]{0,200}\))? (?:[A-Z][a-z]|[-–—] )/y, line, tagEnd) !== null;
  const namesTodos = matchAt(TODO_AS_NOUN, line, tagEnd) !== null && isNounAfterTag(line, tagEnd);
  return (
    (namesTodos && (above.length >= SHORTEST_WRAPPED || isLeftHanging(above))) ||
    (AFTER_DETERMINER.test(above.slice(-20)) && !startsAfresh)
  );
}

/** Whether the lines above, nearest first, put a line in a list of parameters or fields. */
export function isUnderParameters(linesAbove: Iterable<string>): boolean {
  let isPastGap = false;
  for (const line of linesAbove) {
    // Only a Markdown heading has an empty line between it and its list.
    if (isPastGap) return line.startsWith("#") && SECTION_HEADING.test(line);
    if (SECTION_HEADING.test(line)) return true;
    isPastGap = line === "";
  }
  return false;
}
