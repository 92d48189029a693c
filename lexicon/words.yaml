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
  никто: [никто PRON nom sg msc animate]
  себя: [себя PRON gen acc]
  себе: [себя PRON dat loc, себе PART]
  собой: [себя PRON ins]
  собою: [себя PRON ins]
  друг: [друг PRON nom sg msc, dictionary]
  друга: [друг PRON gen acc sg msc, dictionary]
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

  # Abbreviations, under the words that they stand for.
  г.: [год NOUN any_case sg msc inanimate abbreviation, город NOUN any_case sg msc inanimate abbreviation]
  г: [год NOUN any_case sg msc inanimate abbreviation, грамм NOUN any_case msc inanimate abbreviation]
  гг.: [год NOUN any_case pl msc inanimate abbreviation]
  гг: [год NOUN any_case pl msc inanimate abbreviation]
  в.: [век NOUN any_case sg msc inanimate abbreviation]
  вв.: [век NOUN any_case pl msc inanimate abbreviation]
  т.: [так ADV, то PRON nom sg neu, том NOUN any_case msc inanimate abbreviation]
  е.: [быть VERB finite prs]
  д.: [далее ADV, дом NOUN any_case sg msc inanimate abbreviation]
  п.: [подобный ADJ any_case abbreviation, пункт NOUN any_case msc inanimate abbreviation]
  к.: [как SCONJ]
  н.: [наш DET any_case]
  э.: [эра NOUN any_case sg fem inanimate abbreviation]
  с.: [страница NOUN any_case fem inanimate abbreviation, село NOUN any_case sg neu inanimate abbreviation]
  р.: [река NOUN any_case sg fem inanimate abbreviation, рубль NOUN any_case pl msc inanimate abbreviation]
  ч.: [час NOUN any_case msc inanimate abbreviation, часть NOUN any_case fem inanimate abbreviation]
  др.: [другой ADJ any_case abbreviation]
  пр.: [прочий ADJ any_case abbreviation, проспект NOUN any_case sg msc inanimate abbreviation]
  см.: [смотреть VERB imperative imperfective transitive]
  им.: [имя NOUN gen sg neu inanimate abbreviation]
  ок.: [около ADP]
  англ.: [английский ADJ any_case abbreviation]
  нем.: [немецкий ADJ any_case abbreviation]
  фр.: [французский ADJ any_case abbreviation]
  лат.: [латинский ADJ any_case abbreviation]
  греч.: [греческий ADJ any_case abbreviation]
  св.: [святой ADJ any_case abbreviation]
  род.: [родиться VERB finite pst perfective]
  ум.: [умереть VERB finite pst perfective]
  ст.: [статья NOUN any_case fem inanimate abbreviation, станция NOUN any_case sg fem inanimate abbreviation]
  ул.: [улица NOUN any_case sg fem inanimate abbreviation]
  стр.: [страница NOUN any_case fem inanimate abbreviation]
  кв.: [квадратный ADJ any_case abbreviation, квартира NOUN any_case sg fem inanimate abbreviation]
  чел.: [человек NOUN any_case msc animate abbreviation]
  тыс.: [тысяча NOUN any_case fem inanimate abbreviation, тысяча NUM any_case]
  тыс: [тысяча NOUN any_case fem inanimate abbreviation, тысяча NUM any_case]
  млн: [миллион NOUN any_case msc inanimate abbreviation, миллион NUM any_case]
  млрд: [миллиард NOUN any_case msc inanimate abbreviation, миллиард NUM any_case]
  руб: [рубль NOUN any_case msc inanimate abbreviation]
  долл: [доллар NOUN any_case msc inanimate abbreviation]
  м: [метр NOUN any_case msc inanimate abbreviation]
  км: [километр NOUN any_case msc inanimate abbreviation]
  см: [сантиметр NOUN any_case msc inanimate abbreviation]
  мм: [миллиметр NOUN any_case msc inanimate abbreviation]
  кг: [килограмм NOUN any_case msc inanimate abbreviation]
  мг: [миллиграмм NOUN any_case msc inanimate abbreviation]
  мл: [миллилитр NOUN any_case msc inanimate abbreviation]
  га: [гектар NOUN any_case msc inanimate abbreviation]
  мин: [минута NOUN any_case fem inanimate abbreviation, dictionary]

# Lemmas that the treebanks write otherwise than the dictionary: its lemma, a condition, and theirs.
lemmas:
  деньга: {if: pl, lemma: деньги}
  должный: {if: short, lemma: должен}
  сот: {lemma: сто}
  основный: {lemma: основной}
  родный: {lemma: родной}
  ветр: {lemma: ветер}
  огнь: {lemma: огонь}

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
  {й: [пятый, пятой], ый: пятый, ой: [второй, пятой], ий: третий, я: пятая, ая: пятая, е: [пятое, пятые], ое: пятое,
   ые: пятые, го: пятого, ого: пятого, му: пятому, ому: пятому, м: [пятом, пятым], ом: пятом, ым: пятым,
   ю: пятую, ую: пятую, х: пятых, ых: пятых, ми: пятыми, ыми: пятыми}
