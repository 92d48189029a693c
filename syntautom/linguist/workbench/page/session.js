// Opens sentences, sends changes, keeps what can be undone, and follows what changes elsewhere.

import { CONFLICT, NO_TREE, ask, inTurn, say } from "./api.js";
import { byId, element } from "./dom.js";
import { about, announce, state } from "./state.js";
import { text } from "./texts.js";

const POLL_MS = 1000;
export const steps = JSON.parse(sessionStorage.getItem("steps")) ?? { undo: [], redo: [] };

function show(sentence, word = state.word) {
  state.sentence = sentence;
  state.word = state.anchor = Math.max(1, Math.min(word, sentence?.words.length ?? 1));
  state.target = null;
  byId("refusal").hidden = true;
  byId("work").hidden = !sentence;
  byId("empty").hidden = Boolean(sentence);
  history.replaceState(null, "", `#${state.document}/${sentence?.index ?? 0}`);
  announce("sentence");
}

export async function open(document, index) {
  const { sentence } = await ask("sentence", { document, index });
  const isOther = document !== state.document;
  state.document = document;
  const troubled = sentence?.words.findIndex((word) => word.differs || word.slip || word.split) ?? 0;
  show(sentence, troubled + 1);
  if (isOther) announce("list");
}

/** Asks what has changed on the server, and shows it. */
export async function refresh() {
  const before = state.desk, desk = (state.desk = await ask("state"));
  const [old, now] = [before, desk].map((each) => each?.documents[state.document]);
  if (!before) return;
  const isNew = before.revision !== desk.revision || old.revision !== now.revision;
  if (isNew) {
    const { sentence } = await ask("sentence", { document: state.document, index: state.sentence?.index ?? 0 });
    if (JSON.stringify(sentence) !== JSON.stringify(state.sentence) || before.revision !== desk.revision) show(sentence);
  }
  if (isNew || old.analysed !== now.analysed) announce("list");
  announce("desk");
}

export function keepRefreshing() {
  setTimeout(async () => {
    const news = await ask("state").catch(() => null);
    if (news && JSON.stringify(news) !== JSON.stringify(state.desk)) await inTurn(refresh);
    keepRefreshing();
  }, POLL_MS);
}

async function change(name, fields, stack) {
  try {
    const answer = await ask(name, fields);
    state.document = fields.document;
    stack.push({ document: fields.document, old: answer.new, new: answer.old });
    show(answer.sentence, name === "add" ? 1 : state.word);
    say(text(state.desk.documents[state.document].kept ? "kept" : "inMemory"));
  } catch (error) {
    if (error.status === CONFLICT) await refresh();
    announce("sentence"); // the controls go back to what is kept
    throw error;
  }
}

async function afterChange() {
  sessionStorage.setItem("steps", JSON.stringify(steps));
  await refresh();
}

export async function add(fields) {
  await change("add", { document: state.desk.documents.length - 1, ...fields }, steps.undo);
  steps.redo = [];
  await afterChange();
}

export async function correct(action, fields = {}) {
  const asked = { ...about(), scheme: state.scheme, action, ...fields };
  try {
    await change("correct", asked, steps.undo);
  } catch (error) {
    if (error.status !== NO_TREE) throw error;
    return showRefusal(error.message, asked);
  }
  steps.redo = [];
  await afterChange();
}

/** `from` is `undo` or `redo`. */
export async function goBack(from) {
  const step = steps[from].pop();
  if (!step) return;
  await change("restore", step, steps[from === "undo" ? "redo" : "undo"]);
  await afterChange();
}

function showRefusal(cause, asked) {
  say("");
  byId("cause").textContent = cause;
  byId("reasons").textContent = "";
  byId("refusal").hidden = false;
  byId("as-drawn").hidden = asked.action === "reparse";
  byId("as-drawn").onclick = () => {
    byId("tree").focus();
    inTurn(() => correct(asked.action, { ...asked, drawn: true }));
  };
  byId("as-drawn").focus();
  if (asked.action !== "link") return;
  ask("why", asked).then(({ lines }) => (byId("reasons").textContent = lines.join("\n")), () => {});
}

export async function save(format) {
  const fields = { document: state.document, format };
  say(text("working"));
  if (state.desk.documents[state.document].kept) {
    say(text("written", (await ask("save", fields)).path));
    return refresh();
  }
  const { name, content } = await ask("download", fields);
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  say(text("written", name));
}
