# Words whose readings are listed here instead of being taken from the dictionary. Model-labelled.
# A reading is a lemma, a part of speech and properties; `dictionary` keeps the dictionary's readings too.
version: 1

words:
  # Prepositions, conjunctions and particles that the dictionary also takes for letters and abbreviations.
  в: [в ADP]
  во: [во ADP, во INTJ]
  с: [с ADP]
  со: [со ADP]
  к: [к ADP]
  ко: [ко ADP]
  о: [о ADP, о INTJ]
  об: [об ADP]
  обо: [обо ADP]
  у: [у ADP, у INTJ]
  на: [на ADP, на PART]
  по: [по ADP]
  из: [из ADP]
  до: [до ADP]
  за: [за ADP]
  для: [для ADP]
  при: [при ADP]
  и: [и CCONJ, и PART]
  а: [а CCONJ, а PART, а INTJ]
  но: [но CCONJ]
  или: [или CCONJ]
  ни: [ни PART, ни CCONJ]
  же: [же PART]
  ж: [ж PART]
  ли: [ли PART]
  бы: [бы AUX, бы PART]
  б: [бы AUX, б PART]
  нет: [нет VERB, нет PART]
  нету: [нету VERB]
  как: [как SCONJ, как ADV, как CCONJ, как PART, как ADP]
  пора: [пора VERB, dictionary]
  включая: [включая ADP, dictionary]
  порядка: [порядка ADP, dictionary]
  типа: [типа ADP, типа PART, dictionary]
  путем: [путем ADP, dictionary]

  # Pronouns that the treebanks keep apart from the determiners.
  это: [это PRON nom acc sg neu inanimate, этот DET nom acc sg neu, это PART]
  этого: [это PRON gen sg neu inanimate, этот DET gen sg msc neu, этот DET acc sg msc animate]
  этому: [это PRON dat sg neu inanimate, этот DET dat sg msc neu]
  этим: [это PRON ins sg neu inanimate, этот DET ins sg msc neu, этот DET dat pl]
  этом: [это PRON loc sg neu inanimate, этот DET loc sg msc neu]
  то: [то PRON nom acc sg neu inanimate, тот DET nom acc sg neu, то SCONJ, то CCONJ, то PART]
  того: [то PRON gen sg neu inanimate, тот DET gen sg msc neu, тот DET acc sg msc animate]
  тому: [то PRON dat sg neu inanimate, тот DET dat sg msc neu]
  тем: [то PRON ins sg neu inanimate, тот DET ins sg msc neu, тот DET dat pl, тем SCONJ,
        тема NOUN gen pl fem inanimate]
  том: [то PRON loc sg neu inanimate, тот DET loc sg msc neu, том NOUN nom acc sg msc inanimate,
        том PROPN nom sg msc animate given_name]
  все: [все PRON nom pl animate, всё PRON nom acc sg neu inanimate, весь DET nom pl, весь DET acc pl inanimate,
        весь DET nom acc sg neu, всё ADV]
  всё: [всё PRON nom acc sg neu inanimate, весь DET nom acc sg neu, всё ADV]
  всего: [всё PRON gen sg neu inanimate, весь DET gen sg msc neu, весь DET acc sg msc animate,
          всего ADV, всего PART]
  всему: [всё PRON dat sg neu inanimate, весь DET dat sg msc neu]
  всем: [все PRON dat pl animate, всё PRON ins loc sg neu inanimate, весь DET dat pl,
         весь DET ins loc sg msc neu]
  всех: [все PRON gen acc loc pl animate, весь DET gen loc pl, весь DET acc pl animate]
  всею: [весь DET ins sg fem]
  всеми: [все PRON ins pl animate, весь DET ins pl]
  его: [он PRON gen acc sg msc trd, оно PRON gen acc sg neu trd, его DET]
  ее: [она PRON gen acc sg fem trd, её DET]
  их: [они PRON gen acc pl trd, их DET]
  что: [что SCONJ, что PRON nom acc sg neu inanimate, что ADV, что PART]
  чем: [чем SCONJ, что PRON ins loc sg neu inanimate]
  я: [я PRON nom sg msc fem fst]
  ты: [ты PRON nom sg msc fem sec]
  я-то: [я PRON nom sg msc fem fst]
  ты-то: [ты PRON nom sg msc fem sec]
  мы-то: [мы PRON nom pl fst]
  вы-то: [вы PRON nom pl sec]
  коем: [кой DET loc sg msc neu, кой PRON loc sg msc neu]
  никто: [никто PRON nom sg msc animate]
  себя: [себя PRON gen acc]
  себе: [себя PRON dat loc, себе PART]
  собой: [себя PRON ins]
  собою: [себя PRON ins]
  друг: [друг PRON nom sg msc, dictionary]
  друга: [друг PRON gen acc sg msc animate, dictionary]
  другу: [друг PRON dat sg msc, dictionary]
  другом: [друг PRON ins sg msc, dictionary]
  друге: [друг PRON loc sg msc, dictionary]

  # Quantities and comparatives.
  много: [много NUM nom acc, много ADV]
  немного: [немного NUM nom acc, немного ADV]
  мало: [мало NUM nom acc, мало ADV, dictionary]
  немало: [немало NUM nom acc, немало ADV]
  больше: [больше ADV comparative, много NUM comparative, большой ADJ comparative]
  меньше: [меньше ADV comparative, мало NUM comparative, маленький ADJ comparative]
  более: [более ADV comparative]
  менее: [менее ADV comparative]
  "%": ["% SYM"]

  # Colloquial spellings that no analogy would find.
  вобще: [вообще ADV]
  ваще: [вообще ADV]
  оч: [очень ADV]
  кстате: [кстати ADV]
  пофиг: [пофиг ADV]
  дофига: [дофига ADV]
  нифига: [нифига ADV]
  ничо: [ничто PRON gen sg neu inanimate, ничего ADV]
  лол: [лол INTJ]
  нибудь: [нибудь PART]

