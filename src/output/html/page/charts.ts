import { isOwnedBy, ownersOf } from "../../listing/listed-todo.js";
import {
  ageGrouper,
  branchingDepth,
  countByAge,
  countByFolder,
  countByOwner,
  countByTag,
  folderOf,
} from "../../listing/stats.js";
import { NO_AGE, NO_OWNER } from "../../labels.js";
import { formatCount, plural } from "../../../text/plural.js";
import type { Row } from "../data.js";
import { element, find } from "./dom.js";
import type { Choice } from "./selection.js";

export interface Bar extends Choice {
  count: number;
}

const MAX_LINES = 7;

export function folderBars(rows: readonly Row[]): Bar[] {
  const depth = branchingDepth(rows);
  const counts = countByFolder(rows);
  // Beside its subfolders, a folder's own bar stands only for the files that are directly in it.
  const labelOf = (folder: string): string => {
    if (folder === ".") return "(top level)";
    return counts.length > 1 && folder.split("/").length < depth ? `${folder}/*` : folder;
  };
  return counts.map(({ name, count }) => ({
    chart: "folder",
    label: labelOf(name ?? "."),
    count,
    has: ({ path }) => folderOf(path, depth) === name,
  }));
}

export function tagBars(rows: readonly Row[]): Bar[] {
  return countByTag(rows).map(({ name, count }) => ({
    chart: "tag",
    label: name ?? "",
    count,
    has: ({ tag }) => tag === name,
  }));
}

export function ageBars(rows: readonly Row[], today: string): Bar[] {
  const groupOf = ageGrouper(today);
  return countByAge(rows, today).map(({ name, count }) => ({
    chart: "age",
    label: name ?? `(${NO_AGE})`,
    count,
    has: (row) => groupOf(row) === name,
  }));
}

export function ownerBars(rows: readonly Row[]): Bar[] {
  return countByOwner(rows).map(({ name, count }) => ({
    chart: "owner",
    label: name ?? `(${NO_OWNER})`,
    count,
    has: (row) => (name === null ? ownersOf(row).length === 0 : isOwnedBy(row, name)),
  }));
}

export function isSameChoice(a: Choice, b: Choice): boolean {
  return a.chart === b.chart && a.label === b.label;
}

/** Each bar is a button that filters the page. */
export function drawChart(
  chart: Choice["chart"],
  bars: readonly Bar[],
  chosen: readonly Choice[],
  toggle: (choice: Choice) => void,
): void {
  const shown = bars.length > MAX_LINES ? bars.slice(0, MAX_LINES - 1) : bars;
  const largest = Math.max(1, ...shown.map(({ count }) => count));
  const hadFocus = find(`#by-${chart}`).querySelector<HTMLButtonElement>("button:focus");
  const buttons = shown.map((bar) => {
    const button = barButton(
      bar,
      largest,
      chosen.some((choice) => isSameChoice(choice, bar)),
    );
    button.onclick = () => toggle(bar);
    return button;
  });
  const rest = bars.length - shown.length;
  const note = rest > 0 ? [element("p", {}, `and ${plural(rest, `more ${chart}`)}`)] : [];
  find(`#by-${chart} div`).replaceChildren(...buttons, ...note);
  if (hadFocus) (buttons.find(({ value }) => value === hadFocus.value) ?? find(`#by-${chart} h2`)).focus();
}

function barButton({ label, count }: Bar, largest: number, pressed: boolean): HTMLButtonElement {
  const fill = element("span", { className: "fill", hidden: count === 0 });
  fill.style.width = `${(100 * count) / largest}%`;
  return element(
    "button",
    { type: "button", value: label, title: label, disabled: count === 0 && !pressed, ariaPressed: String(pressed) },
    element("span", { className: "name" }, element("bdi", {}, label)),
    element("span", { className: "track" }, fill),
    element("span", { className: "value" }, formatCount(count)),
  );
}
