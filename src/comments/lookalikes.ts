// A tag's word that is no tag: a noun in a sentence, or the name of a parameter or a field.
import { DETERMINERS } from "./lead.js";
import { matchAt, oneOf, PARENTHESES } from "./patterns.js";
import { endsSentence, isLeftHanging, SHORTEST_WRAPPED, taskAt } from "./prose.js";

const AFTER_NOUN = oneOf(`
  above below here(?=[.,;)]|$) comments lists items? entr(?:y|ies) markers? tags annotations? notes placeholders? keywords?
  (?:comment|list|tag|note|file|line|section)(?!\\s+(?:out|all|the|this|these|it|an?|every|each)\\b)
  and or that(?=\\s+(?:is|was|has|we|it)\\b) which (?:is|was|are|has)(?!\\s+(?:this|that|it|there|these)\\b)
  (?:in|at|on|from)(?=\\s+(?:that|\\S+[.(_]\\S))`);
const NOUN = new RegExp(
  String.raw`${PARENTHESES}?(?:[.,;)](?:\s|$)| ${AFTER_NOUN}\b|: (?:(?:above|below)\W*$|(?:comments|markers|in that)\b)| ?(?:列表|清单|事项|项(?!目)|的|应用|注释|标记|一覧|(?:组件|详情|任务)$))`,
  "y",
);
/** At the start of a line a tag is most likely one, so only these few words say otherwise. */
const TODO_AS_NOUN =
  / (?:(?:comments?|list|items?|markers?|notes?|tags?|above|below)\b(?! (?:should|need|must|out|all|th\w+|it|an?|each|every)\b)|(?:and|or) [A-Z]{3}|(?:in|at|from) the (?!future|moment|next|long|case|end,))/y;
/** What no TODO starts with, if the line above is plainly unfinished. */
const GOES_ON = /[.,;)]| (?:and|or|for|in|at|on|to|that|which)\b/y;

const TYPE = String.raw`[\w$.]+(?:[<[(][\w$.,|?'" <>[\]]*[>\])])?[?!]?`;
const UNION = String.raw`${TYPE}(?: \| ${TYPE})*`;
const BUILT_IN_TYPE = oneOf("str string String int bool boolean number any object dict Todo\\w*");
/** What follows the colon of a field: `Item;`, `this.todo,`, `List[str] = []`, `{`. */
const VALUE = new RegExp(
  String.raw`^ *(?:(?:${UNION}|"[^"]*"|'[^']*'|\[\]|\{.*\}|\S*\(.*=>.*)[;,](?: +//.*)?|${UNION} = \S+|[A-Za-z]+[<[][\w, [\]<>]*[>\]]|${BUILT_IN_TYPE}|[{[])$`,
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

/** A constant in commented-out code: `TODO = 1,` or `TODO: "todo",`. */
export function isConstantAfterTag(line: string, tagEnd: number): boolean {
  return matchAt(/(?: +=|:(?=.{1,40},$)) (?:\d+|["']\w+["'])[,;]?$/y, line, tagEnd) !== null;
}

/** Whether a line that starts with a tag and no colon only goes on with the sentence of the line `above`. */
export function isWrappedSentence(above: string, line: string, tagEnd: number): boolean {
  if (!/[a-z,]$/.test(above) || endsSentence(above)) return false;
  // A number that has been written changes nothing.
  const start = tagEnd + (matchAt(/\([^()]{0,200}\)/y, line, tagEnd)?.[0].length ?? 0);
  const follows = (pattern: RegExp): boolean => matchAt(pattern, line, start) !== null;
  const isUnfinished = isLeftHanging(above);
  if (follows(TODO_AS_NOUN)) return isUnfinished || above.length >= SHORTEST_WRAPPED || AFTER_DETERMINER.test(above);
  if (isUnfinished && !above.endsWith(",") && follows(GOES_ON)) return true;
  // A name such as `a` may end a line too, so the words after the tag must not start a sentence of their own.
  const startsAfresh = follows(/ (?:[A-Z][a-z]|[-–—] )/y) || taskAt(line, start) !== undefined;
  return AFTER_DETERMINER.test(above) && !startsAfresh;
}

/**
 * Whether the lines above, nearest first, put a line in a list of parameters or fields. One that `hasType`, as in
 * `todo : list`, may have empty lines above it.
 */
export function isUnderParameters(linesAbove: Iterable<string>, hasType: boolean): boolean {
  let isPastGap = false;
  for (const line of linesAbove) {
    // Only a Markdown heading has an empty line between it and its list.
    if (SECTION_HEADING.test(line)) return !isPastGap || line.startsWith("#");
    if (isPastGap) return false;
    isPastGap = line === "" && !hasType;
  }
  return false;
}
