// Every text of the page, in English and in Russian. `{0}` stands for a value.

const TEXTS = {
  otherLanguage: ["Русский", "English"],
  type: ["Type or paste Russian text", "Введите или вставьте текст"],
  parse: ["Parse", "Разобрать"],
  open: ["Open…", "Открыть…"],
  save: ["Save CoNLL-U", "Сохранить CoNLL-U"],
  saveXml: ["Save SynTagRus", "Сохранить СинТагРус"],
  keys: ["Keys", "Клавиши"],
  close: ["Close", "Закрыть"],
  cancel: ["Cancel", "Отмена"],
  document: ["Text", "Текст"],
  typed: ["Typed sentences", "Введённые предложения"],
  search: ["word, obj or пить -obj-> чай", "слово, obj или пить -obj-> чай"],
  show: ["Show", "Показать"],
  sort: ["Sort", "Порядок"],
  sentences: ["Sentences", "Предложения"],
  earlier: ["Previous page", "Предыдущая страница"],
  later: ["Next page", "Следующая страница"],
  count: ["{0}–{1} of {2}", "{0}–{1} из {2}"],
  nothing: ["Nothing found", "Ничего не найдено"],
  show_: ["All", "Все"],
  show_splits: ["With splits", "С разрывами"],
  show_slips: ["With slips", "С нарушениями"],
  show_confidence: ["Low confidence", "Неуверенные"],
  show_differences: ["Unlike the gold", "Не как в эталоне"],
  show_doubtful: ["Doubtful", "С сомнениями"],
  show_noted: ["With notes", "С заметками"],
  show_checked: ["Checked", "Проверенные"],
  show_unchecked: ["Not checked", "Непроверенные"],
  sort_: ["In order", "По порядку"],
  sort_splits: ["Splits first", "По разрывам"],
  sort_slips: ["Slips first", "По нарушениям"],
  sort_confidence: ["Least sure first", "По уверенности"],
  sort_differences: ["Most unlike first", "По отличиям"],
  sign_splits: ["splits: {0}", "разрывов: {0}"],
  sign_slips: ["slips: {0}", "нарушений: {0}"],
  sign_differences: ["unlike: {0}", "отличий: {0}"],
  sign_unsure: ["least sure: {0}%", "уверенность от {0}%"],
  sign_checked: ["checked", "проверено"],
  sign_doubtful: ["doubtful", "сомнение"],
  sign_noted: ["note", "заметка"],
  empty: ["Type a sentence above, or open a text.", "Введите предложение вверху или откройте текст."],
  previous: ["Previous sentence", "Предыдущее предложение"],
  next: ["Next sentence", "Следующее предложение"],
  scheme: ["Scheme", "Схема"],
  scheme_ud: ["UD", "UD"],
  scheme_table: ["Table", "Таблица"],
  undo: ["Undo", "Отменить"],
  redo: ["Redo", "Повторить"],
  live: ["Parse around my edits", "Разбирать заново после правок"],
  checked: ["Checked", "Проверено"],
  note: ["Note", "Заметка"],
  tree: ["The tree. Drag a word onto its head.", "Дерево. Перетащите слово на его вершину."],
  describe: ["{0}: {1} of {2}", "{0}: {1} при {2}"],
  noTree: ["The grammar has no such tree.", "В грамматике нет такого дерева."],
  asDrawn: ["Keep it as drawn", "Оставить как нарисовано"],
  relation: ["Relation", "Отношение"],
  reading: ["Reading", "Разбор слова"],
  head: ["Pick head", "Вершина"],
  pickHead: [
    "Click the head, or move to it with ← and → and press Enter.",
    "Щёлкните вершину или выберите её стрелками ← и → и нажмите Enter.",
  ],
  root: ["Make root", "В корень"],
  unpin: ["Unpin", "Открепить"],
  phrase: ["One phrase", "Одна группа"],
  selectSpan: ["First select the span with Shift.", "Сначала выделите отрезок, удерживая Shift."],
  doubt: ["Doubtful", "Сомнительно"],
  splitToken: ["Split token", "Разбить токен"],
  putSpace: ["Put a space where the token is to be cut.", "Поставьте пробел там, где нужно разбить токен."],
  joinTokens: ["Join next token", "Склеить со следующим"],
  splitSentence: ["New sentence here", "Новое предложение отсюда"],
  joinSentences: ["Join next sentence", "Присоединить следующее"],
  tabLink: ["Link", "Связь"],
  tabTeach: ["Teach", "Обучить"],
  tabTrees: ["Other trees", "Другие деревья"],
  tabEntry: ["Valences", "Валентности"],
  working: ["Working…", "Идёт работа…"],
  confidence: ["Confidence: {0}%.", "Уверенность: {0}%."],
  parserSays: ["Unaided, the parser has {0}.", "Без подсказки парсер даёт {0}."],
  why: ["Why not mine?", "Почему не мой вариант?"],
  noRule: ["No rule makes this link; it stands as drawn.", "Эту связь не строит ни одно правило; она нарисована."],
  nothingToTeach: [
    "The parser already has this word as it is shown. Correct its link or its reading first.",
    "Парсер и так разбирает это слово как показано. Сначала исправьте связь или разбор.",
  ],
  effects: [
    "Other sentences with its words: {0}. Links mended: {1}; broken: {2}. Unchecked sentences changed: {3}.",
    "Других предложений с этими словами: {0}. Связей исправлено: {1}; испорчено: {2}. Непроверенных изменилось: {3}.",
  ],
  rung_class: ["class", "класс слов"],
  rung_slot: ["slot", "валентность"],
  rung_government: ["government", "управление"],
  rung_reading: ["reading", "разбор"],
  "rung_pair with a class": ["pair with a class", "пара с классом слов"],
  rung_pair: ["pair", "пара"],
  "rung_reading beside a word": ["reading beside a word", "разбор рядом со словом"],
  "rung_pair against a rival": ["pair against a rival", "пара против соперника"],
  what_mends: ["mends", "исправляет"],
  what_breaks: ["breaks", "портит"],
  what_changes: ["changes", "меняет"],
  before: ["Before", "До"],
  after: ["After", "После"],
  accept: ["Accept", "Принять"],
  advised: ["advised", "рекомендуется"],
  written: ["Written to {0}.", "Записано в {0}."],
  noLexicon: ["To edit, start with --lexicon FILE.", "Чтобы править, запустите с --lexicon ФАЙЛ."],
  behind: ["{0} behind the best", "хуже лучшего на {0}"],
  take: ["Take this tree", "Взять это дерево"],
  noTrees: ["There is no other tree.", "Других деревьев нет."],
  noEntry: ["This word has no valences.", "У этого слова нет валентностей."],
  slots: ["Combinations of slots", "Сочетания валентностей"],
  prepositions: ["Prepositional groups", "Предложные группы"],
  write: ["Write to the lexicon", "Записать в словарь"],
  examples: ["Examples", "Примеры"],
  kept: ["The change is on disk.", "Правка записана на диск."],
  inMemory: ["The change is in memory only. Save to download it.", "Правка только в памяти. Сохраните, чтобы скачать."],
  unsaved: ["Changes in the journal: {0}", "Правок в журнале: {0}"],
  analysed: ["Analysed {0} of {1}", "Разобрано {0} из {1}"],
  conflict: [
    "The file was edited elsewhere while this correction was unsaved, so both versions are kept.",
    "Файл изменили извне, пока эта правка не была сохранена, поэтому оставлены обе версии.",
  ],
  overtaken: [
    "This was changed in another tab or editor, and is shown as it is now.",
    "Это изменили в другой вкладке или редакторе; показано нынешнее состояние.",
  ],
  offline: ["The workbench does not answer; nothing was changed.", "Сервер не отвечает; ничего не изменено."],
  tooLarge: [
    "This is too large to send. Name the file on the command line.",
    "Слишком большой текст. Укажите файл в командной строке.",
  ],
  selectWord: ["Select a word", "Выбрать слово"],
  selectWords: ["Select a span", "Выделить отрезок"],
  find: ["Search", "Поиск"],
  back: ["Cancel, or go back to the tree", "Отмена или возврат к дереву"],
};

let language = localStorage.getItem("language") ?? (navigator.language.startsWith("ru") ? "ru" : "en");

export function text(key, ...values) {
  const found = TEXTS[key]?.[language === "ru" ? 1 : 0] ?? key;
  return found.replace(/\{(\d)\}/g, (_, place) => values[place]);
}

export function switchLanguage() {
  language = language === "ru" ? "en" : "ru";
  localStorage.setItem("language", language);
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-text], [data-hint], [data-label]")) {
    const { text: key, hint, label } = node.dataset;
    if (key) node.textContent = text(key);
    else node.ariaLabel = text(hint ?? label);
    if (hint) node.placeholder = text(hint);
  }
}
