# What a noun governs: cases, prepositional groups and infinitives.
version: 1

call: phrase

links:
  genitive:
    in: genitives
    table: gen
    ud: nmod
    side: right
    head: [NOUN|DET|NUM|SYM|X|attributive|PRON -personal_pronoun|adjectival, ordinal,
           ADV|ADJ vague_number|prepositional|comparative|unknown, PROPN -given_name|patronymic]
    dependent: [nominal gen -attributive|DET, caseless]
    with: -preposition -subject -comma
    ordinary: yes

  genitive_of_adjective:
    like: genitive
    dependent: attributive|DET gen
    parted: no
    weight: -1

  genitive_of_substitute:
    like: genitive
    head: adjectival declined -PROPN
    weight: -1

  genitive_of_person:
    like: genitive
    head: PROPN given_name|patronymic
    dependent: [NOUN|PROPN gen dimension|measure|place|organization|abbreviation, caseless]
    weight: -1

  inverted_genitive:
    like: genitive
    side: left
    dependent: [NOUN gen dimension|measure, gen relative_pronoun|ordinal]
    ordinary: no

  genitive_of_amount:
    like: inverted_genitive
    head: NUM|number_word|measure|collective_noun|vague_number|negation
    dependent: NOUN|PRON gen

  prepositional_attribute:
    in: noun_complements
    table: prepnp
    ud: nmod
    head: -finite|short|short_participle
    dependent: content
    with: preposition -company -subject

  echo:
    like: prepositional_attribute
    head: body_part|=слово|=один nom
    dependent: body_part|=слово|=другой
    sets: complement

  companion:
    like: prepositional_attribute
    with: preposition company -subject
    sets: has_company
    dependent: content -gen|acc

  origin:
    like: companion
    dependent: content gen|acc
    sets: []

  selection:
    like: prepositional_attribute
    side: right
    head: ADJ superlative|=лучший|=худший|=старший|=младший
    dependent: nominal gen pl
    parted: no
    with: preposition source -subject
    weight: 3

  instrumental_attribute:
    in: noun_complements
    table: ins
    ud: nmod
    side: right
    head: [NOUN verbal_noun, attributive]
    dependent: nominal ins -ADJ|DET|undeclined
    with: -preposition -subject

  instrumental_of_size:
    like: instrumental_attribute
    head: nominal
    dependent: NOUN ins dimension|circumstance|measure|body_part

  predicate_of_noun:
    like: instrumental_attribute
    dependent: ADJ|DET ins
    weight: -2.5

  dative_attribute:
    in: noun_complements
    table: dat
    ud: [nmod, iobj]
    head: NOUN
    dependent: nominal dat
    with: -preposition
    slot: dat

  named_attribute:
    in: noun_complements
    table: attr
    ud: nmod
    dependent: [content name_like -dat|native, content abbreviation|letter|unknown -dat, SYM|X]
    with: -preposition
    weight: -2

  name_attribute:
    like: named_attribute
    side: right
    dependent: [PROPN -dat, ADV]

  detached_noun:
    like: named_attribute
    dependent: content -dat
    parted: yes

  dative_of_noun:
    like: dative_attribute
    side: right
    head: NOUN verbal_noun
    dependent: substantive dat
    slot: []
    weight: -4

  measure_attribute:
    like: named_attribute
    dependent: measure|number_word nom|acc

  quantity_attribute:
    like: named_attribute
    dependent: nominal
    with: quantity -preposition

  attribute_infinitive:
    in: noun_complements
    table: inf
    ud: [acl, nmod, xcomp]
    head: [NOUN noun_with_infinitive, PRON indefinite_pronoun]
    dependent: infinitive
    call: infinitive_phrase
    with: -comma
    head_with: -comma

  attribute_predicate:
    like: attribute_infinitive
    dependent: [content ins -verbal, attributive dat|ins, short|short_participle]
    call: main_clause
    with: has_copula -subject -comma
