# A slip keeps a faulty sentence in one tree, and says what is wrong.
version: 1

slips:
  agreement: Two words differ where they must agree.
  government: A word is not in a case that its head or its preposition allows.
  valence: A word has a dependent for which the valence lists give it no slot.
  category: A word does the work of another part of speech.
  structure: A word is missing, doubled, or has no place in its phrase.
  punctuation: Two parts of a sentence run together.

call: phrase

links:
  loose_attribute:
    like: attribute
    ud: [amod, det, acl]
    head: -undeclined|doubtful
    dependent: attributive|DET
    slip: agreement
    despite: [case, number_gender, animacy]
    roams: yes
    weight: -2

  loose_attribute_of_name:
    like: loose_attribute
    head: doubtful -undeclined
    weight: -4

  loose_relative_clause:
    like: agreeing_clause
    call: any_clause
    slip: agreement
    despite: relative
    roams: yes
    weight: -4

  loose_numeral:
    in: numerals
    table: card
    ud: [nummod:gov, nummod]
    dependent: NUM|number_word
    sets: quantity
    role: numeral
    slip: agreement
    weight: -4

  loose_name:
    like: name
    dependent: -PUNCT
    slip: agreement
    despite: case
    weight: -4

  loose_apposition:
    like: apposition
    parted: no
    agree: []
    slip: agreement
    weight: -5

  loose_subject:
    like: subject
    head: verbal -passive
    slip: agreement
    despite: predicate
    weight: -2
    dependent: subject_like -doubtful

  loose_name_subject:
    like: loose_subject
    dependent: subject_like doubtful
    weight: -2.5

  loose_subject_of_state:
    like: subject_of_state
    head: slotless -dat|acc|loc
    slip: agreement
    despite: predicate
    weight: -4

  loose_copula:
    like: copula
    head: []
    call: [finite_clause, infinitive_phrase, gerund_phrase]
    slip: agreement
    despite: predicate
    weight: -3.5

  loose_predicate:
    like: conjunct_predicate
    call: coordination
    slip: agreement
    despite: predicate
    weight: -5

  personal_infinitive:
    like: infinitive
    ud: [xcomp, csubj]
    head: impersonal_verb finite
    call: infinitive_phrase
    slip: agreement
    weight: -3

  loose_conjunct:
    like: conjunct
    call: coordination
    slip: agreement
    despite: case
    weight: -5
    head: []
    dependent: -PUNCT|finite
