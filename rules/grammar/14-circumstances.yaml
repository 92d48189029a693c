# Time, measure and prepositional groups.
version: 1

call: phrase

links:
  accusative_of_measure:
    in: circumstances
    table: obl
    ud: obl
    head: [-transitive, imperfective]
    dependent: measure acc
    with: -preposition -subject
    weight: -1

  measure_of_result:
    like: accusative_of_measure
    head: transitive -imperfective
    weight: -3

  repetition:
    like: measure_of_result
    head: []
    dependent: =раз|=разок acc|gen|nom
    weight: 0

  quantity_of_measure:
    like: accusative_of_measure
    head: []
    dependent: nominal -animate
    with: quantity -preposition
    weight: -3.5
    side: right

  counted_measure:
    like: measure_of_result
    head: []
    dependent: measure gen|nom
    with: quantity -preposition
    weight: 0

  negated_measure:
    like: counted_measure
    dependent: measure gen
    with: negation -preposition
    ordinary: yes
    weight: -1

  measure_of_negation:
    like: accusative_of_measure
    head: verbal
    dependent: measure gen
    sets: negated_object
    weight: -2

  whole_span:
    like: accusative_of_measure
    head: verbal
    dependent: NOUN acc inanimate
    with: whole -preposition -subject
    weight: -2.5

  why:
    in: circumstances
    table: obl
    ud: [obl, advmod]
    side: left
    head: finite|infinitive|short
    dependent: PRON gen =что
    with: -preposition
    ordinary: yes
    weight: -2

  repeated_word:
    like: accusative_of_measure
    head: []
    dependent: body_part|=слово|=один nom
    with: complement -preposition
    weight: -1
    ordinary: yes

  number_of_measure:
    like: accusative_of_measure
    head: []
    dependent: [NUM|number_word|half_of, NOUN acc =часть|=количество, content -declined]
    weight: -3

  time:
    in: circumstances
    table: obl
    ud: obl
    dependent: [ordinal|month gen, ordinal -native -dat, caseless]
    with: -preposition

  prepositional_group:
    in: circumstances
    table: prepnp
    ud: obl
    dependent: content
    with: preposition -source -subject
    stands_in: yes
    sets: complement

  difference:
    like: prepositional_group
    side: left
    head: comparative
    dependent: measure|number_word|half_of|NUM|SYM|=процент|=голова|=порядок|=градус acc|gen|caseless
    parted: no
    with: preposition difference -subject
    weight: 8

  group_beside_obligatory:
    like: prepositional_group
    side: left
    stands_in: no
    obliged: yes
    weight: -0.1

  group_of_passive:
    like: group_beside_obligatory
    side: right
    head: passive

  time_beside_obligatory:
    like: group_beside_obligatory
    side: right
    dependent: [measure|month|circumstance|NUM|PROPN|DET, ADJ]
    weight: -0.1

  source:
    like: prepositional_group
    head: -ADJ
    with: preposition source

  source_of_state:
    like: source
    head: ADJ
    head_with: -complement
    weight: -1

  source_after_complement:
    like: source_of_state
    head_with: complement
    weight: -8

  prepositional_object:
    in: objects
    table: prepnp
    ud: [xcomp, iobj]
    head: VERB|ADJ
    dependent: nominal
    with: preposition
    weight: -1
