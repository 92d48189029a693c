# Whoever an act or a state concerns.
version: 1

call: group

links:
  dative:
    in: objects
    table: dat
    ud: [iobj, obl]
    head: [VERB|AUX|ADJ|ADV -becoming_verb -no_lone_dative, passive]
    dependent: bare dat
    with: -preposition -subject
    slot: dat
    role: object
    ordinary: yes
    stands_in: yes

  dative_beside_object:
    like: dative
    head: no_lone_dative -passive
    sets: affected
    dependent: [bare dat -DET|ADJ|body_part, bare dat pl]

  dative_of_addressee:
    like: dative
    head: addressing_verb no_lone_dative -passive
    dependent: bare dat -inanimate
    weight: -0.5

  dative_beside_predicate:
    like: dative
    head: becoming_verb
    dependent: PRON dat -after_preposition
    sets: completed

  noun_beside_predicate:
    like: dative_beside_predicate
    dependent: bare dat -PRON
    ordinary: no
    weight: -4.5

  dative_of_change:
    like: dative
    head: becoming_verb neu
    dependent: bare dat -inanimate
    weight: -1

  dative_of_mood:
    like: dative
    side: left
    head: finite reflexive imperfective sg -msc|fem|fst|sec
    dependent: [PRON dat -inanimate, NOUN|PROPN dat animate]
    head_with: negation -subject
    despite: slot
    weight: -1

  own_dative:
    like: dative
    head: becoming_verb|no_lone_dative -passive
    own_entry: yes

  experiencer:
    in: objects
    table: dat
    ud: [iobj, obl]
    head: [content -verbal|oblique, NUM|measure|number_word, PRON negation]
    dependent: [substantive dat -inanimate, nominal dat pl -inanimate]
    with: -preposition
    stands_for: dat
    role: object
    weight: -1.5

  experiencer_of_group:
    like: experiencer
    side: left
    head: oblique
    dependent: [PRON dat -inanimate, NOUN|PROPN dat animate]
    head_with: preposition|has_copula
    weight: -1

  verbless_question:
    like: experiencer_of_group
    head: PRON oblique question_word
    dependent: personal_pronoun dat
    head_with: []

  beneficiary:
    like: dative
    head: verbal transitive
    dependent: substantive dat -inanimate
    sets: affected
    despite: slot
    ordinary: no
    weight: -4

  pronoun_beneficiary:
    like: beneficiary
    dependent: personal_pronoun dat -after_preposition
    weight: -1.5

  dative_of_ease:
    like: beneficiary
    head: verbal
    dependent: PRON dat =себя
    sets: []

  dative_subject:
    like: experiencer
    in: subjects
    table: subj
    side: left
    head: infinitive
    sets: subject
    role: subject
    weight: -1.5
    dependent: nominal dat -inanimate
    ordinary: yes

  following_dative_subject:
    like: dative_subject
    side: right
    weight: -2.5

  dative_possessor:
    in: objects
    table: dat
    ud: [iobj, obl]
    head: verbal
    dependent: nominal dat -inanimate|body_part
    with: -preposition
    stands_for: dat
    sets: possessor
    weight: -1.5
