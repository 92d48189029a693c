# Conjuncts, their conjunctions, and clauses with a gapped verb.
version: 1

functions:
  coordination:
    doc: A later conjunct of any kind. A conjunction or a punctuation mark leads it.
    around: [any_clause, function_word]
    scope: [coordinator, opens_pair, closes_pair, paired]
    left:
      before:
        - {link: leading_coordinators, goto: joined}
        - {link: marks, goto: parted}
      parted:
        - {goto: before}
        - return
      joined:
        - {link: [asides, particles, alternative_coordinator, doubled_coordinator, marks]}
        - {link: [clauses, adverbs, subordinators], weight: -1}
        - {link: [subjects, objects, circumstances], weight: -2}
        - return
    examples:
      - Дети/2/subj пели/0/fin ,/2/conj плясали/2/homo и/4/conj смеялись/4/homo

  gapped_clause:
    doc: A clause that has lost its verb. One of its words heads it, and the others are its remnants.
    around: main_clause
    scope: [gapped, gapped_thing, opens_gap]
    left:
      rest:
        - {link: remnants, goto: gapped}
        - return
      gapped:
        - {link: [remnants, adverbs, circumstances, asides, marks]}
        - return
    right:
      rest:
        - {link: remnants, goto: gapped}
        - return
      gapped:
        - {link: [remnants, adverbs, circumstances, clauses, asides, conjuncts, marks]}
        - return
    examples:
      - Я/2/subj читаю/0/fin книгу/2/acc ,/2/conj а/2/conj он/2/homo газету/6/gap

call: coordination

links:
  conjunct:
    in: conjuncts
    table: homo
    ud: conj
    dependent: -PUNCT|finite|infinitive
    agree: case
    sets: conjunct
    role: conjunct
    head: -finite|imperative|infinitive|gerund|short|short_participle

  conjunct_of_verb:
    like: conjunct
    head: finite|imperative|infinitive|gerund|short|short_participle
    dependent: -PUNCT|finite|oblique

  infinitive_conjunct:
    like: conjunct
    head: -finite|imperative|infinitive|gerund|short|short_participle|oblique
    dependent: infinitive

  conjunct_clause:
    like: conjunct
    dependent: finite
    with: subject -that_clause -noun_relative
    head: []

  joined_that_clause:
    like: conjunct_clause
    with: that_clause coordinator

  second_that_clause:
    like: conjunct_clause
    with: that_clause -coordinator
    sets: [conjunct, echoed]

  conjunct_predicate:
    like: conjunct
    dependent: finite
    with: -subject -that_clause
    agree: predicate
    ordinary: yes
    head: []

  double_verb:
    like: conjunct
    head: serial_verb finite|imperative|infinitive
    dependent: finite|imperative|infinitive
    call: main_clause
    parted: no
    with: -subject
    agree: predicate
    weight: -0.5

  subjectless_conjunct:
    like: conjunct_predicate
    dependent: finite neu|pl|fst|sec|trd
    agree: []
    ordinary: no
    weight: -0.5

  parted_predicate:
    like: subjectless_conjunct
    dependent: finite
    call: anything
    parted: yes
    weight: -1

  unlike_conjunct:
    like: conjunct
    with: preposition|quantity|subject|in_quotes|has_copula|subordinator|elliptic
    agree: []
    weight: -1
    head: []

  parted_conjunct:
    like: unlike_conjunct
    dependent: [-PUNCT|finite|declined, declined name_like|adjectival]
    call: anything
    parted: yes
    with: []

  parted_nominative:
    like: parted_conjunct
    head: -dat|ins|loc
    dependent: nom
    call: anything

  conjunct_of_quantity:
    like: unlike_conjunct
    head: nominal gen
    with: []
    sets: [conjunct, counted]

  conjunct_of_state:
    like: unlike_conjunct
    head: attributive|name_like
    dependent: [nom|ins, name_like -finite]
    with: []

  conjunct_of_circumstance:
    like: unlike_conjunct
    dependent: [name_like -finite|inflected, PROPN, ins circumstance|measure, gen substance|month|ordinal]
    with: []

  next_hashtag:
    table: homo
    ud: conj
    call: group
    role: conjunct
    weight: 10

  coordinator:
    in: leading_coordinators
    table: conj
    ud: cc
    dependent: CCONJ
    call: [function_word, group]
    sets: coordinator
    role: coordinator

  first_coordinator:
    like: coordinator
    in: inner_coordinators
    side: left
    dependent: CCONJ -adversative
    call: function_word
    sets: awaits_conjunct
    weight: -0.3

  inner_coordinator:
    like: coordinator
    in: inner_coordinators
    dependent: CCONJ =однако|=зато|=причем|=притом|=также|=же
    call: function_word
    sets: []
    weight: -1

  alternative_coordinator:
    table: conj
    ud: cc
    dependent: CCONJ =и
    call: function_word
    parted: yes
    role: coordinator
    weight: -1

  compound_coordinator:
    like: coordinator
    dependent: []
    call: [function_word, group]
    with: phrase

  first_compound_coordinator:
    like: first_coordinator
    dependent: PART|ADV|SCONJ
    call: [function_word, group]
    with: phrase

  opening_coordinator:
    like: coordinator
    in: inner_coordinators
    dependent: =как
    call: [function_word, group]
    sets: opens_pair
    weight: 4

  closing_coordinator:
    like: coordinator
    dependent: =так
    call: [function_word, group]
    with: phrase
    sets: closes_pair

  paired_conjunct:
    like: conjunct
    dependent: -PUNCT
    with: closes_pair
    sets: [conjunct, paired]
    head: []

  word_as_coordinator:
    like: coordinator
    dependent: [PART|SCONJ|SYM, ADV conjunction|particle|unknown]
    call: [function_word, group]
    weight: -1

  gapped_object:
    in: remnants
    table: gap
    ud: orphan
    side: right
    head: NOUN|PROPN|PRON nom
    dependent: NOUN|PROPN|PRON acc|dat
    call: [any_clause]
    sets: gapped
    swapped: nsubj

  gapped_thing:
    like: gapped_object
    head: [NOUN|PROPN nom animate, PRON nom fst|sec|trd]
    dependent: NOUN nom inanimate
    call: [any_clause]
    with: -preposition
    sets: [gapped, gapped_thing]

  gapped_count:
    like: gapped_thing
    head: ordinal|DET|=другой nom
    dependent: NUM nom|acc
    weight: 2
    call: any_clause

  gapped_clause:
    in: conjuncts
    table: homo
    ud: conj
    head: VERB finite
    with: gapped -gapped_thing
    sets: conjunct
    role: conjunct
    swapped: conj
    weight: 3

  gapped_transitive:
    like: gapped_clause
    with: gapped_thing coordinator|dash
    head_with: object
    weight: 2

  gapped_coordinator:
    like: coordinator
    call: [function_word, group]
    sets: [opens_gap, coordinator]
    swapped: cc

  gapped_mark:
    like: punctuation
    call: punctuation_mark
    sets: opens_gap
    swapped: punct

  remnant:
    in: remnants
    table: gap
    ud: orphan
    head: -finite|imperative
    dependent: content -nom
    call: [any_clause]
    weight: -0.5
    sets: elliptic

  nominative_remnant:
    like: remnant
    head: -finite|imperative|acc|dat
    dependent: content nom
    call: [any_clause]
