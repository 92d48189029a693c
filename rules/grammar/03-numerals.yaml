# Numerals, and the forms that they ask of their nouns.
version: 1

functions:
  numeral:
    doc: The words of one number. It may go on as a noun group, as in трое из нас.
    head: NUM
    plain: [numerals, adverbs]
    left:
      number:
        - {link: [numerals, adverbs, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: number}
      number:
        - {link: [numerals, marks]}
        - return
    examples:
      - Он/2/subj купил/0/fin сто/4/card двадцать/5/card две/6/card марки/2/acc

call: group

links:
  numeral:
    doc: In an oblique case a numeral agrees with its noun.
    in: numerals
    table: card
    ud: nummod
    head: nominal
    dependent: [NUM -nom|acc|=один|whole_number, NUM digits|roman|mixed -whole_number, number_word]
    agree: case
    role: numeral
    ordinary: yes
    examples: |
      Он подошёл к [пяти] домам.
      *Он подошёл к [пятью] домам.

  numeral_one:
    doc: The numeral один, or a number that ends in it, agrees with a singular noun as an adjective does.
    like: numeral
    head: nominal -pl
    dependent: like_one
    agree: [case, number_gender, animacy]
    examples: |
      Я купил только [одну] книгу.
      *Я купил только [один] книгу.

  oblique_digits:
    doc: A number in digits stands before a plural noun in an oblique case, as the word for it would.
    like: numeral
    head: [nominal pl gen|dat|ins|loc, nominal pl acc animate, uncounted, number_word]
    dependent: NUM whole_number -like_one
    ud: [nummod, nummod:gov]
    examples: |
      Письмо разослали [25] школам.
      *Письмо разослали [25] школе.

  genitive_numeral:
    doc: A genitive or dative numeral counts as governing a noun that is genitive in any event.
    like: numeral
    ud: nummod:gov
    head: gen
    dependent: NUM gen|dat -like_one
    agree: []
    examples: |
      Мы поднялись до отметки [60] метров.
      *Мы поднялись до отметки [60] метрами.

  animate_numeral:
    doc: With an animate noun the accusative of a small numeral is spelled like the genitive, and the noun is plural.
    like: numeral
    head: animate pl
    dependent: NUM acc of_animate
    examples: |
      Я встретил [двух] студентов.
      *Я купил [двух] столов.

  numeral_of_people:
    doc: The counting form человек follows an animate accusative numeral.
    like: animate_numeral
    head: =человек gen pl
    agree: []
    sets: quantity
    examples: |
      Мы наняли [трёх] человек.
      *Мы наняли [трёх] человека.

  numeral_in_number:
    doc: A number of several words agrees with its noun by its last word.
    like: numeral
    dependent: NUM
    with: long_numeral
    examples: |
      Письма разослали 1 [200] клиентам.
      *Письма разослали [двести] клиентам.

  numeral_of_pronoun:
    doc: A numeral stands beside a pronoun or a sign in the same case, and asks for no form of it.
    like: numeral
    head: PRON|DET|NUM|caseless
    dependent: NUM
    examples: |
      Я видел их [троих].
      *Я видел их [троим].

  governing_numeral:
    doc: A fraction, or a noun of number such as тысяча, takes a genitive.
    in: numerals
    table: card
    ud: [nummod:gov, nummod]
    head: gen|caseless
    dependent: [NUM|number_word -native|whole_number, number_word, NUM -nom|gen|acc|ins|loc|whole_number,
                NUM abbreviation|unknown -whole_number]
    sets: quantity
    role: numeral
    ordinary: yes
    examples: |
      Арбуз весит [5,5] килограмма.
      *Арбуз весит [5,5] килограммом.

  counting_digits:
    doc: A number in digits takes a genitive plural, unless it is read with один, два, три or четыре at its end.
    like: governing_numeral
    head: [gen pl, caseless, uncounted gen]
    dependent: NUM whole_number -like_one|like_two
    sets: [quantity, direct_quantity]
    examples: |
      Мы купили [12] тетрадей.
      *Мы купили [22] тетрадей.

  few_digits:
    doc: A number in digits that is read with два, три or четыре at its end takes a genitive singular.
    like: governing_numeral
    head: [gen sg, gen pl adjective|verb_participle|animate, gen =сутки|=человек, caseless, uncounted gen]
    dependent: like_two whole_number
    sets: [quantity, direct_quantity]
    examples: |
      Мы купили [23] стула.
      *Мы купили [13] стула.

  one_digit:
    doc: A number in digits that is read with один at its end counts an abbreviation or what looks like a genitive.
    like: governing_numeral
    head: [caseless, uncounted gen, gen sg]
    dependent: like_one whole_number
    weight: -0.5
    examples: |
      Он проехал [21] км.
      *Он проехал [21] километров.

  large_numeral:
    doc: A nominative or accusative numeral from пять upwards takes a genitive plural.
    like: governing_numeral
    head: [gen pl, caseless|NUM|abbreviation]
    dependent: NUM nom|acc native -paucal|=один
    sets: [quantity, direct_quantity]
    examples: |
      Во дворе растёт [пять] дубов.
      *Во дворе растёт [пять] дуба.

  vague_numeral:
    doc: A word of vague amount, such as много, takes a genitive of either number.
    like: large_numeral
    head: gen|caseless
    dependent: NUM vague_number
    examples: |
      За ночь выпало [много] снега.
      *За ночь выпало [много] снегом.

  asking_numeral:
    doc: Before a genitive noun сколько is surely its numeral, and not an adverb of the verb.
    like: vague_numeral
    side: left
    head: NOUN gen
    dependent: NUM =сколько
    weight: 7
    examples: |
      [Сколько] книг ты прочитал?
      *[Сколько] книгам ты прочитал?

  late_numeral:
    doc: A numeral after a genitive plural makes the number a rough one.
    like: large_numeral
    side: right
    head: NOUN gen pl
    dependent: NUM nom|acc native -=один
    parted: no
    ordinary: no
    weight: 3
    examples: |
      Мы ждали минут [десять].
      *Мы ждали минутам [десять].

  small_numeral:
    doc: The numerals два, три, четыре, оба and полтора take a genitive singular, and agree with it in gender.
    like: large_numeral
    head: [gen sg, caseless|NUM]
    dependent: NUM nom|acc paucal
    agree: number_gender
    examples: |
      На столе лежат [две] книги.
      *На столе лежат [два] книги.

  small_numeral_of_adjective:
    doc: An adjective that serves as a noun is plural after два, три or четыре.
    like: small_numeral
    head: nom|gen|acc pl adjective|verb_participle
    agree: []
    examples: |
      В городе открылись [две] столовые.
      *В городе открылись [две] столовая.

  bounded_numeral:
    doc: A numeral under a word of its own that bounds it, such as более, shares that word's case with its noun.
    like: governing_numeral
    head: gen|dat
    dependent: NUM gen|dat
    with: preposition|quantity
    agree: case
    examples: |
      Пришло более [сорока] гостей.
      *Пришло [сорока] гостей.

  rough_numeral:
    doc: A rough distance has its numeral after the noun, with the preposition between them.
    like: numeral
    side: right
    head: distance loc|dat pl
    dependent: NUM
    head_with: preposition
    sets: quantity
    weight: 4
    examples: |
      Дом стоял шагах в [десяти] от реки.
      *Дом стоял шагах [десяти] от реки.

  joined_numeral:
    doc: Of coordinated numerals the last one decides the form of the noun, so the first takes any genitive.
    like: governing_numeral
    head: gen
    dependent: NUM nom|acc
    with: conjunct
    weight: -0.5
    examples: |
      Подожди [один] или два дня.
      *Подожди [один] дня.

  hour:
    doc: An hour is followed by the part of the day in the genitive singular, with часов left out.
    like: large_numeral
    head: gen sg =утро|=день|=вечер|=ночь
    ordinary: no
    weight: -1
    dependent: NUM
    examples: |
      Мы встали в [семь] утра.
      *Мы встали в [семь] стола.

  long_numeral:
    doc: A number of several words takes a genitive plural, unless it ends in один, два, три or четыре.
    like: governing_numeral
    head: [gen pl, uncounted]
    dependent: NUM -like_one|like_two
    with: long_numeral
    examples: |
      Мы потеряли двадцать [пять] дней.
      *Мы потеряли двадцать [два] дней.

  compound_numeral:
    doc: The words of one number hang on the last of them.
    in: numerals
    table: card
    ud: [compound, flat, nummod]
    head: NUM|number_word|ordinal
    dependent: NUM|number_word|ordinal
    sets: long_numeral
    role: numeral
    examples: |
      Он купил [двадцать] пять марок.
      *Он купил [двадцать] марок.

  number_label:
    doc: A number in digits after a noun names the thing, and agrees with nothing.
    in: numerals
    table: card
    ud: [nummod, nummod:gov]
    side: right
    dependent: NUM|NOUN|SYM -native
    role: numeral
    weight: -2
    examples: |
      Мы живём в квартире [15].
      *Мы живём в квартире [пятнадцатью].

  leading_label:
    doc: A number in digits before a noun names the thing, where the noun's form shows that it is not counted.
    like: number_label
    side: left
    head: [nominal -gen, gen sg, uncounted, -nominal]
    dependent: NUM|NOUN|SYM -native
    examples: |
      Я сел в [49] автобус.
      *Я насчитал [49] автобусов.

  word_label:
    doc: A numeral in the nominative after a noun names the thing.
    like: number_label
    side: right
    dependent: NUM nom native
    weight: -2.5
    ordinary: yes
    examples: |
      Смотри пункт [три].
      *Смотри пункт [тремя].
