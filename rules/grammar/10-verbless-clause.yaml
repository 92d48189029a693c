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
    doc: An adjective, a passive or an adverb is a predicate without a verb, and agrees with its subject if it can.
    in: subjects
    table: subj
    ud: [nsubj, nsubj:pass]
    head: slotless content -NOUN|PROPN|oblique|made_adverb|predicative_word
    dependent: subject_like
    with: -preposition -subject
    agree: predicate
    sets: subject
    role: subject
    ordinary: yes
    examples: |
      [Дверь] открыта.
      *[Дверь] открыт.

  subject_of_no:
    doc: A nominative stands before a нет that replaces the predicate of the clause before.
    like: subject_of_state
    side: left
    head: =нет
    examples: |
      Брат пришёл, а [сестра] нет.
      *У меня нет [сестра].

  subject_of_adverb:
    doc: A predicative, or a word in -о that is spelled like a neuter short form, has only a neuter subject.
    like: subject_of_state
    head: made_adverb|predicative_word
    dependent: [subject_like neu, caseless]
    examples: |
      [Такое] нельзя.
      *[Я] нельзя.

  subject_of_noun:
    doc: A pronoun or a name is the subject of the noun after it, with no dash or copula.
    like: subject_of_state
    side: left
    head: NOUN|PROPN nom
    dependent: [PRON nom -adjectival, PROPN nom, caseless, NUM nom =оба]
    examples: |
      [Он] врач.
      *[Он] врачу.

  undashed_subject:
    doc: Two nouns for persons may do without the dash between subject and predicate, at a cost.
    like: subject_of_noun
    side: left
    head: NOUN nom animate
    dependent: NOUN nom animate -adjectival
    weight: -1.5
    examples: |
      Мой [брат] хороший врач.
      *Мой [стол] хороший врач.

  undashed_negated:
    doc: No dash is needed between two nouns if the predicate has не.
    like: undashed_subject
    head: NOUN|PROPN nom
    dependent: NOUN nom
    head_with: negation
    examples: |
      [Усталость] не оправдание.
      *[Усталость] оправдание.

  undashed_sort:
    doc: A noun such as штука or дело, there for the sake of its attribute, needs no dash.
    like: undashed_subject
    head: NOUN nom light_noun
    dependent: NOUN|PROPN nom
    ordinary: yes
    examples: |
      [Память] штука странная.
      *[Память] книга странная.

  parted_subject:
    doc: A dash or another mark stands for the copula between a subject and its predicate.
    like: subject_of_state
    head: slotless -acc|dat
    parted: yes
    ordinary: no
    examples: |
      [Волга] — большая река.
      *[Волгу] — большая река.

  subject_of_aim:
    doc: A noun for a thing is the subject of an infinitive after a dash.
    like: subject_of_state
    side: left
    head: infinitive
    dependent: nominal nom -animate|personal_pronoun
    head_with: dash
    agree: []
    examples: |
      Наша [цель] — победить.
      *Наша [цель] победить.

  subject_before_link_word:
    doc: Before a link word such as это, a noun is the subject even with no dash.
    like: subject_of_noun
    head: NOUN|PROPN nom
    dependent: nominal nom
    head_with: points -has_copula
    agree: []
    examples: |
      [Кино] это искусство.
      *[Кино] искусство.

  subject_before_dash:
    doc: Before a dash and a link word, a subject need not agree with the copula.
    like: subject_before_link_word
    head_with: points dash
    examples: |
      [Каникулы] — это было счастье.
      *[Каникулы] было счастье.

  following_subject:
    doc: A pronoun subject follows a predicate noun that is stressed.
    like: parted_subject
    side: right
    head: NOUN|PROPN nom
    dependent: PRON nom -adjectival
    parted: no
    examples: |
      Чудак [ты]!
      *Чудак [стол]!

  subject_with_copula:
    doc: A copula lets a noun in the nominative, genitive or instrumental take a subject.
    like: subject_of_state
    head: slotless nom|gen|ins
    sets: [subject, needs_copula]
    examples: |
      [Отец] был врачом.
      *[Отец] врачом.

  subject_of_place:
    doc: A prepositional group is a predicate with no verb.
    like: subject_of_state
    head: gen|dat|acc|ins|loc
    sets: [subject, placed]
    ordinary: no
    examples: |
      [Ключи] в кармане.
      *[Ключи] кармане.

  subject_of_quality:
    doc: A genitive or an instrumental of size, colour or kind is a predicate with no verb.
    like: subject_of_noun
    head: NOUN gen|ins dimension
    dependent: subject_like -adjectival
    ordinary: no
    weight: -1
    examples: |
      [Он] высокого роста.
      *[Он] высокого стола.

  quantity_of_state:
    doc: A counted group is the subject of a verbless or passive predicate, which is plural or neuter.
    like: subject_of_state
    head: slotless
    dependent: nominal
    with: quantity
    dependent_as: [pl, neu]
    examples: |
      Построено пять [домов].
      *Построена пять [домов].

  compound_subject_of_copula:
    doc: With conjuncts, a name or a title as the subject, the copula need not agree with its first noun.
    like: subject_with_copula
    head: -verbal
    with: conjunct|has_company|has_name|in_quotes -preposition
    agree: []
    weight: -0.5
    examples: |
      [Брат] и сестра были врачами.
      *[Брат] были врачами.

  sense_subject_of_copula:
    doc: A copula agrees by sense with a collective, a number or a noun of occupation.
    like: compound_subject_of_copula
    dependent: nom collective_noun|number_word|half_of|NUM|occupation_noun
    with: -preposition
    examples: |
      [Большинство] были студентами.
      *[Собрание] были студентами.

  polite_subject:
    doc: The polite вы takes a full adjective in the singular.
    like: subject_of_state
    head: attributive
    dependent: PRON nom =вы
    agree: []
    examples: |
      [Вы] такой добрый.
      *[Мы] такой добрый.

  genitive_of_state:
    doc: A word of negation or quantity, or a neuter passive, has its subject in the genitive.
    like: subject_of_state
    head: [negation -=не|=ни, ADV|NUM|number_word, short_participle neu, short neu vague_number]
    dependent: nominal gen
    dependent_as: [neu, trd]
    examples: |
      У нас нет [денег].
      *У нас нет [деньгами].

  counted_subject_of_state:
    doc: A genitive is the subject of a verbless or passive predicate if its quantity stands apart.
    like: quantity_of_state
    dependent: NOUN gen
    with: -preposition
    sets: [subject, counted]
    ordinary: no
    weight: -1.5
    examples: |
      [Домов] построено пять.
      *[Домов] построены.

  copula:
    doc: A form of быть gives its tense to a predicate that is no finite verb, and agrees with it.
    in: copulas
    table: auxs
    ud: [cop, aux:pass, aux]
    head: [-finite|imperative|infinitive|nom, -finite|imperative|infinitive|NOUN|PROPN]
    dependent: AUX -plain
    call: [finite_clause.bare, infinitive_phrase, gerund_phrase]
    with: -subject
    agree: predicate
    sets: has_copula
    role: copula
    ordinary: yes
    examples: |
      Дверь [была] открыта.
      *Дверь [был] открыта.

  copula_of_noun:
    doc: A copula agrees in number and gender with a predicate noun in the nominative.
    like: copula
    head: NOUN|PROPN nom
    agree: [predicate, number_gender]
    call: [finite_clause.bare, infinitive_phrase, gerund_phrase]
    examples: |
      Он [был] врач.
      *Он [был] врачом.

  copula_of_subject:
    doc: A copula may agree with the subject alone, if the nominative predicate differs in gender or number.
    like: copula
    head: NOUN|PROPN nom
    sets: [has_copula, points]
    call: [finite_clause.bare, infinitive_phrase, gerund_phrase]
    examples: |
      Она [была] хороший человек.
      *Она [была] хорошим человеком.

  auxiliary:
    doc: The future of быть makes a compound future with an imperfective infinitive.
    like: copula
    head: infinitive imperfective
    call: finite_clause.bare
    dependent: AUX -plain|pst
    examples: |
      Мы [будем] читать.
      *Мы [будем] прочитать.

  auxiliary_of_fate:
    doc: The neuter было puts an infinitive of need or possibility in the past.
    like: auxiliary
    head: infinitive
    dependent: AUX pst neu
    call: finite_clause.bare
    weight: -0.5
    examples: |
      Куда [было] идти?
      *Куда [была] идти?

  abandoned:
    doc: The particle было beside a finite verb tells of an act that was begun and given up.
    like: copula
    head: finite|imperative
    dependent: AUX neu pst
    call: [finite_clause.bare, infinitive_phrase, gerund_phrase]
    agree: []
    ordinary: no
    examples: |
      Он хотел [было] уйти.
      *Он хотел [была] уйти.

  link_word:
    doc: A word such as это or вот points from the subject to the predicate.
    in: copulas
    table: pt
    ud: expl
    dependent: [PART, PRON nom|acc]
    sets: points
    examples: |
      Чтение — [это] труд.
      *Чтение — [этому] труд.

  pointing_word:
    doc: A particle such as это or вот points at a whole event, so the verb needs no subject for it.
    like: link_word
    head: verbal
    dependent: PART
    sets: []
    examples: |
      [Это] брат звонил.
      *[Этот] сестра звонила.
