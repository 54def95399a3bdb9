import { dayOf } from "../../../text/dates.js";
import { ownersOf } from "../../listing/listed-todo.js";
import { SORT_KEYS, sorted, type SortKey } from "../../listing/sorting.js";
import { ageLabel, NO_TITLE, NOT_COMMITTED, shortCommit } from "../../labels.js";
import { formatCount } from "../../../text/plural.js";
import type { Link, Row } from "../data.js";
import { element, find, findAs } from "./dom.js";

/** Rows are drawn this many at a time, which keeps the page quick however many there are. */
const PAGE_SIZE = 100;

export class Table {
  private readonly body = findAs("tbody", HTMLTableSectionElement);
  private readonly more = find("#more");
  private selected: readonly Row[] = [];
  private ordered: readonly Row[] = [];
  /** Until a heading is pressed, the order is the report's own. */
  private order: { key: SortKey; direction: 1 | -1 } | undefined;

  constructor(private readonly today: string) {
    for (const key of SORT_KEYS) find(`th [value=${key}]`).onclick = () => this.sortBy(key);
    this.more.onclick = () => this.drawMore()?.focus();
  }

  show(rows: readonly Row[]): void {
    this.selected = rows;
    this.ordered = this.order ? sorted(rows, this.order.key, this.order.direction) : rows;
    this.body.replaceChildren();
    this.drawMore();
    find("#no-match").hidden = rows.length > 0;
  }

  private sortBy(key: SortKey): void {
    const direction = this.order?.key === key && this.order.direction === 1 ? -1 : 1;
    this.order = { key, direction };
    // The earliest date is the greatest age.
    const rising = (direction === 1) !== (key === "age");
    for (const heading of document.querySelectorAll("th")) {
      const sorts = heading.querySelector("button")?.value === key;
      heading.ariaSort = sorts ? (rising ? "ascending" : "descending") : null;
    }
    this.show(this.selected);
  }

  /** Returns the first row that it added. */
  private drawMore(): HTMLElement | undefined {
    const start = this.body.rows.length;
    const added = this.ordered.slice(start, start + PAGE_SIZE).map((row) => tableRow(row, this.today));
    this.body.append(...added);
    const left = this.ordered.length - this.body.rows.length;
    this.more.hidden = left === 0;
    this.more.textContent = left > PAGE_SIZE ? `Show ${PAGE_SIZE} more of ${formatCount(left)}` : `Show ${left} more`;
    return added[0];
  }
}

function tableRow(row: Row, today: string): HTMLElement {
  const cell = (className: string, ...children: (Node | string)[]): HTMLElement =>
    element("td", { className }, ...children);
  return element(
    "tr",
    { tabIndex: -1 },
    cell("tag", element("span", { className: row.tag === "FIXME" ? "badge urgent" : "badge" }, row.tag)),
    cell("what", ...textOf(row)),
    cell("issue", ...row.issues.map(link)),
    cell("owner", ownersOf(row).join(", ")),
    cell(row.overdue ? "due late" : "due", ...dueOf(row)),
    cell("age", ...ageOf(row, today)),
  );
}

function textOf({ title, description, labels, path, line, source }: Row): HTMLElement[] {
  const badges = labels.map((label) => element("span", { className: "badge" }, label));
  return [
    element("p", { className: "title" }, title || NO_TITLE, ...badges),
    ...(description === "" ? [] : [element("p", { className: "description" }, description)]),
    element("p", { className: "place" }, link({ label: `${path}:${line}`, url: source })),
  ];
}

function dueOf({ due, overdue }: Row): (Node | string)[] {
  return due === null ? [] : [due, ...(overdue ? [element("small", {}, "overdue")] : [])];
}

function ageOf({ blame }: Row, today: string): (Node | string)[] {
  if (!blame) return [];
  if (blame.commit === null) return [NOT_COMMITTED];
  const day = dayOf(blame.date);
  const title = `${blame.author ?? ""}, ${day}, commit ${shortCommit(blame.commit)}`;
  return [element("time", { dateTime: blame.date, title }, ageLabel(day, today))];
}

function link({ label, url }: Link): HTMLElement {
  return url === undefined ? element("span", {}, label) : element("a", { href: url, target: "_blank" }, label);
}
