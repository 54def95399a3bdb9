import { basename, dirname, join } from "node:path";
import { matcherOf } from "./glob.js";
import { isInside, readOptionalText, relativePath } from "./paths.js";

interface Rule {
  matches: (absolutePath: string) => boolean;
  attribute: string;
  value: boolean;
}

const LINE = /^[ \t]*(?:"([^"\n]+)"|([^#\s]\S*))[ \t]+(.*linguist-.*)$/gm;
const SETTING = /(?<!\S)([-!]?)linguist-(generated|vendored)(?:=(\S+))?(?!\S)/g;

/** Reads the `linguist-generated` and `linguist-vendored` marks in `.gitattributes` files, with or without git. */
export class LinguistMarks {
  private readonly rulesByFolder = new Map<string, Rule[]>();

  /** Files above `top` are not read. */
  constructor(private readonly top: string) {}

  /** Whether the marks take in a whole folder, whatever its files are called. */
  covers(folder: string): boolean {
    return folder !== this.top && this.has(join(folder, "any-file"));
  }

  has(absolutePath: string): boolean {
    const rules = this.rulesFor(dirname(absolutePath));
    if (rules.length === 0) return false;
    const values = new Map<string, boolean>();
    for (const rule of rules) {
      if (rule.matches(absolutePath)) values.set(rule.attribute, rule.value);
    }
    return [...values.values()].includes(true);
  }

  /** Outermost first, so that later rules win. */
  private rulesFor(folder: string): Rule[] {
    let rules = this.rulesByFolder.get(folder);
    if (!rules) {
      const inherited = folder !== this.top && isInside(this.top, folder) ? this.rulesFor(dirname(folder)) : [];
      rules = [...inherited, ...readRules(folder)];
      this.rulesByFolder.set(folder, rules);
    }
    return rules;
  }
}

function readRules(folder: string): Rule[] {
  const text = readOptionalText(join(folder, ".gitattributes"));
  if (!text?.includes("linguist-")) return [];
  return [...text.matchAll(LINE)].flatMap(([, quoted, plain, settings = ""]) => {
    const pattern = quoted ?? plain ?? "";
    const test = matcherOf(pattern.replace(/^\/(?=.)/, ""), { nobrace: true, noext: true });
    const matches = (path: string): boolean =>
      test(pattern.includes("/") ? relativePath(folder, path) : basename(path));
    return [...settings.matchAll(SETTING)].map(([, negation, attribute = "", value]) => ({
      matches,
      attribute,
      value: negation === "" && value !== "false",
    }));
  });
}
