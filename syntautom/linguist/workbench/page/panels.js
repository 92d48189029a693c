// The tabs under the tree: a link's account, the lines that would teach it, other trees, and valences.

import { ask, inTurn, say } from "./api.js";
import { byId, element } from "./dom.js";
import { drawTree } from "./drawing.js";
import { correct, refresh } from "./session.js";
import { about, currentWord, on, state } from "./state.js";
import { text } from "./texts.js";

const panel = byId("panel");
let asked = 0;

const paragraph = (...children) => element("p", {}, ...children);
const faint = (content) => element("span", { className: "faint" }, content);
const picture = (words, changed) => element("div", {}, ...drawTree(words, state.scheme, panel.clientWidth, { changed }));

function button(label, action, properties = {}) {
  return element("button", { onclick: () => inTurn(action), ...properties }, text(label));
}

async function writeLexicon(name, fields) {
  try {
    await ask(name, fields);
    say(text("written", state.desk.lexicon));
  } finally {
    await refresh();
    byId("tree").focus();
  }
}

async function link() {
  const word = currentWord(), { account } = await ask("word", about()), lines = element("pre");
  const parts = [];
  if (word.parser) {
    const [head, relation] = word.parser[state.scheme], [ownHead, ownRelation] = word[state.scheme];
    const reading = `${word.parser.lemma} ${word.parser.pos}`;
    const theirs = text("describe", reading, relation, head ? `${head} ${state.sentence.words[head - 1].form}` : "*Top*");
    const question = { ...about(), scheme: state.scheme, head: ownHead, relation: ownRelation.replace(":agent", "") };
    const why = async () => (lines.textContent = (await ask("why", question)).lines.join("\n"));
    parts.push(paragraph(text("parserSays", theirs), " ", word.differs && button("why", why)), lines);
  }
  if (word.confidence !== null) parts.push(paragraph(text("confidence", Math.round(100 * word.confidence))));
  if (word.slip) parts.push(element("p", { className: "slips" }, word.slip));
  return [...parts, account.length ? element("pre", {}, account.join("\n")) : paragraph(text("noRule"))];
}

function change({ what, place, sentence, before, after, changed }) {
  const summary = element(
    "summary",
    {},
    element("b", { className: what }, text(`what_${what}`)),
    ` ${place}: ${sentence}`,
  );
  const sides = [["before", before], ["after", after]];
  const shown = sides.flatMap(([name, words]) => [element("h3", {}, text(name)), picture(words, changed)]);
  return element("details", {}, summary, ...shown);
}

async function teach() {
  if (!currentWord().parser) return [paragraph(text("nothingToTeach"))];
  const fields = about(), { offers } = await ask("offers", fields), disabled = !state.desk.lexicon;
  const articles = offers.map(({ rung, line, advised, tried, mended, broken, changed, changes }) => {
    const accept = () => writeLexicon("accept", { ...fields, line });
    const kind = text(`rung_${rung}`) + (advised ? `, ${text("advised")}` : "");
    return element(
      "article",
      {},
      button("accept", accept, { disabled, className: advised ? "advised" : "" }),
      " ",
      element("code", {}, line),
      " ",
      faint(kind),
      paragraph(text("effects", tried, mended, broken, changed)),
      ...changes.map(change),
    );
  });
  return [disabled && paragraph(text("noLexicon")), ...articles];
}

async function trees() {
  const found = (await ask("trees", about())).trees.map(({ behind, words, changed, links }) => {
    const take = button("take", () => correct("links", { links }).then(() => byId("tree").focus()));
    return element("article", {}, take, " ", faint(text("behind", behind.toFixed(1))), picture(words, changed));
  });
  return found.length ? found : [paragraph(text("noTrees"))];
}

async function entry() {
  const fields = about(), { entry: own, examples } = await ask("entry", fields), disabled = !state.desk.lexicon;
  if (!own) return [paragraph(text("noEntry"))];
  const [slots, prepositions] = ["slots", "prepositions"].map((id) => element("input", { id, value: own[id] }));
  const onsubmit = (event) => {
    event.preventDefault();
    const edited = { slots: slots.value, prepositions: prepositions.value, seen: [own.slots, own.prepositions] };
    inTurn(() => writeLexicon("set_entry", { ...fields, ...edited }));
  };
  const form = element(
    "form",
    { onsubmit },
    paragraph(element("b", {}, `${own.lemma} (${own.class}) `), faint(own.source)),
    element("label", {}, text("slots"), slots),
    element("label", {}, text("prepositions"), prepositions),
    element("button", { disabled }, text(disabled ? "noLexicon" : "write")),
  );
  const quotes = element("div", {}, element("h3", {}, text("examples")), ...examples.map((each) => paragraph(each)));
  return [element("div", { className: "entry" }, form, quotes)];
}

export const TABS = { link, teach, trees, entry };

async function draw() {
  const number = ++asked;
  if (!state.sentence) return;
  for (const name in TABS) byId(`tab-${name}`).ariaSelected = name === state.tab;
  panel.style.minHeight = `${Math.min(panel.offsetHeight, innerHeight)}px`; // or the tree would jump
  panel.replaceChildren(paragraph(faint(text("working"))));
  await new Promise((resume) => setTimeout(resume, state.tab === "link" ? 0 : 200));
  if (number !== asked) return;
  const parts = await TABS[state.tab]().catch((error) => [element("p", { className: "failed" }, error.message)]);
  if (number === asked) panel.replaceChildren(...parts.filter(Boolean));
}

/** The slow tabs answer one question, and then give way to the quick one. */
function follow() {
  if (state.tab === "teach" || state.tab === "trees") state.tab = "link";
  draw();
}

export async function openTab(name) {
  state.tab = name;
  byId(`tab-${name}`).focus();
  await draw();
  panel.scrollIntoView({ block: "nearest" });
}

for (const name in TABS) byId(`tab-${name}`).onclick = () => inTurn(() => openTab(name));
on("sentence", follow);
on("selection", follow);