# Unknown words that are told by their look, as regular expressions. The lemma `_` is the word itself.
patterns:
  # Laughter, and other sounds.
  "(?:бу|му|п|ф)?[аеиоыэ]*(?:-?х+[аеиоыэ]+){2,}х*|п?[аеы]?х[аеы]х+|п?(?:а?х){3,}[ах]*|(?:бу)?(?:-?г[аы]){2,}": _ INTJ
  "ло+л|о(?:ло)+|кек|а(?:за){2,}|ржунимагу|[аоуэы]{3,}х*|м{3,}|хм+|[уоаэ]+(?:-[аоуэх]+)+": _ INTJ

# How an unknown name may end: the ending of its lemma (`_` for none), then the reading.
name_endings:
  а: [_ PROPN gen acc sg msc]
  у: [_ PROPN dat sg msc, а PROPN acc sg]
  ом: [_ PROPN ins sg msc]
  ем: [_ PROPN ins sg msc]
  е: [_ PROPN loc sg msc]
  ы: [а PROPN gen sg]
  ой: [а PROPN ins sg]
  ля: [ль PROPN gen acc sg msc]
  лю: [ль PROPN dat sg msc]
  лем: [ль PROPN ins sg msc]
  ии: [ия PROPN gen dat loc sg fem]
  ию: [ия PROPN acc sg fem]
  ией: [ия PROPN ins sg fem]
  и: [и PROPN any_case sg]
  о: [о PROPN any_case sg]
  э: [э PROPN any_case sg]

# The endings of ordinals written in digits (`90-х`), each with a word that ends the same way.
ordinal_endings:
  {й: [пятый, пятой], ый: пятый, ой: [второй, пятой], ий: третий, им: третьим, ем: третьем, его: третьего, ей: третьей,
   я: пятая, ая: пятая, е: [пятое, пятые], ое: пятое,
   ые: пятые, го: пятого, ого: пятого, му: пятому, ому: пятому, м: [пятом, пятым], ом: пятом, ым: пятым,
   ю: пятую, ую: пятую, х: пятых, ых: пятых, ми: пятыми, ыми: пятыми}
