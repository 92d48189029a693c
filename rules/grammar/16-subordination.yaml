# Subordinate clauses.
version: 1

functions:
  subordinate_clause:
    doc: A conjunction opens the clause. In speech, a word of the clause may slip out in front of it.
    around: gapped_clause
    scope: [subordinator]
    left:
      before:
        - {link: subordinators, goto: opened}
      opened:
        - {link: [adverbs, clauses, asides, inner_coordinators, subordinators, marks]}
        - {link: [subjects, copulas, objects, circumstances], weight: -0.5}
        - return
    examples:
      - Я/2/subj знаю/0/fin ,/6/punct что/6/conj ты/6/subj устал/2/sent

call: any_clause

links:
  subordinator:
    in: subordinators
    table: conj
    ud: mark
    dependent: SCONJ -=чтобы|=чтоб|=дабы
    call: [function_word, group, finite_clause]
    sets: subordinator

  subordinator_of_purpose:
    like: subordinator
    head: [-prs|fut|imperative, plain]
    dependent: SCONJ =чтобы|=чтоб|=дабы
    call: [function_word, group, finite_clause]

  compound_subordinator:
    like: subordinator
    dependent: []
    call: [function_word, group, finite_clause]
    with: phrase

  adverb_as_subordinator:
    like: subordinator
    dependent: ADV|PART|CCONJ conjunction|question_word|pronominal|=поэтому|unknown -=что
    call: [function_word, group, finite_clause]
    weight: -1

  object_clause:
    in: objects
    table: sent
    ud: ccomp
    head: VERB|AUX|ADJ|ADV
    dependent: content
    with: subordinator -question
    slot: chto

  bare_object_clause:
    like: object_clause
    call: anything
    parted: yes
    with: -subordinator -question
    weight: -1

  object_clause_with_question:
    like: object_clause
    with: question that_clause

  question_clause:
    like: object_clause
    with: question -that_clause
    slot: wh

  fronted_question:
    like: question_clause
    side: left
    dependent: finite
    parted: yes
    head_with: negation
    weight: 7
    in: openers

  deep_question_clause:
    like: object_clause
    with: inner_question -subordinator -that_clause
    slot: wh
    weight: -0.5

  subject_clause:
    in: subjects
    table: sent
    ud: [csubj, ccomp]
    head: slotless
    dependent: content
    with: subordinator|question|inner_question
    sets: subject
    weight: -2

  bare_subject_clause:
    like: subject_clause
    parted: yes
    with: -subordinator -question

  clause_as_subject:
    like: object_clause
    in: subjects
    ud: csubj
    with: subordinator|question|inner_question
    sets: subject

  adverbial_clause:
    in: clauses
    table: sent
    ud: advcl
    dependent: content -gerund|infinitive
    with: subordinator -that_clause

  consequence:
    like: adverbial_clause
    dependent: content -gerund
    with: that_clause
    sets: consequence

  result_clause:
    like: consequence
    side: right
    head: [verbal -transitive, ADJ|ADV]
    sets: result
    weight: 4

  clause_of_comparison:
    like: adverbial_clause
    side: right
    head: comparative
    with: than
    weight: 2

  purpose_clause:
    like: adverbial_clause
    head: -infinitive
    dependent: infinitive

  purpose_of_infinitive:
    like: purpose_clause
    side: right
    head: infinitive

  purpose_before_infinitive:
    like: purpose_clause
    side: left
    head: infinitive
    weight: -6

  bare_adverbial_clause:
    like: adverbial_clause
    dependent: content -gerund|infinitive
    parted: yes
    with: -subordinator -noun_relative
    weight: -0.5

  conditional_imperative:
    like: bare_adverbial_clause
    head: finite|short|infinitive
    dependent: imperative sg
    with: subject -subordinator
    weight: 7
    side: left
    sets: supposed
    swapped: conj

  correlative_clause:
    like: bare_adverbial_clause
    side: left
    head: finite
    dependent: finite
    with: question -subordinator -relative_word
    head_with: degree_word any_object|subject
    weight: 9
    in: openers

  swapped_correlative:
    like: correlative_clause
    swapped: conj
    weight: 4

  unparted_clause:
    like: bare_adverbial_clause
    dependent: content -declined|gerund|infinitive
    parted: no
    with: question|inner_question|phrase -subordinator

  bare_purpose:
    like: purpose_clause
    parted: yes
    with: -subordinator
    weight: -0.5
