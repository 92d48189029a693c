# The noun group, and the attributes that agree with its noun.
version: 1

functions:
  noun_group:
    doc: A noun or a pronoun with its attributes. It has no preposition, subject or conjunction of its own.
    head: NOUN|PRON|SYM
    around: [name, numeral]
    scope: [conjunct, quantity, question, comma, phrase]
    plain: [adjectives, numerals, leading_prepositions]
    left:
      group:
        - {link: [adjectives, numerals, compounds, inner_coordinators, particles, marks]}
        - {link: [genitives, noun_complements, relatives, asides]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: named}
      named:
        - {link: [name_parts, adjectives, numerals, compounds, appositions, particles, marks]}
        - {link: [genitives, noun_complements, conjuncts, asides, inner_coordinators]}
        - {link: relatives, goto: described}
        - return
      described:
        - {link: [relatives, adjectives, appositions, noun_complements, conjuncts, asides, particles, marks]}
        - {link: [genitives, name_parts], weight: -1}
        - return
    examples:
      - дом/0/np отца/1/gen у/4/prep реки/1/prepnp
      - три/3/card новых/3/adj стула/0/np
      - письмо/0/np ,/5/punct которое/5/acc я/5/subj получил/1/rel

call: group

links:
  attribute:
    in: adjectives
    table: adj
    ud: amod
    head: nominal
    dependent: [attributive, DET declined, NUM =один]
    with: -preposition
    agree: [case, number_gender, animacy]
    ordinary: yes

  attribute_of_both:
    like: attribute
    head: [PRON pl, nominal oblique pl]
    dependent: NUM =оба
    weight: -0.5

  determiner:
    like: attribute
    ud: det
    dependent: [DET, PRON pronominal]

  participle:
    like: attribute
    ud: acl
    dependent: attributive
    with: []

  counted_attribute:
    doc: Beside a numeral an adjective is plural, and may be nominative, while its noun is not.
    in: adjectives
    table: adj
    ud: [amod, det, acl]
    head: [nominal gen, NUM|number_word|half_of]
    dependent: attributive|DET nom|gen|acc pl
    sets: counted
    weight: -0.5

  attribute_of_number:
    like: counted_attribute
    head: NUM|number_word|half_of
    sets: []

  attribute_of_quantity:
    like: counted_attribute
    head: nominal gen
    dependent: attributive|DET
    parted: yes
    weight: -2

  uninflected_attribute:
    like: attribute
    dependent: ADJ comparative|short
    agree: number_gender
    ordinary: no
    weight: -2

  divided_attribute:
    like: attribute
    ud: [amod, det, acl]
    with: conjunct -preposition
    dependent_as: pl
    weight: -0.5

  dividing_attribute:
    like: divided_attribute
    head: NOUN|PROPN nom sg
    dependent_as: []
    sets: conjunct
    ordinary: yes
    weight: -2

  shared_attribute:
    like: attribute
    ud: [amod, det, acl]
    head: nominal -pl
    head_as: pl
    sets: plurality
    weight: -1.5
    ordinary: no

  attribute_of_woman:
    like: attribute
    ud: [amod, det, acl]
    head: occupation_noun nom
    head_as: fem
    weight: -1

  attribute_of_polite:
    like: attribute
    ud: [amod, det, acl]
    head: PRON =вы
    agree: case
    weight: -1

  determiner_of_sort:
    like: determiner
    head: nom|acc
    dependent: PRON nom =что
    agree: []
    sets: placed
    ordinary: no
    weight: -2

  attribute_of_name:
    like: attribute
    ud: [amod, det, acl]
    head: undeclined
    agree: []
    sets: needs_name
    weight: -2

  compound:
    in: compounds
    table: part
    ud: compound
    side: left
    dependent: [content prefix_word, content name_like -native, NUM, unknown|abbreviation|letter]

  hyphened_compound:
    like: compound
    side: [left, right]
    dependent: content
    parted: yes
    weight: -1
