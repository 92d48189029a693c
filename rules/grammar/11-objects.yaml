# Objects in the accusative and the genitive. A link with a `slot` needs it in the valence lists.
version: 1

call: group

links:
  object:
    doc: A transitive verb takes one object in the accusative.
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
    examples: |
      Сестра читает [книгу].
      *Сестра спит [книгу].

  name_object:
    doc: A name that shows no case is an object by its place after the verb.
    like: object
    side: right
    dependent: stark_name acc
    examples: |
      Мы встретили [Мэри].
      *[Мэри] встретила нас.

  early_name_object:
    doc: A name that shows no case is seldom an object before its verb, where it looks like the subject.
    like: name_object
    side: left
    ordinary: no
    weight: -2.5
    examples: |
      [Мэри] мы встретили вчера.
      *[Мэри] встретила нас вчера.

  quantity_object:
    doc: A counted group is an object whatever case the numeral gives its noun.
    like: object
    dependent: nominal -loc|ins
    call: phrase
    with: quantity
    examples: |
      Я прочитал пять [книг].
      *Я прочитал [книг].

  named_object:
    doc: A title or a first name may stay undeclined in an object if a name follows it.
    like: object
    dependent: undeclined
    with: has_name -preposition
    ordinary: no
    examples: |
      Мы читали [Марк] Твена.
      *Мы читали [Марк].

  genitive_of_negation:
    doc: A negated verb may have its object in the genitive.
    like: object
    head: VERB -reflexive
    dependent: bare gen -stark_name
    sets: [object, any_object, negated_object]
    examples: |
      Он не читал [газет].
      *Он читал [газет].

  name_of_negation:
    doc: A name that shows no case may be the genitive object of a negated verb, at a cost.
    like: genitive_of_negation
    dependent: stark_name gen
    ordinary: no
    weight: -1
    examples: |
      [Мэри] я не видел.
      *[Мэри] я видел.

  genitive_of_far_negation:
    doc: An infinitive has a genitive object when the negation stands on a modal above it.
    like: object
    head: infinitive -reflexive
    dependent: bare gen
    sets: [object, any_object, awaits_negation]
    weight: -0.5
    examples: |
      Он не хочет читать [газет].
      *Он хочет читать [газет].

  partitive_object:
    doc: A substance that is taken in part stands in the genitive.
    like: object
    dependent: NOUN gen substance
    ordinary: no
    weight: -2
    examples: |
      Хозяин поднёс гостю [вина].
      *Хозяин поднёс гостю [стакана].

  counted_object:
    doc: A genitive is the object if the quantity that counts it stands elsewhere in the clause.
    like: object
    dependent: bare gen
    sets: [object, any_object, counted]
    ordinary: no
    weight: -1.5
    examples: |
      [Писем] он написал много.
      *[Писем] он написал вчера.

  colloquial_object:
    doc: In speech чего stands for что as an object.
    like: object
    dependent: PRON gen =что
    ordinary: no
    weight: -1
    examples: |
      [Чего] ты там читаешь?
      *[Книг] ты там читаешь?

  quoted_object:
    doc: A title in quotes is an object even if it is a nominative or a whole clause.
    like: object
    dependent: content -gen|dat|ins|loc
    call: main_clause
    with: in_quotes -preposition
    ordinary: no
    weight: -2
    examples: |
      Он читает «[Война] и мир».
      *Он читает [война] и мир.

  cited_word:
    doc: After an abbreviated verb such as см. a heading is cited in the nominative.
    like: object
    side: right
    head: VERB dotted
    dependent: nominal nom
    examples: |
      Подробнее см. [глава] вторая.
      *Подробнее читайте [глава] вторая.

  uninflected_object:
    doc: A word with no case may fill the place of the object, at a high cost.
    like: quoted_object
    dependent: content -declined|verbal
    with: -preposition
    weight: -4.5
    examples: |
      Он сделал ей очень [приятно].
      *Он сделал ей очень [приятному].

  reciprocal:
    doc: A fixed pair such as друг друга goes with any predicate, since its first word shows no role.
    in: objects
    table: obl
    ud: [obl, obj, iobj]
    dependent: PRON
    call: phrase
    weight: -1
    with: phrase -preposition
    examples: |
      Они помогают [друг] другу.
      *Они помогают [друг].

  genitive_object:
    doc: Some verbs and adjectives govern a genitive.
    in: objects
    table: gen
    ud: [obl, iobj]
    head: VERB|ADJ|ADV -=быть
    dependent: bare gen
    with: -preposition -subject
    slot: gen
    ordinary: yes
    stands_in: yes
    examples: |
      Корзина полна [грибов].
      *Корзина тяжела [грибов].

  direct_genitive:
    doc: A governed genitive may be the direct object, as it is with ждать or достичь.
    like: genitive_object
    ud: obj
    sets: [object, any_object]
    weight: -1
    examples: |
      Мы достигли [цели].
      *Мы построили [моста].

  genitive_of_comparison:
    doc: A comparative, or an adverb that serves as a preposition, takes a genitive.
    in: objects
    table: gen
    ud: obl
    head: comparative|prepositional
    dependent: nominal gen
    with: -preposition
    ordinary: yes
    examples: |
      Сестра моложе [брата].
      *Сестра молода [брата].
