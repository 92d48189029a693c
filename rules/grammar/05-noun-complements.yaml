# What a noun governs: cases, prepositional groups and infinitives.
version: 1

call: phrase

links:
  genitive:
    doc: A noun takes a genitive after it.
    in: genitives
    table: gen
    ud: nmod
    side: right
    head: [NOUN|DET|NUM|SYM|X|attributive|PRON -personal_pronoun|adjectival, ordinal,
           ADV|ADJ vague_number|prepositional|comparative|unknown, PROPN -given_name|patronymic]
    dependent: [nominal gen -attributive|DET|partitive_form, gen substance, caseless]
    with: -preposition -subject -comma
    ordinary: yes
    examples: |
      Крыша [сарая] протекает.
      *Крыша [сараю] протекает.

  genitive_of_adjective:
    doc: An adjective or a participle that stands for a noun is a genitive attribute.
    like: genitive
    dependent: attributive|DET gen
    parted: no
    weight: -1
    examples: |
      Список [опоздавших] висит у входа.
      *Список [опоздавшими] висит у входа.

  genitive_of_substitute:
    doc: An adjective or a participle that stands for a noun takes a genitive as a noun does.
    like: genitive
    head: adjectival declined -PROPN
    weight: -1.5
    examples: |
      Ведущий [концерта] вышел на сцену.
      *Ведущий [концерту] вышел на сцену.

  genitive_of_person:
    doc: A given name takes a genitive only if that tells a measure, a place or an organization.
    like: genitive
    head: PROPN given_name|patronymic
    dependent: [NOUN|PROPN gen dimension|measure|place|organization|abbreviation, caseless]
    weight: -1
    examples: |
      В списке есть Иван 1990 [года] рождения.
      *В списке есть Иван [стола].

  inverted_genitive:
    doc: A genitive of kind or of size may stand before its noun.
    like: genitive
    side: left
    dependent: [NOUN gen dimension|measure, gen relative_pronoun|ordinal]
    ordinary: no
    examples: |
      Вошёл высокого [роста] человек.
      *Протекает старого [дома] крыша.

  genitive_of_amount:
    doc: A genitive may stand before a word of amount.
    like: inverted_genitive
    head: NUM|number_word|measure|collective_noun|vague_number|negation
    dependent: NOUN|PRON gen
    examples: |
      Таких [примеров] десятки.
      *Таких [примеров] страницы.

  prepositional_attribute:
    doc: A noun takes a prepositional group.
    in: noun_complements
    table: prepnp
    ud: nmod
    head: -finite|short|short_participle
    dependent: content
    with: preposition -company -subject
    examples: |
      Дорога к [морю] заросла травой.
      *Дорога [морем] заросла травой.

  echo:
    doc: A part of the body, or слово or один, is echoed after a preposition, and the pair then serves as an adverb.
    like: prepositional_attribute
    head: body_part|=слово|=один nom
    dependent: body_part|=слово|=другой
    sets: complement
    examples: |
      Они шли рука об [руку].
      *Они шли рука об [стену].

  companion:
    doc: A group with с and the instrumental names a companion, so that a singular noun may stand for several.
    like: prepositional_attribute
    with: preposition company -subject
    sets: has_company
    dependent: content -gen|acc
    examples: |
      Отец с [сыном] ушли на рыбалку.
      *Отец без [сына] ушли на рыбалку.

  origin:
    doc: A group with с and the genitive or accusative tells a source or a size, and names no companion.
    like: companion
    dependent: content gen|acc
    sets: []
    examples: |
      Ветер с [моря] усилился.
      *Ветер с [дождём] усилился.

  selection:
    doc: A superlative takes из with the plural that it is chosen from, which is a sure sign of the link.
    like: prepositional_attribute
    side: right
    head: ADJ superlative|=старший|=младший
    dependent: nominal gen pl
    parted: no
    with: preposition source -subject
    weight: 3
    examples: |
      Это лучший из [рассказов].
      *Это лучший из [рассказа].

  instrumental_attribute:
    doc: A noun that names an act keeps the instrumental of its verb.
    in: noun_complements
    table: ins
    ud: nmod
    side: right
    head: [NOUN verbal_noun, attributive]
    dependent: nominal ins -ADJ|DET|undeclined
    with: -preposition -subject
    examples: |
      Управление [заводом] требует опыта.
      *Крыша [заводом] требует ремонта.

  instrumental_of_size:
    doc: Any noun takes an instrumental that tells its size, shape or manner.
    like: instrumental_attribute
    head: nominal
    dependent: NOUN ins dimension|circumstance|measure|body_part
    examples: |
      Мост [длиной] в километр рухнул.
      *Мост [рекой] в километр рухнул.

  predicate_of_noun:
    doc: A noun that names an act keeps the instrumental adjective that its verb would have as a predicate.
    like: instrumental_attribute
    dependent: ADJ|DET ins
    weight: -2.5
    examples: |
      Речь идёт о признании брата [виновным].
      *Речь идёт о квартире брата [виновным].

  dative_attribute:
    doc: A noun takes a dative if its valence entry has the slot.
    in: noun_complements
    table: dat
    ud: [nmod, iobj]
    head: NOUN
    dependent: nominal dat
    with: -preposition
    slot: dat
    examples: |
      Памятник [поэту] стоит на площади.
      *Фонарь [поэту] стоит на площади.

  named_attribute:
    doc: A name, a code or an abbreviation describes a noun without being declined.
    in: noun_complements
    table: attr
    ud: nmod
    dependent: [content name_like -dat|native, content abbreviation|letter|unknown -dat, SYM|X]
    with: -preposition
    weight: -2
    examples: |
      Мы сидели в [VIP] зале.
      *Мы сидели в [гость] зале.

  name_attribute:
    doc: A proper name follows the noun for its kind without agreeing with it, and so may an adverb.
    like: named_attribute
    side: right
    dependent: [PROPN -dat, ADV]
    examples: |
      Он живёт на юге штата [Техас].
      *Он живёт на юге штата [пустыня].

  detached_noun:
    doc: A word that quotes or other punctuation set off describes a noun in any case but the dative.
    like: named_attribute
    dependent: content -dat
    parted: yes
    examples: |
      Он стал главой «[Газпром] медиа».
      *Он стал главой [завод].

  dative_of_noun:
    doc: A noun that names an act may keep its verb's dative, though its valence entry has no such slot.
    like: dative_attribute
    side: right
    head: NOUN verbal_noun
    dependent: substantive dat
    slot: []
    weight: -4
    examples: |
      Выделение [школе] денег задержалось.
      *Крыша [школе] протекает.

  measure_attribute:
    doc: A measure in the nominative or accusative tells how large the noun is.
    like: named_attribute
    dependent: measure|number_word nom|acc
    examples: |
      Мы купили кабель длиной один [метр].
      *Мы купили кабель длиной один [стол].

  quantity_attribute:
    doc: A number with its noun tells how large another noun is, with no preposition.
    like: named_attribute
    dependent: nominal
    with: quantity -preposition
    examples: |
      Нам положена 10 [тысяч] премия.
      *Нам положена [тысяч] премия.

  attribute_infinitive:
    doc: A noun such as желание takes an infinitive, and no comma parts them.
    in: noun_complements
    table: inf
    ud: [acl, nmod, xcomp]
    head: [NOUN noun_with_infinitive, PRON indefinite_pronoun]
    dependent: infinitive
    call: infinitive_phrase
    with: -comma
    head_with: -comma
    examples: |
      Желание [учиться] не пропало.
      *Тетрадь [учиться] не пропала.

  infinitive_of_intention:
    doc: An object such as решение takes the infinitive after it, though the network gives that to the verb.
    like: attribute_infinitive
    side: right
    head: NOUN acc intention_noun
    call: infinitive_phrase
    parted: no
    weight: 4
    examples: |
      Он принял решение [лететь].
      *Он принял таблетку [лететь].

  attribute_predicate:
    doc: A noun that takes an infinitive takes быть with its predicate, which heads the phrase.
    like: attribute_infinitive
    dependent: [content ins -verbal, attributive dat|ins, short|short_participle]
    call: main_clause
    with: has_copula -subject -comma
    examples: |
      Желание быть [врачом] не пропало.
      *Желание [врачом] не пропало.
