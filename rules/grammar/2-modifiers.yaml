# What stands before a noun: its adjectives, numerals and preposition.
version: 1

links:
  attribute:
    {in: modifiers, table: adj, ud: amod, head: nominal, dependent: [attributive, DET declined, NUM =один|=оба],
     agree: [case, number_gender, animacy], with: -preposition, ordinary: yes}
  determiner: {like: attribute, ud: det, dependent: [DET, PRON pronominal]}
  participle: {like: attribute, ud: acl, dependent: attributive, with: []}
  counted_attribute:
    doc: Beside a numeral an adjective is plural, and may be nominative, while its noun is not.
    in: modifiers
    table: adj
    ud: [amod, det, acl]
    head: [nominal gen, NUM|number_word|half_of]
    dependent: attributive|DET nom|gen|acc pl
    sets: counted
    weight: -0.5
  attribute_of_number: {like: counted_attribute, head: NUM|number_word|half_of, sets: []}
  # A quantity may be in any case, whatever the noun's: с тысячей людей, пришедшей туда.
  attribute_of_quantity:
    {like: counted_attribute, head: nominal gen, dependent: attributive|DET, parted: yes, weight: -2}
  # кирпич побольше, темна ночь
  uninflected_attribute:
    {like: attribute, dependent: ADJ comparative|short, agree: number_gender, weight: -2, ordinary: no}
  # Each of several adjectives is singular beside one plural noun: старый и новый дома.
  divided_attribute:
    {like: attribute, ud: [amod, det, acl], with: conjunct -preposition, dependent_as: pl, weight: -0.5}
  # Or they make a singular noun stand for several: романская и готическая архитектура были.
  dividing_attribute:
    {like: divided_attribute, head: NOUN nom sg, dependent_as: [], sets: conjunct, weight: -2, ordinary: no}
  # One plural adjective belongs to several singular nouns: новые стол и стул.
  shared_attribute:
    {like: attribute, ud: [amod, det, acl], head: nominal -pl, head_as: pl, sets: plurality, weight: -1}
  # наша врач
  attribute_of_woman: {like: attribute, ud: [amod, det, acl], head: occupation_noun nom, head_as: fem, weight: -1}
  # The polite вы is one person: вы один.
  attribute_of_polite: {like: attribute, ud: [amod, det, acl], head: PRON =вы, agree: case, weight: -1}
  # что это за дом
  determiner_of_sort:
    {like: determiner, head: nom|acc, dependent: PRON nom =что, agree: [], sets: placed, weight: -2, ordinary: no}
  attribute_of_name: {like: attribute, ud: [amod, det, acl], head: undeclined, agree: [], sets: needs_name, weight: -2}

  numeral:
    {in: modifiers, table: card, ud: nummod, head: nominal, dependent: [NUM -nom|acc|=один, NUM digits|roman|mixed,
     number_word],
     agree: case, role: numeral, ordinary: yes}
  # один agrees as an adjective does.
  numeral_one: {like: numeral, dependent: NUM =один, agree: [case, number_gender, animacy]}
  # около трёх литров: the noun is a genitive either way.
  genitive_numeral: {like: numeral, ud: nummod:gov, dependent: NUM gen|dat, head: gen, agree: []}
  # двух студентов
  animate_numeral: {like: numeral, head: animate pl, dependent: NUM acc of_animate}
  numeral_of_people: {like: animate_numeral, head: =человек gen pl, agree: [], sets: quantity}
  # Where the noun is itself a number, or the numeral is long, the last word decides.
  numeral_in_number: {like: numeral, dependent: NUM, with: long_numeral}
  numeral_of_pronoun: {like: numeral, head: PRON|DET|NUM|caseless, dependent: NUM}
  governing_numeral:
    {in: modifiers, table: card, ud: [nummod:gov, nummod], head: gen|caseless,
     dependent: [NUM|number_word -native, number_word, NUM -nom|gen|acc|ins|loc, NUM abbreviation|unknown],
     sets: quantity, role: numeral, ordinary: yes}
  # пять столов, много воды
  large_numeral:
    {like: governing_numeral, head: [gen pl, caseless|NUM|abbreviation], dependent: NUM nom|acc native -paucal|=один,
     sets: [quantity, direct_quantity]}
  vague_numeral: {like: large_numeral, head: gen|caseless, dependent: NUM vague_number}
  # два стола, две книги
  small_numeral:
    {like: large_numeral, head: [gen sg, caseless|NUM], dependent: NUM nom|acc paucal, agree: number_gender}
  # два рабочих, две столовые
  small_numeral_of_adjective: {like: small_numeral, head: nom|gen|acc pl adjective|verb_participle, agree: []}
  # около ста книг, по одному мячу
  bounded_numeral: {like: governing_numeral, head: gen|dat, dependent: NUM gen|dat, with: preposition, agree: case}
  # в семь утра
  hour: {like: large_numeral, head: gen sg =утро|=день|=вечер|=ночь, ordinary: no, weight: -1}
  long_numeral: {like: governing_numeral, dependent: NUM, with: long_numeral}
  compound_numeral:
    {in: modifiers, table: card, ud: [compound, flat, nummod], head: NUM|number_word|ordinal,
     dependent: NUM|number_word|ordinal, sets: long_numeral, role: numeral}
  # A number that names a thing agrees with nothing: статья 105, 49 автобус.
  number_label:
    {in: modifiers, table: card, ud: [nummod, nummod:gov], dependent: NUM|NOUN|SYM -native, role: numeral, weight: -2}
  # номер два
  word_label: {like: number_label, side: right, dependent: NUM nom native, weight: -2.5}
  compound: {in: modifiers, table: part, ud: compound, dependent: [content -attributive|DET, name_like]}

  preposition:
    {in: prepositions, table: prep, ud: case, head: nominal, dependent: ADP, call: function_word, agree: case,
     sets: preposition, ordinary: yes}
  # до завтра
  preposition_of_word: {like: preposition, head: -nominal|undeclined, ordinary: no}
  preposition_of_name: {like: preposition, head: undeclined, sets: [preposition, needs_name], ordinary: no}
  preposition_of_quantity:
    {in: prepositions, table: prep, ud: case, dependent: ADP, head_with: quantity -direct_quantity, sets: preposition}
  preposition_of_count: {like: preposition_of_quantity, dependent: ADP governs_acc, head_with: direct_quantity}
  compound_preposition:
    {in: prepositions, table: prep, ud: case, head: [gen, -declined], with: phrase, sets: preposition, weight: -0.5}
  # A listed phrase knows its cases. Of the others, few govern any but the genitive.
  rare_compound_preposition: {like: compound_preposition, head: declined -gen, weight: -3}
  comparison: {in: prepositions, table: conj, ud: case, dependent: SCONJ, sets: preposition}
  # The accusative of joining a class is spelled like the nominative: кандидат в президенты.
  preposition_of_rank:
    {in: prepositions, table: prep, ud: case, head: NOUN animate nom pl, dependent: ADP =в|=во, sets: preposition,
     weight: -1}
  # With the number after its noun, the preposition goes with the number: минут через десять.
  preposition_of_estimate:
    {in: prepositions, table: prep, ud: case, head: NOUN gen, dependent: ADP, side: right, sets: [preposition,
     counted], weight: -1}
  # A title keeps its own case.
  preposition_of_title:
    {in: prepositions, table: prep, ud: case, dependent: ADP, head_with: in_quotes, sets: preposition, weight: -2}
  # что за человек
  preposition_of_sort:
    {in: prepositions, table: prep, ud: case, head: nom, dependent: ADP =за, sets: preposition, weight: -2}
  # Adverbs and adverbial participles that serve as prepositions, and particles of names.
  derived_preposition:
    {in: prepositions, table: prep, ud: case, dependent: [ADV prepositional|comparative|unknown, SYM, gerund],
     sets: preposition, weight: -3}
