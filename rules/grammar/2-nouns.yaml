# What follows a noun, and the functions that read nouns and adjectives.
version: 1

links:
  genitive:
    {in: attributes, table: gen, ud: nmod, side: right, head: -finite|imperative|infinitive|gerund|short,
     dependent: nominal gen|caseless,
     with: -preposition -subject, ordinary: yes}
  # высокого роста человек
  inverted_genitive:
    {like: genitive, side: left, dependent: [NOUN|PROPN|NUM gen -undeclined, caseless,
     gen relative_pronoun|personal_pronoun|ordinal],
     ordinary: no}
  # книг он купил пять
  genitive_of_amount: {like: inverted_genitive, head: NUM|number_word|measure|collective_noun|vague_number|negation}
  prepositional_attribute:
    {in: attributes, table: prepnp, ud: nmod, head: -finite|short|short_participle, dependent: content,
     with: preposition -company -subject}
  # Marks the first word of плечо к плечу.
  echo:
    {like: prepositional_attribute, head: body_part|=слово|=один nom, dependent: body_part|=слово|=другой,
     sets: complement}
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
    {like: attribute_clause, dependent: declined -attributive,
     with: subject|subordinator|has_copula|preposition -relative_word}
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
