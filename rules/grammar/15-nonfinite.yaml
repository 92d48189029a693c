# Infinitives, participles and gerunds.
version: 1

functions:
  infinitive_phrase:
    doc: An infinitive with its arguments, but no subject.
    head: VERB|AUX infinitive
    scope: [conjunct, quantity, question, comma, phrase, object, body_part, possessor, negated_object]
    plain: [adverbs]
    left:
      phrase:
        - {link: [objects, circumstances, adverbs, asides, inner_coordinators, marks]}
        - {link: [clauses, compounds]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: phrase}
      phrase:
        - {link: [objects, circumstances, adverbs, clauses, asides, conjuncts, marks]}
        - {link: [relatives, appositions], weight: -1}
        - return
    examples:
      - Мы/3/subj решили/3/auxs остаться/0/fin дома/3/adv
      - Врач/2/subj запретил/4/auxd ему/4/subj курить/0/fin

  participle_phrase:
    doc: A full participle with its arguments. It may stand for a noun.
    head: VERB|AUX participle
    scope: [conjunct, quantity, question, comma, phrase, object, body_part, possessor, negated_object]
    plain: [adverbs]
    left:
      phrase:
        - {link: [objects, circumstances, adverbs, asides, inner_coordinators, marks]}
        - {link: modifiers}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: phrase}
      phrase:
        - {link: [objects, circumstances, adverbs, clauses, asides, conjuncts, marks]}
        - {link: [attributes, names], weight: -1}
        - return
    examples:
      - дом/0/np ,/3/punct построенный/1/adj дедом/3/ins

  gerund_phrase:
    doc: A gerund with its arguments. Its subject is that of the clause.
    head: VERB|AUX gerund
    scope: [conjunct, quantity, question, comma, phrase, object, body_part, possessor, negated_object]
    plain: [adverbs]
    left:
      phrase:
        - {link: [objects, circumstances, adverbs, asides, inner_coordinators, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: phrase}
      phrase:
        - {link: [objects, circumstances, adverbs, clauses, asides, conjuncts, marks]}
        - {link: [relatives], weight: -1}
        - return
    examples:
      - Допив/5/ger чай/1/acc ,/1/punct он/5/subj встал/0/fin

call: infinitive_phrase

links:
  infinitive:
    in: objects
    table: inf
    ud: xcomp
    head: [VERB|AUX|ADJ|ADV -phase_verb|impersonal_verb, impersonal_verb -finite, impersonal_verb neu pst,
           impersonal_verb prs|fut -fst|sec|pl]
    dependent: infinitive
    with: -subordinator
    slot: inf
    role: infinitive
    ordinary: yes

  phase_infinitive:
    like: infinitive
    head: phase_verb
    dependent: infinitive imperfective

  impersonal_infinitive:
    like: infinitive
    ud: csubj
    sets: subject

  infinitive_predicate:
    like: infinitive
    ud: xcomp
    head: VERB|AUX|ADJ|ADV
    dependent: content -verbal|dat
    call: main_clause
    with: has_copula -subordinator
    role: none
    ordinary: no

  passive_infinitive:
    like: infinitive
    head: VERB|AUX|ADJ|ADV
    dependent: short_participle
    call: main_clause

  infinitive_subject:
    in: subjects
    table: subj
    ud: [csubj, xcomp]
    head: [ADV, short|short_participle neu, comparative, VERB plain, linking_verb -fst|sec, negation,
           noun_with_infinitive, ADJ|DET neu nom|ins]
    dependent: infinitive
    call: main_clause
    stands_for: inf
    sets: subject
    weight: -0.5

  infinitive_before_dash:
    like: infinitive_subject
    side: left
    head: -verbal
    head_with: dash
    stands_for: []
    weight: 7
    call: main_clause

  infinitive_equation:
    like: infinitive_before_dash
    head: infinitive
    weight: 6
    swapped: parataxis
    call: main_clause

  parted_infinitive_subject:
    like: infinitive_subject
    head: slotless
    parted: yes
    call: main_clause

  infinitive_with_copula:
    like: infinitive_subject
    head: slotless nom|ins
    sets: [subject, needs_copula]
    call: main_clause

  infinitive_of_place:
    like: infinitive_subject
    head: oblique
    head_with: preposition negation
    call: main_clause

  infinitive_of_purpose:
    in: objects
    table: inf
    ud: xcomp
    head: verbal motion_verb
    dependent: infinitive
    stands_for: inf
    weight: -1

  gerund:
    in: clauses
    table: ger
    ud: advcl
    dependent: gerund -deliberate_verb
    call: gerund_phrase
    parted: yes
    head: [-finite, -neu]

  gerund_of_person:
    like: gerund
    head: [-finite|short_participle, finite -neu]
    dependent: gerund deliberate_verb
    call: gerund_phrase
    sets: deliberate
    side: left

  gerund_after_verb:
    like: gerund
    side: right
    dependent: gerund deliberate_verb
    call: gerund_phrase

  gerund_of_neuter:
    like: gerund
    head: finite neu
    sets: points
    ordinary: yes
    call: gerund_phrase
    dependent: gerund

  gerund_of_manner:
    like: gerund
    dependent: gerund manner_gerund
    call: gerund_phrase
    parted: no
    head: []

  negated_gerund:
    like: gerund_of_manner
    dependent: gerund imperfective
    call: gerund_phrase
    with: negation -object -complement
    weight: -1
