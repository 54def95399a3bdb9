// The script of the HTML report. It runs in a browser.
import { ownersOf } from "../../listing/listed-todo.js";
import { countByTag } from "../../listing/stats.js";
import { formatCount, plural } from "../../../text/plural.js";
import type { PageData, Row } from "../data.js";
import { ageBars, drawChart, folderBars, isSameChoice, ownerBars, tagBars } from "./charts.js";
import { element, find, findAs } from "./dom.js";
import { drawHeadlines } from "./headlines.js";
import { type Choice, select } from "./selection.js";
import { Table } from "./table.js";

const data = JSON.parse(find("#data").textContent) as PageData;
const search = findAs("#search", HTMLInputElement);
const tag = findAs("#tag", HTMLSelectElement);
const status = findAs("#status", HTMLSelectElement);
const table = new Table(data.today);
let choices: Choice[] = [];

function rowsWith(chosen: readonly Choice[]): Row[] {
  return select(data.rows, { search: search.value, tag: tag.value, status: status.value, choices: chosen });
}

function choicesBesides(chart: Choice["chart"]): Choice[] {
  return choices.filter((choice) => choice.chart !== chart);
}

/** Folders add up, each leading into its subfolders. In other charts, a choice takes the place of the last. */
function toggle(choice: Choice): void {
  const others = choices.filter((other) => !isSameChoice(other, choice));
  if (others.length < choices.length) choices = others;
  else choices = [...(choice.chart === "folder" ? choices : choicesBesides(choice.chart)), choice];
  draw();
}

function chip(choice: Choice): HTMLElement {
  const text = `${choice.chart}: ${choice.label}`;
  const onclick = (): void => {
    toggle(choice);
    find("#count").focus();
  };
  return element("button", { type: "button", ariaLabel: `Remove the filter ${text}`, onclick }, text);
}

function draw(): void {
  const rows = rowsWith(choices);
  const filtered = choices.length > 0 || [search, tag, status].some(({ value }) => value !== "");
  drawChart("folder", folderBars(rows), choices, toggle);
  if (data.blamed) drawChart("age", ageBars(rowsWith(choicesBesides("age")), data.today), choices, toggle);
  else drawChart("tag", tagBars(rowsWith(choicesBesides("tag"))), choices, toggle);
  drawChart("owner", ownerBars(rowsWith(choicesBesides("owner"))), choices, toggle);
  find("#count").textContent = (filtered ? `${formatCount(rows.length)} of ` : "") + plural(data.rows.length, "TODO");
  find("#chips").replaceChildren(...choices.map(chip));
  find("#reset").hidden = !filtered;
  table.show(rows);
}

function reset(): void {
  search.value = tag.value = status.value = "";
  choices = [];
  draw();
  find("#count").focus();
}

function focusSearchOnSlash(event: KeyboardEvent): void {
  if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
}

function hideWhatIsEmpty({ rows, blamed }: PageData): void {
  const empty = {
    "no-age": !blamed,
    "no-due": rows.every(({ due }) => due === null),
    "no-owner": rows.every((row) => ownersOf(row).length === 0),
  };
  for (const [name, isEmpty] of Object.entries(empty)) document.body.classList.toggle(name, isEmpty);
  find(blamed ? "#by-tag" : "#by-age").hidden = true;
}

function start(): void {
  tag.append(...countByTag(data.rows).map(({ name }) => element("option", {}, name ?? "")));
  find("#controls").oninput = draw;
  find("#reset").onclick = reset;
  document.onkeydown = focusSearchOnSlash;
  hideWhatIsEmpty(data);
  drawHeadlines(data);
  draw();
}

document.title = find("#heading").textContent = `TODOs in ${data.project}`;
find("#about").textContent = data.about.join(" · ");
find("#nothing").textContent = data.summary;
find(data.rows.length > 0 ? "#report" : "#nothing").hidden = false;
if (data.rows.length > 0) start();
