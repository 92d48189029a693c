# Objects in the accusative and the genitive. A link with a `slot` needs it in the valence lists.
version: 1

call: group

links:
  object:
    in: objects
    table: acc
    ud: obj
    head: VERB|ADJ|ADV -passive
    dependent: [bare acc -stark_name, caseless]
    with: -preposition -subject
    slot: acc
    sets: [object, any_object]
    role: object
    ordinary: yes

  name_object:
    like: object
    side: right
    dependent: stark_name acc

  early_name_object:
    like: name_object
    side: left
    ordinary: no
    weight: -2.5

  quantity_object:
    like: object
    dependent: nominal
    call: phrase
    with: quantity

  named_object:
    like: object
    dependent: undeclined
    with: has_name -preposition
    ordinary: no

  genitive_of_negation:
    like: object
    head: VERB -reflexive
    dependent: bare gen -stark_name
    sets: [object, any_object, negated_object]

  name_of_negation:
    like: genitive_of_negation
    dependent: stark_name gen
    ordinary: no
    weight: -1

  genitive_of_far_negation:
    like: object
    head: infinitive -reflexive
    dependent: bare gen
    sets: [object, any_object, awaits_negation]
    weight: -0.5

  partitive_object:
    like: object
    dependent: NOUN gen substance
    ordinary: no
    weight: -2

  counted_object:
    like: object
    dependent: bare gen
    sets: [object, any_object, counted]
    ordinary: no
    weight: -1.5

  colloquial_object:
    like: object
    dependent: PRON gen =что
    ordinary: no
    weight: -1

  quoted_object:
    like: object
    dependent: content -gen|dat|ins|loc
    call: main_clause
    with: in_quotes -preposition
    ordinary: no
    weight: -2

  cited_word:
    like: object
    side: right
    head: VERB dotted
    dependent: nominal nom

  uninflected_object:
    like: quoted_object
    dependent: content -declined|verbal
    with: -preposition
    weight: -4.5

  reciprocal:
    in: objects
    table: obl
    ud: [obl, obj, iobj]
    dependent: PRON nom =друг
    call: phrase
    weight: -1

  genitive_object:
    in: objects
    table: gen
    ud: [obl, iobj]
    head: VERB|ADJ|ADV -=быть
    dependent: bare gen
    with: -preposition -subject
    slot: gen
    ordinary: yes
    stands_in: yes

  direct_genitive:
    like: genitive_object
    ud: obj
    sets: [object, any_object]
    weight: -0.5

  genitive_of_comparison:
    in: objects
    table: gen
    ud: obl
    head: comparative|prepositional
    dependent: nominal gen
    with: -preposition
    ordinary: yes
