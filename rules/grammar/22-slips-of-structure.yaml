# Slips in the build of a phrase, and missing commas.
version: 1

call: anything

links:
  loose_adverb:
    in: particles
    table: adv
    ud: advmod
    dependent: ADJ|DET|NUM
    call: [anything, function_word]
    slip: category
    weight: -4.5

  doubled_degree:
    like: adverb_of_degree
    head: comparative
    call: group
    slip: category
    weight: -3

  loose_word:
    in: asides
    table: misc
    ud: [dep, amod, compound]
    dependent: -PUNCT
    call: [anything, function_word]
    slip: category
    weight: -6

  loose_subordinator:
    like: subordinator
    dependent: ADV|PART|CCONJ|ADP
    call: [function_word, group, finite_clause]
    slip: category
    weight: -4

  loose_coordinator:
    like: coordinator
    dependent: ADV
    call: [function_word, group]
    slip: category
    weight: -4

  doubled_preposition:
    table: prep
    ud: case
    dependent: ADP
    call: function_word
    slip: structure
    weight: -4

  stray_preposition:
    in: particles
    table: misc
    ud: [dep, case]
    dependent: ADP
    call: [anything, function_word]
    slip: structure
    weight: -4

  doubled_coordinator:
    table: conj
    ud: cc
    dependent: CCONJ
    call: function_word
    role: coordinator
    slip: structure
    weight: -4

  stray_coordinator:
    like: doubled_coordinator
    in: inner_coordinators
    call: function_word
    weight: -4.5

  unjoined_conjunct:
    like: conjunct
    dependent: content
    call: any_clause
    parted: no
    agree: []
    slip: punctuation
    weight: -4
    head: []

  loose_genitive:
    like: genitive
    side: left
    dependent: NOUN|PROPN|PRON|NUM gen -undeclined
    call: phrase
    slip: structure
    weight: -3

  undashed_pair:
    like: subject_of_state
    head: NOUN|PROPN nom
    dependent: [NOUN|PROPN nom -adjectival, NUM nom -native]
    call: phrase
    parted: no
    slip: punctuation
    weight: -3

  unparted_gerund:
    like: gerund
    call: gerund_phrase
    parted: no
    slip: punctuation
    weight: -4
    head: []
    dependent: gerund

  dangling_gerund:
    like: gerund
    head: finite|short_participle
    call: gerund_phrase
    slip: structure
    weight: -3
    dependent: gerund

  unparted_aside:
    like: parataxis
    ud: [parataxis, ccomp, advcl]
    dependent: content
    parted: no
    slip: punctuation
    weight: -4

  unnegated_word:
    in: circumstances
    table: adv
    ud: [advmod, obl, iobj]
    head: finite|imperative
    dependent: content
    with: negative_word
    sets: denied
    slip: structure
    weight: -3
    head_with: -negation

  unnegated_subject:
    like: subject
    call: phrase
    with: negative_word -preposition
    sets: [subject, denied]
    slip: structure
    weight: -3
    head_with: -negation

  unnegated_object:
    like: object
    head: finite|imperative
    dependent: bare acc|gen
    call: phrase
    with: negative_word -preposition
    sets: [object, any_object, denied]
    slip: structure
    weight: -3
    head_with: -negation
