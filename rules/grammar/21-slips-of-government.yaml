# Slips in case, and in what the valence lists allow.
version: 1

call: phrase

links:
  loose_preposition:
    like: preposition
    call: function_word
    slip: government
    despite: case
    weight: -3.5
    head: nominal

  bare_pronoun:
    like: preposition
    head: PRON trd -after_preposition
    call: function_word
    slip: government
    weight: -3

  dative_of_completion:
    like: preposition
    head: completion dat
    dependent: ADP =по
    call: function_word
    slip: government
    weight: -2

  loose_preposition_of_count:
    like: preposition_of_count
    dependent: ADP
    call: function_word
    slip: government
    weight: -4

  loose_noun_attribute:
    in: noun_complements
    table: attr
    ud: nmod
    head: -finite|imperative
    dependent: nominal
    with: -preposition
    slip: government
    weight: -6

  oblique_subject:
    like: subject
    head: [predicate_like, -verbal]
    dependent: nominal gen|acc|ins|loc
    agree: []
    slip: government
    weight: -4.5

  oblique_object:
    like: object
    dependent: nominal nom|gen|dat|ins|loc
    slip: government
    weight: -3

  loose_oblique:
    in: objects
    table: obl
    ud: [obl, xcomp]
    dependent: nominal nom|gen|acc|loc
    with: -preposition -opens_pair
    slip: government
    weight: -4.5

  misplaced_group:
    like: prepositional_group
    stands_in: no
    obliged: yes
    slip: government
    weight: -3

  unlisted_subject:
    like: subject
    slip: valence
    despite: slot
    weight: -5

  unlisted_object:
    like: object
    slip: valence
    despite: slot
    weight: -4

  unlisted_dative:
    like: dative
    ud: [iobj, obl, obj]
    head: VERB|AUX|ADJ|ADV
    dependent: nominal dat -inanimate
    slip: valence
    despite: slot
    weight: -4
    stands_in: no

  unlisted_dative_thing:
    like: unlisted_dative
    head: transitive|reflexive|passive|AUX|ADJ|ADV
    dependent: nominal dat inanimate

  unlisted_instrumental:
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: []
    slip: valence
    despite: slot
    weight: -2
    stands_in: no

  unlisted_infinitive:
    like: infinitive
    ud: [xcomp, csubj]
    head: VERB|AUX|ADJ|ADV
    call: infinitive_phrase
    slip: valence
    despite: slot
    weight: -5.5

  perfective_infinitive:
    like: phase_infinitive
    dependent: infinitive perfective
    call: infinitive_phrase
    slip: government
    weight: -3

  perfective_future:
    like: auxiliary
    head: infinitive perfective
    call: finite_clause
    slip: government
    weight: -3
    dependent: AUX -plain

  past_future:
    like: auxiliary
    dependent: AUX pst -neu
    call: finite_clause
    slip: government
    weight: -3

  unreal_present:
    like: conditional
    head: prs|fut
    call: finite_clause
    slip: government
    weight: -3

  purpose_in_present:
    like: subordinator_of_purpose
    head: prs|fut|imperative
    call: function_word
    slip: government
    weight: -3

  infinitive_of_noun:
    like: attribute_infinitive
    head: nominal
    call: infinitive_phrase
    slip: valence
    weight: -4

  unlisted_clause:
    like: object_clause
    ud: [ccomp, csubj, advcl]
    call: any_clause
    with: that_clause
    slip: valence
    despite: slot
    weight: -5.5
