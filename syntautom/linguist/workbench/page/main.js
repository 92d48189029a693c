// Starts the page.

import "./keys.js";
import "./panels.js";
import { inTurn } from "./api.js";
import { byId } from "./dom.js";
import { translateList } from "./list.js";
import { keepRefreshing, open, refresh } from "./session.js";
import { announce, state } from "./state.js";
import { switchLanguage, translatePage } from "./texts.js";

function translate() {
  translatePage();
  translateList();
}

byId("language").onclick = () => {
  switchLanguage();
  translate();
  announce("sentence");
};

translate();
inTurn(async () => {
  await refresh();
  const [document = 0, index = 0] = location.hash.match(/\d{1,9}/g)?.map(Number) ?? [];
  await open(Math.min(document, state.desk.documents.length - 1), index);
  announce("list");
  byId(state.sentence ? "tree" : "typed").focus();
  keepRefreshing();
});
