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
    doc: A verb, an adjective or a predicative takes an infinitive if its valence entry has one.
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
    examples: |
      Мы решили [остаться] дома.
      *Мы гордимся [остаться] дома.

  phase_infinitive:
    doc: A verb of beginning, going on or ending takes only an imperfective infinitive.
    like: infinitive
    head: phase_verb
    dependent: infinitive imperfective
    examples: |
      Он начал [писать] письмо.
      *Он начал [написать] письмо.

  impersonal_infinitive:
    doc: The infinitive is the subject of an impersonal predicate, such as удалось or надо.
    like: infinitive
    ud: csubj
    sets: subject
    examples: |
      Нам удалось [купить] билеты.
      *Мы удались [купить] билеты.

  infinitive_predicate:
    doc: A modal takes an adjective or a noun with быть, which heads the phrase in place of its copula.
    like: infinitive
    ud: xcomp
    head: VERB|AUX|ADJ|ADV
    dependent: content -verbal|dat
    call: main_clause
    with: has_copula -subordinator
    role: none
    ordinary: no
    examples: |
      Чай должен быть [горячим].
      *Чай должен [горячим].

  passive_infinitive:
    doc: A modal takes a passive infinitive, which is headed by its short participle.
    like: infinitive
    head: VERB|AUX|ADJ|ADV
    dependent: short_participle
    call: main_clause
    examples: |
      Дом может быть [продан].
      *Дом горит быть [продан].

  infinitive_subject:
    doc: An infinitive is the subject of a predicate of state, even one whose entry lists no infinitive.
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
    examples: |
      С детьми [сидеть] некому.
      *С детьми [сидеть] стол.

  infinitive_before_dash:
    doc: An infinitive before a dash is the subject of a nominal predicate; the dash is a sure sign.
    like: infinitive_subject
    side: left
    head: -verbal
    head_with: dash
    stands_for: []
    weight: 7
    call: main_clause
    examples: |
      [Учить] детей — трудная работа.
      *[Учить] детей трудная работа.

  infinitive_equation:
    doc: A dash equates two infinitives, of which the first is the subject; the dash is a sure sign.
    like: infinitive_before_dash
    head: infinitive
    weight: 6
    swapped: parataxis
    call: main_clause
    examples: |
      Волков [бояться] — время терять.
      *Волков [бояться] в лес не ходить.

  parted_infinitive_subject:
    doc: An infinitive that punctuation sets off is the subject of any predicate that is no verb.
    like: infinitive_subject
    head: slotless|infinitive
    parted: yes
    call: main_clause
    examples: |
      Какое счастье — [жить] у моря!
      *Какое счастье [жить] у моря!

  infinitive_with_copula:
    doc: An infinitive is the subject of a nominative or an instrumental predicate that has a copula.
    like: infinitive_subject
    head: slotless nom|ins
    sets: [subject, needs_copula]
    call: main_clause
    examples: |
      [Спорить] с ним было пыткой.
      *[Спорить] с ним пыткой.

  infinitive_of_place:
    doc: An infinitive is the subject of a negated prepositional group, such as не в его характере.
    like: infinitive_subject
    head: oblique
    head_with: preposition negation
    call: main_clause
    examples: |
      [Лгать] было не в его характере.
      *[Лгать] было в его комнате.

  infinitive_of_purpose:
    doc: A verb of going, sending, giving or settling down takes an infinitive of purpose.
    in: objects
    table: inf
    ud: xcomp
    head: verbal motion_verb
    dependent: infinitive
    stands_for: inf
    weight: -1
    examples: |
      Он поступил [учиться] в институт.
      *Он заболел [учиться] в институт.

  gerund:
    doc: A gerund phrase is set off by commas, and shares the subject of a predicate that is not impersonal.
    in: clauses
    table: ger
    ud: advcl
    dependent: gerund -deliberate_verb
    call: gerund_phrase
    parted: yes
    head: [-finite, -neu]
    examples: |
      [Допив] чай, он встал.
      *[Допив] чай он встал.

  gerund_of_person:
    doc: An opening gerund of a deliberate act needs an active clause whose subject is not a mere thing.
    like: gerund
    head: [-finite|short_participle, finite -neu]
    dependent: gerund deliberate_verb
    call: gerund_phrase
    sets: deliberate
    side: left
    examples: |
      [Прочитав] письмо, она заплакала.
      *[Прочитав] письмо, погасла лампа.

  gerund_after_verb:
    doc: A gerund of a deliberate act may follow its predicate whatever the subject is.
    like: gerund
    side: right
    dependent: gerund deliberate_verb
    call: gerund_phrase
    examples: |
      Она заплакала, [прочитав] письмо.
      *Она заплакала [прочитав] письмо.

  gerund_of_neuter:
    doc: A neuter verb takes a gerund only if it has a subject, since otherwise it is impersonal.
    like: gerund
    head: finite neu
    sets: points
    ordinary: yes
    call: gerund_phrase
    dependent: gerund
    examples: |
      Солнце село, [окрасив] небо.
      *Стемнело, [окрасив] небо.

  gerund_of_manner:
    doc: A gerund that has become an adverb of manner needs no comma.
    like: gerund
    dependent: gerund manner_gerund
    call: gerund_phrase
    parted: no
    head: []
    examples: |
      Он читает [лёжа].
      *Он читает [зевая].

  negated_gerund:
    doc: A negated imperfective gerund with no complements tells the manner, and needs no comma.
    like: gerund_of_manner
    dependent: gerund imperfective
    call: gerund_phrase
    with: negation -object -complement
    weight: -1
    examples: |
      Он смотрел не [мигая].
      *Он смотрел [мигая].
