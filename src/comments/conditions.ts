// What makes a TODO come due, as eslint-plugin-unicorn and smart_todo write it. Here it is only read off the text.
import { readDate } from "./dates.js";
import type { Details } from "./details.js";
import { issueInWord } from "./issue-names.js";

/** Wider than unicorn's rules, so that a slip such as `react>=19` can be warned of. */
const CONDITION = [
  /^(?:[<>]=?|==?|[~^]) ?v?\d|^[<>]=/,
  /^[+-] ?@?[A-Za-z][\w./-]+$/,
  /^@?[A-Za-z][\w./:-]* ?(?:@ ?(?:[<>=^~]|v?\d+(?:\.|$))|[<>]=? ?v?\d)/,
  /^(?:engine|peer):\S/,
];
const SMART_KEY = /(?:^|,)\s*on: *\w+\(/;
/** One argument: up to a comma that is in no string and no call. */
const ARGUMENT = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^,])+/g;

/** Reads one item of a list in square brackets, and returns false if it is no date and no condition. */
export function readCondition(item: string, details: Details): boolean {
  if (/^\d{4}-\d\d?-\d\d?$/.test(item)) readDate(item, details);
  else if (CONDITION.some((pattern) => pattern.test(item))) details.conditions.push(item);
  else return false;
  return true;
}

/** Whether what stands in a tag's parentheses is smart_todo's: `on: date('2027-03-01'), to: 'ann@example.com'`. */
export function isSmartList(list: string): boolean {
  return list.includes("on:") && SMART_KEY.test(list);
}

/** Returns the items that are not smart_todo's. */
export function takeSmartItems(list: string, details: Details): string[] {
  return (list.match(ARGUMENT) ?? []).flatMap((argument) => {
    const [, key, value = ""] = /^(on|to|context): *(.*)$/.exec(argument.trim()) ?? [];
    if (key === undefined) return [argument.trim()];
    const string = /["']([^"']*)["']/.exec(value)?.[1];
    if (key === "on" && value.startsWith("date(") && string !== undefined) readDate(string, details);
    else if (key === "on") details.conditions.push(value);
    else if (key === "to") details.owners.push(string ?? value);
    else {
      const issue = issueInWord(string ?? "");
      if (issue) details.related.push(issue);
    }
    return [];
  });
}
