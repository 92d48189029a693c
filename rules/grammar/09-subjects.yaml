# The finite clause, and how its verb agrees with its subject.
version: 1

conditions:
  made_adverb: ADV short_adjective
  subject_like: [nominal nom, caseless]
  # A passive promotes the object, and a word that is no verb is a predicate without any list.
  slotless: [-verbal, passive]
  predicate_like: [verbal -imperative|gerund|participle, passive, short|short_participle, attributive nom|ins]

functions:
  finite_clause:
    doc: A finite verb, a short participle or a predicative, with its arguments in any order.
    head: VERB|AUX -infinitive|participle|gerund
    scope: [conjunct, quantity, question, comma, phrase, subject, object, body_part, possessor, negated_object]
    plain: [adverbs]
    left:
      clause:
        - {link: [subjects, copulas, objects, circumstances, adverbs, clauses, asides, marks]}
        - {link: [inner_coordinators, compounds]}
        - {link: openers, goto: opened}
        - return
      opened:
        - {link: [particles, inner_coordinators, asides, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: clause}
      clause:
        - {link: [subjects, copulas, objects, circumstances, adverbs, clauses, asides, conjuncts, marks]}
        - {link: [relatives, appositions, inner_coordinators], weight: -1}
        - return
    examples:
      - Отец/2/subj купил/0/fin сыну/2/dat велосипед/2/acc
      - Она/3/subj не/3/pt купила/0/fin хлеба/3/acc
      - Мать/2/subj вытерла/0/fin дочке/2/dat лицо/2/acc

call: phrase

links:
  subject:
    in: subjects
    table: subj
    ud: [nsubj, nsubj:pass]
    head: [finite -passive, AUX plain]
    dependent: subject_like
    with: -preposition -subject -coordinator
    agree: predicate
    slot: subj
    sets: subject
    role: subject
    ordinary: yes

  paired_subject:
    like: subject
    with: coordinator conjunct -preposition -subject

  subject_of_future:
    like: subject
    head: infinitive
    sets: [subject, needs_copula]

  subject_of_existence:
    like: subject
    head: finite =быть prs
    dependent: PRON nom fst|sec
    agree: []

  subject_of_imperative:
    like: subject
    head: imperative -inclusive
    dependent: PRON|DET nom -fst|trd
    agree: number_gender

  subject_of_invitation:
    like: subject
    head: imperative inclusive
    dependent: PRON nom fst pl
    agree: []

  subject_of_wish:
    like: subject
    side: right
    head: imperative sg -inclusive
    agree: []
    ordinary: no

  subject_of_condition:
    like: subject_of_wish
    side: left
    dependent: subject_like -inanimate
    weight: -2.8
    ordinary: yes

  subject_of_surprise:
    like: subject_of_condition
    head: imperative sg =взять
    dependent: subject_like
    weight: -1

  subject_of_nonfinite:
    like: subject
    side: left
    head: infinitive imperfective
    dependent: [NOUN|PROPN nom animate, PRON nom fst|sec|trd]
    ordinary: no
    weight: -2

  plural_subject:
    doc: Conjuncts take a plural verb, whatever the number and person of the first.
    like: subject
    head: predicate_like
    with: conjunct|has_company -preposition
    dependent_as: [pl, trd]

  plural_speaker:
    like: plural_subject
    dependent: PRON nom
    dependent_as: [pl, fst, sec]

  late_speaker:
    like: plural_speaker
    dependent: subject_like -inanimate
    with: speaker_word conjunct -preposition

  nearest_subject:
    like: plural_subject
    side: left
    dependent: subject_like -animate
    with: conjunct -preposition
    agree: predicate
    ordinary: no
    weight: -2
    dependent_as: [msc, fem, neu, trd]

  quantity_subject:
    like: subject
    head: verbal -passive
    dependent: nominal
    with: quantity
    dependent_as: [pl, neu, trd]

  subject_of_number_noun:
    like: quantity_subject
    head: [predicate_like, -verbal]
    with: quantity -direct_quantity
    dependent_as: [msc, fem, trd]
    weight: -0.5

  collective_subject:
    like: subject
    head: predicate_like
    dependent: nom collective_noun
    dependent_as: pl
    weight: -0.5

  number_subject:
    like: collective_subject
    dependent: nom number_word|half_of|NUM -=один
    dependent_as: [pl, neu]

  woman_subject:
    like: subject
    head: predicate_like
    dependent: occupation_noun nom
    dependent_as: fem
    weight: -1

  named_subject:
    like: subject
    head: predicate_like
    dependent: [NOUN nom msc sg -man, NOUN nom inanimate sg, undeclined -known_name]
    with: has_name -preposition
    dependent_as: [msc, fem]
    weight: -1

  foreign_subject:
    like: subject
    head: predicate_like
    dependent: PROPN nom sg -common_name|male_surname|place|patronymic given_name|surname
    dependent_as: [msc, fem]
    ordinary: no
    weight: -2.5

  abbreviated_subject:
    like: foreign_subject
    dependent: [PROPN|NOUN nom abbreviation, PROPN nom short_capitals]
    dependent_as: [msc, fem, neu, pl]
    weight: -3.5
    ordinary: yes

  quoted_subject:
    like: subject
    head: predicate_like
    dependent: content -gen|dat|ins|loc
    call: main_clause
    with: in_quotes -preposition
    dependent_as: [msc, fem, neu, pl, trd]
    ordinary: no
    weight: -2

  pointing_subject:
    like: subject
    head: [content -verbal|short|gen|dat|acc|loc, finite linking_verb]
    dependent: PRON nom =это|=то|=что|=кто|=всё
    dependent_as: [msc, fem, neu, pl]

  relative_subject:
    like: pointing_subject
    side: left
    head: predicate_like
    dependent: PRON nom =что
    sets: [subject, noun_relative]
    weight: -0.5

  who_subject:
    like: relative_subject
    dependent: PRON nom =кто
    sets: subject
    weight: -1

  negated_subject:
    like: subject
    head: [verbal existential_verb -passive, verbal reflexive]
    dependent: bare gen -stark_name
    dependent_as: [neu, trd]
    sets: [subject, negated_object]

  negated_state:
    like: negated_subject
    head: short neu
    slot: []
    weight: -1

  lacking_subject:
    like: negated_subject
    side: left
    head: finite phase_verb|=мочь
    sets: [subject, completed]
    ordinary: no
    weight: -2

  counted_subject:
    like: negated_subject
    sets: [subject, counted]
    ordinary: no
    weight: -1.5
    head: verbal -passive

  partitive_subject:
    like: negated_subject
    side: left
    head: finite -transitive
    dependent: substantive gen
    sets: subject
    ordinary: no
    weight: -4

  approximate_subject:
    like: subject
    head: [predicate_like, -verbal]
    dependent: [NUM|number_word, gen|dat]
    with: preposition
    dependent_as: [pl, neu, trd]
    ordinary: no
    weight: -3

  uninflected_subject:
    like: subject
    head: [predicate_like, -verbal]
    dependent: ADV|NUM|INTJ -declined|=всё
    agree: []
    ordinary: no
    weight: -3
