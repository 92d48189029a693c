# What stands beside a clause: speech, remarks, addresses and interjections.
version: 1

call: anything

links:
  parataxis:
    in: asides
    table: para
    ud: parataxis
    dependent: -PUNCT|INTJ|PART
    parted: yes
    with: -that_clause -noun_relative

  run_on:
    like: parataxis
    dependent: [ADV parenthetic, finite|imperative remark_verb, name_like -native|PUNCT, SYM|X]
    parted: no
    with: -that_clause -subject

  inviting_word:
    like: run_on
    side: left
    head: finite|imperative
    dependent: imperative =давать|=пойти|=дать
    ordinary: yes

  run_on_clause:
    like: run_on
    dependent: -PUNCT
    with: phrase|in_quotes -that_clause

  run_on_noun:
    like: run_on
    dependent: nominal nom remark_noun
    sets: points
    weight: -2

  run_on_nouns:
    like: run_on_noun
    head: nominal nom
    dependent: [nominal nom remark_noun, nominal nom -native]
    sets: []

  exclamation:
    like: parataxis
    dependent: INTJ|PART -preposition_twin|proclitic
    parted: either
    role: aside

  parted_exclamation:
    like: exclamation
    dependent: INTJ|PART preposition_twin|proclitic
    parted: yes

  list_item:
    in: asides
    table: para
    ud: list
    side: right
    dependent: content
    parted: yes

  close_list_item:
    like: list_item
    head: -verbal
    dependent: content name_like
    parted: no

  topic:
    in: asides
    table: para
    ud: dislocated
    head: -acc|dat
    dependent: content
    parted: yes

  resumed_topic:
    like: topic
    side: left
    dependent: [NOUN nom, PROPN nom inanimate]
    call: phrase
    with: -preposition
    head_with: third_person_word subject
    agree: predicate
    weight: 13
    head: -acc|dat|PRON
    in: openers

  topic_of_object:
    like: resumed_topic
    head: finite
    dependent: NOUN nom inanimate
    call: phrase
    head_with: third_person_word subject any_object
    agree: []
    weight: 14

  vocative:
    in: asides
    table: np
    ud: vocative
    dependent: [nominal nom, caseless]
    parted: yes
    role: address

  vocative_by_name:
    like: vocative
    head: finite|short
    dependent: PROPN given_name nom sg
    with: -coordinator|subject|preposition
    weight: 2

  bare_vocative:
    like: vocative
    head: imperative
    dependent: NOUN|PROPN nom animate
    parted: no
    weight: -2

  mention:
    like: vocative
    dependent: mixed|foreign nom|caseless
    parted: either
    head: -mixed

  vocative_beside_subject:
    like: bare_vocative
    head: [finite fst|sec, INTJ, attributive|short nom|short]
    dependent: NOUN|PROPN nom animate
    sets: points
    weight: -1

  vocative_of_state:
    like: bare_vocative
    head: ADV|INTJ|PART

  interjection:
    in: asides
    table: intj
    ud: discourse
    dependent: [INTJ|PART -preposition_twin|proclitic, PART|INTJ =да|=а, SYM|X, ADV parenthetic|unknown,
                PRON nom|dat =то|=себя|=это]
    call: [anything, function_word]
    role: aside

  calling_interjection:
    like: interjection
    side: left
    head: [nom, INTJ|PART, ADV question_word]
    dependent: INTJ preposition_twin

  parted_interjection:
    like: interjection
    dependent: -PUNCT
    parted: yes

  unclassified:
    in: asides
    table: misc
    ud: dep
    dependent: [X|SYM, =то|unknown|letter -ADP|CCONJ]
    call: [anything, function_word]
    weight: -1
