// What the picker's keys do. It draws nothing.
import type { Key } from "node:readline";
import type { Step } from "../../reporter/outcome.js";
import { describeStep, VERBS } from "../summary.js";

export interface Row {
  step: Step;
  label: string;
  /** What a search looks through, in lower case. */
  text: string;
}

const TYPED = /^[^\p{Cc}]+$/u;

export class PickList {
  readonly rows: readonly Row[];
  /** The rows that match the search. */
  shown: readonly Row[];
  chosen = new Set<Step>();
  cursor = 0;
  query = "";
  /** While true, every letter goes to the search. */
  isSearching = false;
  pageSize = 1;
  /** The `a` and `i` just pressed, and what was chosen before: they may turn out to start a word. */
  private lastLetters: { text: string; chosen: Set<Step> } | undefined;

  constructor(steps: readonly Step[]) {
    this.shown = this.rows = steps.map((step) => {
      const label = `${VERBS[step.action][0]}${step.unsure ? " (unsure)" : ""} ${describeStep(step)}`;
      const { labels = [], assignees = [] } = step.draft ?? {};
      return { step, label, text: [label, step.description, ...labels, ...assignees].join(" ").toLowerCase() };
    });
  }

  get current(): Step | undefined {
    return this.shown[this.cursor]?.step;
  }

  /** False for an Enter or an Esc that is not about the search, and so ends the picking. */
  press(text: string | undefined, { name, ctrl, meta }: Key): boolean {
    const { lastLetters } = this;
    this.lastLetters = undefined;
    if (name === "return" || name === "escape") return this.leaveSearch(name === "escape");
    if (text !== undefined && TYPED.test(text) && !ctrl && !meta) {
      if (this.isSearching) this.search(this.query + text);
      else this.command(text, lastLetters);
    } else if (name === "backspace" && (this.query !== "" || this.isSearching)) {
      this.search(this.query.replace(/.$/u, ""));
    } else if (name === "u" && ctrl) this.search("");
    else if (name === "tab") this.toggle();
    else this.move(name);
    return true;
  }

  private command(letter: string, last: PickList["lastLetters"]): void {
    if (letter === " ") this.toggle();
    else if (letter === "/") this.isSearching = true;
    else if (letter === "j" || letter === "k") this.move(letter === "j" ? "down" : "up");
    else if (letter === "a" || letter === "i") {
      this.lastLetters = { text: (last?.text ?? "") + letter, chosen: last?.chosen ?? new Set(this.chosen) };
      this.toggleShown(letter === "i");
    } else {
      this.chosen = last?.chosen ?? this.chosen;
      this.search((last?.text ?? "") + letter);
    }
  }

  private search(query: string): void {
    const words = query.toLowerCase().split(" ");
    this.shown = this.rows.filter(({ text }) => words.every((word) => text.includes(word)));
    this.query = query;
    this.isSearching = true;
    this.cursor = 0;
  }

  private leaveSearch(clears: boolean): boolean {
    const isAboutSearch = this.isSearching || (clears && this.query !== "");
    if (clears && isAboutSearch) this.search("");
    this.isSearching = false;
    return isAboutSearch;
  }

  /** A move ends the typing, so that Space selects again. */
  private move(name: string | undefined): void {
    const { cursor, pageSize } = this;
    const last = Math.max(this.shown.length - 1, 0);
    const [back, on] = [Math.max(cursor - pageSize, 0), Math.min(cursor + pageSize, last)];
    const targets: Partial<Record<string, number>> = {
      up: cursor === 0 ? last : cursor - 1,
      down: cursor === last ? 0 : cursor + 1,
      pageup: back,
      left: back,
      pagedown: on,
      right: on,
      home: 0,
      end: last,
    };
    const target = targets[name ?? ""];
    if (target === undefined) return;
    this.cursor = target;
    this.isSearching = false;
  }

  private toggle(): void {
    const { current } = this;
    if (current && !this.chosen.delete(current)) this.chosen.add(current);
  }

  /** The keys that tick many at once never tick an unsure step. */
  private toggleShown(inverts: boolean): void {
    const steps = this.shown.map(({ step }) => step);
    const missing = steps.filter((step) => !step.unsure && !this.chosen.has(step));
    if (inverts || missing.length === 0) for (const step of steps) this.chosen.delete(step);
    for (const step of missing) this.chosen.add(step);
  }
}
