# A noun with its modifiers, numerals and preposition, and what follows it.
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
  attribute_of_quantity: {like: counted_attribute, head: nominal gen, dependent: attributive|DET, parted: yes, weight: -2}
  # кирпич побольше, темна ночь
  uninflected_attribute: {like: attribute, dependent: ADJ comparative|short, agree: number_gender, weight: -2, ordinary: no}
  # Each of several adjectives is singular beside one plural noun: старый и новый дома.
  divided_attribute:
    {like: attribute, ud: [amod, det, acl], with: conjunct -preposition, dependent_as: pl, weight: -0.5}
  # Or they make a singular noun stand for several: романская и готическая архитектура были.
  dividing_attribute: {like: divided_attribute, head: NOUN nom sg, dependent_as: [], sets: conjunct, weight: -2, ordinary: no}
  # One plural adjective belongs to several singular nouns: новые стол и стул.
  shared_attribute:
    {like: attribute, ud: [amod, det, acl], head: nominal -pl, head_as: pl, sets: plurality, weight: -1}
  # наша врач
  attribute_of_woman: {like: attribute, ud: [amod, det, acl], head: occupation_noun nom, head_as: fem, weight: -1}
  # The polite вы is one person: вы один.
  attribute_of_polite: {like: attribute, ud: [amod, det, acl], head: PRON =вы, agree: case, weight: -1}
  # что это за дом
  determiner_of_sort: {like: determiner, head: nom|acc, dependent: PRON nom =что, agree: [], sets: placed, weight: -2, ordinary: no}
  attribute_of_name: {like: attribute, ud: [amod, det, acl], head: undeclined, agree: [], sets: needs_name, weight: -2}

  numeral:
    {in: modifiers, table: card, ud: nummod, head: nominal, dependent: [NUM -nom|acc|=один, NUM digits|roman|mixed, number_word],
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
  number_label: {in: modifiers, table: card, ud: [nummod, nummod:gov], dependent: NUM|NOUN|SYM -native, role: numeral, weight: -2}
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
    {in: prepositions, table: prep, ud: case, head: NOUN gen, dependent: ADP, side: right, sets: [preposition, counted], weight: -1}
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

  genitive:
    {in: attributes, table: gen, ud: nmod, side: right, head: -finite|imperative|infinitive|gerund|short, dependent: nominal gen|caseless,
     with: -preposition -subject, ordinary: yes}
  # высокого роста человек
  inverted_genitive:
    {like: genitive, side: left, dependent: [NOUN|PROPN|NUM gen -undeclined, caseless, gen relative_pronoun|personal_pronoun|ordinal],
     ordinary: no}
  # книг он купил пять
  genitive_of_amount: {like: inverted_genitive, head: NUM|number_word|measure|collective_noun|vague_number|negation}
  prepositional_attribute:
    {in: attributes, table: prepnp, ud: nmod, head: -finite|short|short_participle, dependent: content,
     with: preposition -company -subject}
  # Marks the first word of плечо к плечу.
  echo: {like: prepositional_attribute, head: body_part|=слово|=один nom, dependent: body_part|=слово|=другой, sets: complement}
  # мы с братом
  companion: {like: prepositional_attribute, with: preposition company -subject, sets: has_company}
  instrumental_attribute:
    {in: attributes, table: ins, ud: nmod, head: -finite|imperative|infinitive|gerund,
     dependent: nominal ins -ADJ|DET, side: right, with: -preposition -subject}
  # признание виновным
  predicate_of_noun: {like: instrumental_attribute, dependent: ADJ|DET ins, weight: -2.5}
  dative_attribute:
    {in: attributes, table: dat, ud: [nmod, iobj], head: NOUN, dependent: nominal dat, with: -preposition,
     slot: dat}
  # A name or a number that is not declined: штат Техас, в 1974 — 1977.
  named_attribute:
    {in: attributes, table: attr, ud: nmod, dependent: [content name_like -dat, content -declined], with: -preposition,
     weight: -2}
  detached_noun: {like: named_attribute, dependent: content -dat, parted: yes}
  # памятник ветеранам, выделение обществу денег
  dative_of_noun: {like: dative_attribute, dependent: substantive dat, side: right, slot: [], weight: -3}
  measure_attribute: {like: named_attribute, dependent: measure|number_word nom|acc}
  quantity_attribute: {like: named_attribute, dependent: nominal, with: quantity -preposition}

  relative_clause:
    {in: attributes, table: rel, ud: acl:relcl, side: right, dependent: content, with: question -relative_word}
  deep_relative_clause: {like: relative_clause, with: inner_question|subordinator -question -relative_word, weight: -1}
  agreeing_clause: {like: relative_clause, with: relative_word, agree: relative, ordinary: yes}
  clause_of_several: {like: agreeing_clause, head: -pl, head_as: pl, sets: plurality, weight: -0.5}
  clause_of_collective: {like: agreeing_clause, head: collective_noun|number_word|half_of -pl, head_as: pl, weight: -1}
  clause_of_woman: {like: agreeing_clause, head: occupation_noun, head_as: fem, weight: -2, ordinary: no}
  clause_of_name: {like: agreeing_clause, head: NOUN, head_with: has_name, agree: [], weight: -3, ordinary: no}
  attribute_clause:
    {in: attributes, table: sent, ud: acl, dependent: content -attributive|infinitive|declined, with: -relative_word}
  nominal_clause:
    {like: attribute_clause, dependent: declined -attributive, with: subject|subordinator|has_copula|preposition -relative_word}
  parted_clause: {like: nominal_clause, with: -relative_word, parted: yes}
  # No comma parts a noun from its own infinitive.
  attribute_infinitive:
    {in: attributes, table: inf, ud: [acl, nmod, xcomp], head: nominal, dependent: infinitive,
     head_with: -comma, with: -comma}
  infinitive_clause: {like: attribute_infinitive, table: sent, head_with: [], with: subordinator|question}
  detached_infinitive: {like: attribute_infinitive, head_with: [], with: [], parted: yes, weight: -5}
  # An adjective that heads a clause of its own agrees with that clause's subject.
  detached_attribute:
    {in: attributes, table: adj, ud: acl, dependent: attributive, with: subject|subordinator|has_copula -relative_word,
     weight: -1.5}

  apposition:
    {in: names, table: appos, ud: appos, side: right, dependent: content -infinitive, agree: case, parted: yes,
     with: -relative_word}
  naming_apposition: {like: apposition, dependent: content name_like -infinitive, parted: no, sets: has_name}
  # старик отец, Иван плотник
  close_apposition:
    {like: apposition, head: animate -adjectival, dependent: NOUN animate, parted: no}
  # вот она резня
  apposition_of_pronoun: {like: close_apposition, head: personal_pronoun, dependent: NOUN}
  # A title or a name keeps its own case.
  title:
    {in: names, table: appos, ud: appos, side: right, dependent: content name_like -infinitive, sets: has_name,
     weight: -1}
  # So does whatever stands in quotes or brackets, or after a dash.
  insertion: {like: title, dependent: content -infinitive, parted: yes, with: -relative_word, sets: []}
  # слово стол, препарат аспирин
  mentioned_word: {like: title, head: naming_noun, dependent: content -infinitive, weight: -0.5}
  infinitive_title: {like: title, dependent: infinitive, head_with: -comma, with: -comma, weight: -1}
  name:
    {in: names, table: name, ud: [flat:name, flat:foreign], side: right, dependent: name_like -PUNCT, agree: case,
     sets: has_name}
  # In a foreign name, or a woman's, some parts are not declined.
  undeclined_part: {like: name, head: name_like, dependent: -PUNCT, agree: [], weight: -2}
  initials: {table: name, ud: flat:name, dependent: PROPN|X, agree: case, sets: has_name}
  date: {in: names, table: gen, ud: flat, side: right, head: ordinal|NUM, dependent: NOUN gen}
  sequence: {in: names, table: name, ud: flat, side: right, dependent: [content name_like, INTJ], weight: -0.5}

functions:
  noun_phrase:
    doc: A noun, or a word that stands for one. With a subject or a conjunction it heads a verbless clause.
    head: NOUN|PROPN|PRON|NUM|caseless
    scope: [preposition, source, phrase, quantity, conjunct, subordinator, subject, question, comma,
            gapped, gapped_thing, opens_gap, coordinator, opens_pair, closes_pair, paired]
    left:
      group:
        - {link: [modifiers, attributes, adverbs, marks]}
        - {link: prepositions, goto: after_preposition}
        - {goto: clause}
      after_preposition:
        - {link: [prepositions, attributes, adverbs, marks]}
        - {link: modifiers, weight: -1}
        - {goto: clause}
      clause:
        - {link: [clause, adverbs, coordinators, marks, attributes]}
        - {link: [modifiers, prepositions], weight: -2}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: attributes}
      attributes:
        - {link: [names, modifiers, attributes, adverbs, clause, conjuncts, marks]}
        - {link: [prepositions, coordinators], weight: -1}
        - return
    examples:
      - дом/0/np отца/1/gen у/4/prep реки/1/prepnp
      - с/4/prep очень/3/adv старым/4/adj другом/0/prepnp
      - три/3/card новых/3/adj стула/0/np
      - поэт/0/np Сергей/1/appos Есенин/2/name
      - Мой/2/adj брат/4/subj —/4/punct инженер/0/np
      - письмо/0/np ,/5/punct которое/5/acc я/5/subj получил/1/rel

  adjective_phrase:
    doc: An adjective or a determiner, as a modifier, a predicate or a noun.
    head: ADJ|DET
    scope: [preposition, source, phrase, quantity, conjunct, subordinator, subject, question, object, complement,
            opens_pair, closes_pair, paired]
    left:
      group:
        - {link: [adverbs, modifiers, attributes, clause, coordinators, marks, prepositions]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: complements}
      complements:
        - {link: [names, modifiers, attributes, adverbs, clause, conjuncts, marks]}
        - {link: [prepositions, coordinators], weight: -1}
        - return
    examples:
      - Она/3/subj очень/3/adv рада/0/krat гостям/3/dat
      - Сестра/2/subj моложе/0/krat брата/2/gen
