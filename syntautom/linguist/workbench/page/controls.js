// The buttons and fields around the tree.

import { ask, inTurn, say } from "./api.js";
import { byId, setOptions } from "./dom.js";
import { step } from "./list.js";
import { add, correct, goBack, open, save, steps } from "./session.js";
import { about, aim, announce, currentWord, on, span, state } from "./state.js";
import { text } from "./texts.js";
import { hangOn } from "./tree.js";

const toTree = () => byId("tree").focus({ preventScroll: true });
const readingName = (lemma, pos, features) =>
  `${lemma} ${pos} ${features.replace(/\w+=(?!Yes)|=Yes|^_$/g, "").replaceAll("|", " ")}`.trim();

function showDesk() {
  const { documents, problem } = state.desk, own = documents[state.document];
  const names = documents.map(({ name }, place) => [`${place}`, name || text("typed")]);
  setOptions(byId("document"), names, state.document);
  byId("problem").textContent = problem || own.problem || (state.sentence?.conflict ? text("conflict") : "");
  byId("problem").hidden = !byId("problem").textContent;
  const notes = [own.analysed < own.size && text("analysed", own.analysed, own.size), own.unsaved && text("unsaved", own.unsaved)];
  byId("keeping").textContent = notes.filter(Boolean).join(" · ");
  for (const id of ["undo", "redo"]) byId(id).disabled = !steps[id].length;
}

function showSentence() {
  const { sentence } = state;
  showDesk();
  if (!sentence) return;
  byId("number").textContent = sentence.index + 1;
  setOptions(byId("scheme"), ["ud", "table"].map((name) => [name, text(`scheme_${name}`)]), state.scheme);
  byId("live").checked = sentence.live;
  byId("checked").checked = sentence.checked;
  if (document.activeElement !== byId("note")) byId("note").value = sentence.note;
  byId("join-sentences").disabled = !sentence.next.length;
  showWord();
}

async function showWord() {
  const word = currentWord(), [head, relation] = word[state.scheme], [first, last] = span();
  byId("selected").textContent = `${state.word} ${word.form}`;
  const names = new Set([...state.desk.relations[state.scheme][head ? 1 : 0], relation]);
  setOptions(byId("relation"), [...names].map((name) => [name, name]), relation);
  byId("unpin").disabled = !word.pinned;
  byId("doubt").ariaPressed = word.doubtful;
  byId("phrase").ariaPressed = state.sentence.phrases.some((each) => each[0] === first && each[1] === last);
  const own = ["", readingName(word.lemma, word.pos, word.features)];
  setOptions(byId("reading"), [own], "");
  const { readings } = await ask("word", about()).catch(() => ({ readings: [] }));
  if (word !== (state.sentence && currentWord())) return;
  const options = readings.map((each) => [JSON.stringify(each), readingName(each[0], each[1], each[3])]);
  setOptions(byId("reading"), [own, ...options.filter(([, label]) => label !== own[1])], "");
}

function askForSplit() {
  const dialog = byId("splitting"), word = state.word;
  byId("parts").value = currentWord().form;
  dialog.returnValue = "";
  dialog.onclose = () => {
    const length = [...byId("parts").value.trim()].indexOf(" ");
    if (dialog.returnValue) inTurn(() => correct("split_token", { word, length }));
    toTree();
  };
  dialog.showModal();
}

const CLICKS = {
  previous: () => step(-1),
  next: () => step(1),
  undo: () => goBack("undo"),
  redo: () => goBack("redo"),
  save: () => save("conllu"),
  "save-xml": () => save("syntagrus"),
  root: () => hangOn(0),
  unpin: () => correct("unpin"),
  doubt: () => correct("doubt", { on: !currentWord().doubtful }),
  "join-tokens": () => correct("join_tokens"),
  "split-sentence": () => correct("split_sentence"),
  "join-sentences": () => correct("join_sentences", { next: state.sentence.next[0] }),
  dismiss: () => (byId("refusal").hidden = true),
  phrase() {
    const [first, last] = span();
    return first < last ? correct("phrase", { first, last }) : say(text("selectSpan"), true);
  },
};
for (const [id, action] of Object.entries(CLICKS)) {
  byId(id).onclick = () => {
    toTree();
    inTurn(action);
  };
}

/** Arrows in a closed list change its value at once, so a choice by keys waits for Enter. */
function onChoice(id, action) {
  const select = byId(id);
  let isBrowsing = false;
  const choose = () => {
    const { value } = select;
    toTree();
    if (value) inTurn(() => action(value));
  };
  select.onpointerdown = () => (isBrowsing = false);
  select.onkeydown = (event) => {
    isBrowsing = event.key !== "Enter";
    if (isBrowsing) return;
    event.preventDefault();
    event.stopPropagation();
    choose();
  };
  select.onchange = () => isBrowsing || choose();
  select.onblur = () => {
    if (isBrowsing) showWord();
    isBrowsing = false;
  };
}

onChoice("relation", (relation) => correct("link", { head: currentWord()[state.scheme][0], relation }));
onChoice("reading", (reading) => correct("reading", { reading: JSON.parse(reading) }));

export function setScheme(scheme) {
  localStorage.setItem("scheme", (state.scheme = scheme));
  announce("sentence");
}

byId("head").onclick = () => {
  aim(state.word);
  say(text("pickHead"));
  toTree();
};
byId("split-token").onclick = askForSplit;
byId("scheme").onchange = ({ target }) => setScheme(target.value);
byId("document").onchange = ({ target: { value } }) => inTurn(() => open(Number(value), 0));
byId("live").onchange = ({ target: { checked } }) => inTurn(() => correct("reparse", { drawn: !checked }));
byId("checked").onchange = ({ target: { checked } }) => inTurn(() => correct("check", { on: checked }));
byId("note").onchange = ({ target: { value } }) => inTurn(() => correct("note", { text: value }));
byId("note").onkeydown = ({ key }) => key !== "Enter" || (toTree(), false);
byId("open").onclick = () => byId("file").click();
byId("file").onchange = ({ target }) => {
  const [file] = target.files, reader = new FileReader();
  reader.onload = () => inTurn(() => add({ name: file.name, bytes: reader.result.split(",")[1] ?? "" }));
  reader.readAsDataURL(file);
  target.value = "";
};
byId("typing").onsubmit = (event) => {
  event.preventDefault();
  inTurn(async () => {
    await add({ text: byId("typed").value });
    byId("typed").value = "";
    toTree();
  });
};

on("desk", showDesk);
on("sentence", showSentence);
on("selection", showWord);
