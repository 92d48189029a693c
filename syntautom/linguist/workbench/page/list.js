// The list of sentences, with its search, filter and order.

import { ask, inTurn, say } from "./api.js";
import { byId, element, setOptions } from "./dom.js";
import { open } from "./session.js";
import { on, state } from "./state.js";
import { text } from "./texts.js";

const SORTS = ["", "splits", "slips", "confidence", "differences"];
const FILTERS = [...SORTS, "doubtful", "noted", "checked", "unchecked"];
const list = byId("sentences");
let page = { rows: [], start: 0, total: 0 }, asked = 0;

async function load(start) {
  const [show, sort, query] = ["show", "sort", "query"].map((id) => byId(id).value), number = ++asked;
  const answer = await ask("list", { document: state.document, show, sort, query, start });
  if (number !== asked) return;
  const isSame = JSON.stringify(answer) === JSON.stringify(page);
  if (answer.start !== page.start) list.scrollTop = 0;
  page = answer;
  if (!isSame) draw();
}

const reload = (start = page.start) => load(start).catch((error) => say(error.message, true));

function signs(row) {
  const values = { ...row, unsure: row.confidence < 0.5 && Math.max(1, Math.round(100 * row.confidence)) };
  const present = ["differences", "splits", "slips", "unsure", "doubtful", "noted", "checked"].filter((name) => values[name]);
  return present.map((name) => element("span", { className: name }, text(`sign_${name}`, values[name])));
}

function item(row) {
  const onclick = () => inTurn(() => open(state.document, row.index)).then(() => byId("tree").focus());
  const parts = [
    element("span", { className: "text" }, row.text),
    element("span", { className: "signs" }, element("span", {}, `${row.index + 1}`), ...signs(row)),
  ];
  return element("li", {}, element("button", { onclick, value: row.index }, ...parts));
}

function draw() {
  const focused = list.contains(document.activeElement) && document.activeElement.value;
  list.replaceChildren(...page.rows.map(item));
  const end = page.start + page.rows.length;
  byId("count").textContent = page.total ? text("count", page.start + 1, end, page.total) : text("nothing");
  byId("earlier").disabled = !page.start;
  byId("later").disabled = end >= page.total;
  markCurrent();
  if (focused) list.querySelector(`[value="${focused}"]`)?.focus();
}

/** Only the current sentence is a stop for Tab; the arrows reach the others. */
function markCurrent() {
  const buttons = [...list.querySelectorAll("button")];
  const current = buttons.find((button) => Number(button.value) === state.sentence?.index);
  for (const button of buttons) {
    button.ariaCurrent = button === current;
    button.tabIndex = button === (current ?? buttons[0]) ? 0 : -1;
  }
  return current;
}

/** Opens the sentence above or below the current one in the list. */
export async function step(way) {
  await load(page.start);
  let place = page.rows.findIndex((row) => row.index === state.sentence?.index);
  place = place < 0 ? Math.max(0, page.rows.findIndex((row) => row.index > state.sentence?.index)) : place + way;
  if (page.start + place < 0 || page.start + place >= page.total) return;
  if (!page.rows[place]) {
    await load(page.start + way * page.page);
    place = way > 0 ? 0 : page.rows.length - 1;
  }
  if (page.rows[place]) await open(state.document, page.rows[place].index);
}

export function translateList() {
  for (const [id, names] of [["show", FILTERS], ["sort", SORTS]]) {
    setOptions(byId(id), names.map((name) => [name, text(`${id}_${name}`)]), byId(id).value);
  }
  draw();
}

for (const id of ["show", "sort", "query"]) byId(id).oninput = () => reload(0);
byId("query").onkeydown = (event) => {
  if (event.key === "Enter") reload(0).then(() => list.querySelector("button")?.click());
};
byId("earlier").onclick = () => reload(page.start - page.page);
byId("later").onclick = () => reload(page.start + page.page);
on("list", () => reload());
on("sentence", () => markCurrent()?.scrollIntoView({ block: "nearest" }));
