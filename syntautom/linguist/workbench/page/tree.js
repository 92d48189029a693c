// The tree that is being corrected: selecting words, and dragging one onto its head.

import { inTurn } from "./api.js";
import { byId, shape } from "./dom.js";
import { drawTree } from "./drawing.js";
import { correct } from "./session.js";
import { aim, on, select, span, state } from "./state.js";

const SLACK = 5, SCROLL_ZONE = 60; // in pixels
const tree = byId("tree"), scroller = document.querySelector("main");
let drag = null;

function draw() {
  if (!state.sentence) return;
  const { words, phrases } = state.sentence;
  tree.replaceChildren(...drawTree(words, state.scheme, tree.clientWidth, { phrases }));
  for (const node of tree.querySelectorAll(".word")) node.id = `word-${node.dataset.word}`;
  mark();
}

function mark() {
  const [first, last] = span();
  for (const node of tree.querySelectorAll("[data-word]")) {
    const word = Number(node.dataset.word);
    node.classList.toggle("selected", first <= word && word <= last);
    node.classList.toggle("target", word === state.target);
    if (node.id) node.ariaSelected = first <= word && word <= last;
  }
  tree.setAttribute("aria-activedescendant", `word-${state.target ?? state.word}`);
}

export function reveal() {
  byId(`word-${state.target ?? state.word}`).scrollIntoView({ block: "center" });
}

export function hangOn(head) {
  const word = state.word;
  aim(null);
  if (head !== word) inTurn(() => correct("link", { word, head }));
}

function wordAt({ clientX, clientY }, selector) {
  const node = document.elementsFromPoint(clientX, clientY).map((each) => each.closest(selector)).find(Boolean);
  return node && tree.contains(node) ? Number(node.dataset.word) : null;
}

function endDrag() {
  byId("thread")?.remove();
  drag = null;
}

tree.onpointerdown = (event) => {
  const word = wordAt(event, "[data-word]");
  if (!word || event.button) return;
  if (state.target !== null) return hangOn(word);
  select(word, event.shiftKey);
  drag = event.shiftKey ? null : { x: event.clientX, y: event.clientY, scrolled: scroller.scrollTop };
  tree.setPointerCapture(event.pointerId);
};

tree.onpointermove = (event) => {
  if (!drag || (!byId("thread") && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) < SLACK)) return;
  const { top, bottom } = scroller.getBoundingClientRect(), head = wordAt(event, ".word");
  scroller.scrollTop += 12 * ((event.clientY > bottom - SCROLL_ZONE) - (event.clientY < top + SCROLL_ZONE));
  const y1 = drag.y + drag.scrolled - scroller.scrollTop;
  const line = shape("line", { x1: drag.x, y1, x2: event.clientX, y2: event.clientY });
  byId("thread")?.remove();
  document.body.append(shape("svg", { id: "thread" }, line));
  aim(head === state.word ? null : head);
};

tree.onpointerup = () => {
  if (drag && state.target !== null) hangOn(state.target);
  endDrag();
};

tree.onpointercancel = () => {
  endDrag();
  aim(null);
};

export const cancelDrag = tree.onpointercancel;

on("sentence", draw);
on("selection", mark);
on("target", mark);
window.addEventListener("resize", draw);
