# Predicates that are no finite verbs: their subjects and copulas.
version: 1

functions:
  verbless_clause:
    doc: Any group, or a verb that is not finite, is a predicate once it has the parts of a clause.
    around: [phrase, infinitive_phrase, gerund_phrase]
    scope: [subject, object]
    left:
      clause:
        - {link: [subjects, copulas, objects, circumstances, adverbs, clauses, asides, marks]}
        - {link: [inner_coordinators, noun_complements]}
        - {link: adjectives, weight: -2}
        - {link: openers, goto: opened}
        - return
      opened:
        - {link: [particles, inner_coordinators, asides, marks]}
        - return
    right:
      clause:
        - {link: [subjects, copulas, objects, circumstances, adverbs, clauses, asides, conjuncts, marks]}
        - {link: [attributes, appositions, adjectives]}
        - return
    examples:
      - Мой/2/adj брат/4/subj —/4/punct инженер/0/np

call: phrase

links:
  subject_of_state:
    in: subjects
    table: subj
    ud: [nsubj, nsubj:pass]
    head: slotless content -NOUN|PROPN|oblique|made_adverb|=нет|=нету
    dependent: subject_like
    with: -preposition -subject
    agree: predicate
    sets: subject
    role: subject
    ordinary: yes

  subject_of_no:
    like: subject_of_state
    side: left
    head: =нет

  subject_of_adverb:
    like: subject_of_state
    head: made_adverb
    dependent: [subject_like neu, caseless]

  subject_of_noun:
    like: subject_of_state
    side: left
    head: NOUN|PROPN nom
    dependent: [PRON nom -adjectival, PROPN nom, caseless]

  undashed_subject:
    like: subject_of_noun
    side: left
    head: NOUN nom animate
    dependent: NOUN nom animate -adjectival
    weight: -1.5

  undashed_negated:
    like: undashed_subject
    head: NOUN|PROPN nom
    dependent: NOUN nom
    head_with: negation

  undashed_sort:
    like: undashed_subject
    head: NOUN nom light_noun
    dependent: NOUN|PROPN nom
    ordinary: yes

  parted_subject:
    like: subject_of_state
    head: slotless -acc|dat
    parted: yes
    ordinary: no

  subject_of_aim:
    like: subject_of_state
    side: left
    head: infinitive
    dependent: nominal nom -animate|personal_pronoun
    head_with: dash
    agree: []

  subject_before_link_word:
    like: subject_of_noun
    head: NOUN|PROPN nom
    dependent: nominal nom
    head_with: points
    agree: []

  following_subject:
    like: parted_subject
    side: right
    head: NOUN|PROPN nom
    dependent: PRON nom -adjectival
    parted: no

  subject_with_copula:
    like: subject_of_state
    head: slotless nom|gen|ins
    sets: [subject, needs_copula]

  subject_of_place:
    like: subject_of_state
    head: gen|dat|acc|ins|loc
    sets: [subject, placed]
    ordinary: no

  subject_of_quality:
    like: subject_of_noun
    head: NOUN gen|ins dimension
    dependent: subject_like -adjectival
    ordinary: no
    weight: -1

  quantity_of_state:
    like: subject_of_state
    head: slotless
    dependent: nominal
    with: quantity
    dependent_as: [pl, neu]

  compound_subject_of_copula:
    like: subject_with_copula
    head: -verbal
    with: conjunct|has_company|has_name|in_quotes -preposition
    agree: []
    weight: -0.5

  sense_subject_of_copula:
    like: compound_subject_of_copula
    dependent: nom collective_noun|number_word|half_of|NUM|occupation_noun
    with: -preposition

  polite_subject:
    like: subject_of_state
    head: attributive
    dependent: PRON nom =вы
    agree: []

  genitive_of_state:
    like: subject_of_state
    head: [negation, ADV|NUM|number_word, short_participle neu, short neu vague_number]
    dependent: nominal gen
    dependent_as: [neu, trd]

  counted_subject_of_state:
    like: quantity_of_state
    dependent: NOUN gen
    with: -preposition
    sets: [subject, counted]
    ordinary: no
    weight: -1.5

  copula:
    in: copulas
    table: auxs
    ud: [cop, aux:pass, aux]
    head: [-finite|imperative|infinitive|nom, -finite|imperative|infinitive|NOUN|PROPN]
    dependent: AUX -plain
    call: [finite_clause, infinitive_phrase, gerund_phrase]
    with: -subject
    agree: predicate
    sets: has_copula
    role: copula
    ordinary: yes

  copula_of_noun:
    like: copula
    head: NOUN|PROPN nom
    agree: [predicate, number_gender]
    call: [finite_clause, infinitive_phrase, gerund_phrase]

  copula_of_subject:
    like: copula
    head: NOUN|PROPN nom
    sets: [has_copula, points]
    call: [finite_clause, infinitive_phrase, gerund_phrase]

  auxiliary:
    like: copula
    head: infinitive imperfective
    call: finite_clause
    dependent: AUX -plain|pst

  auxiliary_of_fate:
    like: auxiliary
    head: infinitive
    dependent: AUX pst neu
    call: finite_clause
    weight: -0.5

  abandoned:
    like: copula
    head: finite|imperative
    dependent: AUX neu pst
    call: [finite_clause, infinitive_phrase, gerund_phrase]
    agree: []
    ordinary: no

  link_word:
    in: copulas
    table: pt
    ud: expl
    dependent: [PART, PRON nom|acc]
    sets: points

  pointing_word:
    like: link_word
    head: verbal
    dependent: PART
    sets: []
