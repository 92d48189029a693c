# Whoever an act or a state concerns.
version: 1

call: group

links:
  dative:
    doc: A word takes a dative if its valence entry has one.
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
    examples: |
      Сын помогает [матери].
      *Сын спит [отцу].

  dative_beside_object:
    doc: Some verbs have a dative only beside an object, since a lone one is that object in the wrong case.
    like: dative
    head: no_lone_dative -passive
    sets: affected
    dependent: [bare dat -DET|ADJ|body_part, bare dat pl]
    examples: |
      Отец купил [сыну] велосипед.
      *Отец купил [сыну].

  dative_of_addressee:
    doc: A verb of telling or giving keeps the dative of a person when its object is left out.
    like: dative
    head: addressing_verb no_lone_dative -passive
    dependent: bare dat -inanimate
    weight: -0.5
    examples: |
      Мама читает [сыну].
      *Мама читает [журналу].

  dative_beside_predicate:
    doc: A verb of becoming takes a dative pronoun only beside its predicate.
    like: dative
    head: becoming_verb
    dependent: PRON dat -after_preposition
    sets: completed
    examples: |
      Он [мне] стал другом.
      *Он [мне] стал.

  noun_beside_predicate:
    doc: A dative noun after a verb of becoming is costly, as it is more often a predicate in the wrong case.
    like: dative_beside_predicate
    dependent: bare dat animate -PRON
    ordinary: no
    weight: -3
    side: right
    examples: |
      Он стал [мальчику] отцом.
      *Он стал [мальчику].

  dative_of_change:
    doc: An impersonal verb of becoming takes the dative of whoever feels the change.
    like: dative
    head: becoming_verb neu
    dependent: bare dat -inanimate
    weight: -1
    examples: |
      [Брату] стало хуже.
      *[Столу] стало хуже.

  dative_of_mood:
    doc: A negated impersonal verb in -ся takes the dative of whoever is not in the mood.
    like: dative
    side: left
    head: finite reflexive imperfective sg -msc|fem|fst|sec
    dependent: [PRON dat -inanimate, NOUN|PROPN dat animate]
    head_with: negation -subject
    despite: slot
    weight: -1
    examples: |
      [Мне] сегодня не работается.
      *[Мне] сегодня не работаюсь.

  own_dative:
    doc: A user's valence entry is taken at its word, even for a verb that has no lone dative otherwise.
    like: dative
    head: becoming_verb|no_lone_dative -passive
    own_entry: yes
    examples: |
      Он рисует [брату].
      *Он рисует [брата].

  experiencer:
    doc: A predicate that is no verb takes the dative of whoever is in that state or of that age.
    in: objects
    table: dat
    ud: [iobj, obl]
    head: [content -verbal|oblique, NUM|measure|number_word, PRON negation]
    dependent: [substantive dat -inanimate, nominal dat pl -inanimate]
    with: -preposition
    stands_for: dat
    role: object
    weight: -1.5
    examples: |
      [Мне] уже двадцать.
      *[Столу] уже двадцать.

  experiencer_of_group:
    doc: A prepositional group, or an oblique case with a copula, takes the dative of whoever it concerns.
    like: experiencer
    side: left
    head: oblique
    dependent: [PRON dat -inanimate, NOUN|PROPN dat animate]
    head_with: preposition|has_copula
    weight: -1
    examples: |
      [Мне] не до шуток.
      *[Столу] не до шуток.

  verbless_question:
    doc: An oblique question word takes a dative pronoun, with the verb left out.
    like: experiencer_of_group
    head: PRON oblique question_word
    dependent: personal_pronoun dat
    head_with: []
    examples: |
      [Тебе] чего?
      *[Столу] чего?

  beneficiary:
    doc: A noun for a person after a transitive verb with an object says, at a cost, for whom the thing is done.
    like: dative
    head: verbal transitive -motion_verb
    dependent: NOUN dat animate -doubtful
    sets: affected
    despite: slot
    ordinary: no
    weight: -3.5
    examples: |
      Она разогрела [мужу] ужин.
      *Она разогрела [мужу].

  pronoun_beneficiary:
    doc: A personal pronoun readily says for whom a thing is done, if the verb has an object.
    like: beneficiary
    dependent: personal_pronoun dat -after_preposition
    weight: -2.5
    head: verbal transitive
    side: []
    examples: |
      Он вскопал [нам] огород.
      *Он вскопал [нам].

  dative_of_ease:
    doc: The dative себе goes with any intransitive verb, and says that the act goes on untroubled.
    like: beneficiary
    head: verbal -transitive
    dependent: PRON dat =себя
    sets: []
    weight: -1.5
    side: []
    examples: |
      Кот спит [себе] на печке.
      *Кот спит [тебе] на печке.

  dative_subject:
    doc: An infinitive that stands alone takes the dative of whoever is to act.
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
    examples: |
      Как [нам] поступить?
      *Как [столу] поступить?

  following_dative_subject:
    doc: The dative of whoever is to act may follow the infinitive, at a cost.
    like: dative_subject
    side: right
    weight: -2.5
    examples: |
      Не уснуть [нам] сегодня.
      *Не уснуть [нас] сегодня.

  dative_possessor:
    doc: A dative names the owner of a part of the body that the clause mentions.
    in: objects
    table: dat
    ud: [iobj, obl]
    head: verbal
    dependent: nominal dat -inanimate|body_part
    with: -preposition
    stands_for: dat
    sets: possessor
    weight: -1.5
    examples: |
      Он дышал [мне] в спину.
      *Он дышал [мне] в стекло.
