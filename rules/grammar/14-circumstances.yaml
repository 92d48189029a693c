# Time, measure and prepositional groups.
version: 1

call: phrase

links:
  accusative_of_measure:
    doc: An intransitive or an imperfective verb takes an accusative of time, distance or price.
    in: circumstances
    table: obl
    ud: obl
    head: [-transitive, imperfective]
    dependent: measure acc
    with: -preposition -subject
    weight: -1
    examples: |
      Мы гуляли [час].
      *Мы гуляли [книгу].

  measure_of_result:
    doc: A perfective transitive verb seldom has a duration, so such a noun is rather its subject or object.
    like: accusative_of_measure
    head: transitive -imperfective
    weight: -3
    examples: |
      Он продержал книгу [неделю].
      *Он продержал книгу [полку].

  repetition:
    doc: The noun раз counts the times of any act, even a finished one.
    like: measure_of_result
    head: []
    dependent: =раз|=разок acc|gen|nom
    weight: 0
    examples: |
      Я прочитал письмо ещё [раз].
      *Я прочитал письмо ещё [стол].

  quantity_of_measure:
    doc: Any counted thing after a predicate may serve as a measure, at a cost.
    like: accusative_of_measure
    head: []
    dependent: nominal -animate
    with: quantity -preposition
    weight: -3.5
    side: right
    examples: |
      Он молчал три [остановки].
      *Он молчал [остановок].

  counted_measure:
    doc: A counted noun of time, distance or price goes with any predicate.
    like: measure_of_result
    head: []
    dependent: measure gen|nom
    with: quantity -preposition
    weight: 0
    examples: |
      Он спал восемь [часов].
      *Он спал [часов].

  negated_measure:
    doc: A genitive of measure with its own не or ни says that not even so much was reached.
    like: counted_measure
    dependent: measure gen
    with: negation -preposition
    ordinary: yes
    weight: -1
    examples: |
      Он не спал ни [минуты].
      *Он не спал ни [стола].

  measure_of_negation:
    doc: Under a negated verb an accusative of measure may turn into a genitive.
    like: accusative_of_measure
    head: verbal
    dependent: measure gen
    sets: negated_object
    weight: -2
    examples: |
      Он не проработал и [месяца].
      *Он проработал [месяца].

  whole_span:
    doc: With весь, целый or каждый, any noun for a thing may name a stretch of time.
    like: accusative_of_measure
    head: []
    dependent: NOUN acc inanimate
    with: whole -preposition -subject
    weight: -2.5
    examples: |
      Он молчал всю [лекцию].
      *Он молчал [лекцию].

  why:
    doc: In speech чего before a predicate asks why.
    in: circumstances
    table: obl
    ud: [obl, advmod]
    side: left
    head: finite|infinitive|short
    dependent: PRON gen =что|=что-то
    with: -preposition
    ordinary: yes
    weight: -2
    examples: |
      [Чего] ты плачешь?
      *Ты плачешь [чего]?

  repeated_word:
    doc: A nominative with its own prepositional group makes an adverbial, as in плечо к плечу.
    like: accusative_of_measure
    head: []
    dependent: body_part|=слово|=один nom
    with: complement -preposition
    weight: -1
    ordinary: yes
    examples: |
      Мы стояли [плечо] к плечу.
      *Мы стояли [плечо].

  number_of_measure:
    doc: A bare number, a share or a word with no case serves as a measure, at a cost.
    like: accusative_of_measure
    head: []
    dependent: [NUM|number_word|half_of, NOUN acc =часть|=количество, content -declined]
    weight: -3
    examples: |
      Он спал [половину] дня.
      *Он спал [крышу] дня.

  time:
    doc: A date stands in the genitive or in digits, with no preposition.
    in: circumstances
    table: obl
    ud: obl
    dependent: [ordinal|month gen, ordinal -native -dat, caseless]
    with: -preposition
    examples: |
      Он приехал [пятого] мая.
      *Он приехал [пятому] мая.

  prepositional_group:
    doc: Any predicate takes a prepositional group.
    in: circumstances
    table: prepnp
    ud: obl
    dependent: content
    with: preposition -source -subject
    stands_in: yes
    sets: complement
    examples: |
      Дети играют во [дворе].
      *Дети играют [дворе].

  difference:
    doc: A measure with на right before a comparative says by how much, and surely belongs to it.
    like: prepositional_group
    side: left
    head: comparative
    dependent: measure|number_word|half_of|NUM|SYM|=процент|=голова|=порядок|=градус acc|gen|caseless
    parted: no
    with: preposition difference -subject
    weight: 8
    examples: |
      Брат на [год] старше.
      *Брат на [работе] строже.

  group_beside_obligatory:
    doc: A verb that must have a certain complement takes any other prepositional group before it.
    like: prepositional_group
    side: left
    stands_in: no
    obliged: yes
    weight: -0.1
    examples: |
      В [мае] мы достигли цели.
      *В [мае] мы гуляли.

  group_of_passive:
    doc: A passive takes any prepositional group after it, even without the complement that its verb must have.
    like: group_beside_obligatory
    side: right
    head: passive
    examples: |
      Цель достигнута в [бою].
      *Мы достигли в [бою].

  time_beside_obligatory:
    doc: A group of time, manner or place may follow a verb that must have a certain other complement.
    like: group_beside_obligatory
    side: right
    dependent: [measure|month|circumstance|NUM|PROPN|DET, ADJ]
    weight: -0.1
    examples: |
      Мы достигли цели за [год].
      *Мы достигли за [стеной] цели.

  source:
    doc: A group with из says where a thing comes from or what it is made of.
    like: prepositional_group
    head: -ADJ
    with: preposition source
    examples: |
      Он вышел из [дома].
      *Он вышел к [дому].

  source_of_state:
    doc: An adjective that has no complement yet takes a group with из, at a small cost.
    like: source
    head: ADJ
    head_with: -complement
    weight: -1
    examples: |
      Башня видна из [окна].
      *Башня видна в [окне].

  source_after_complement:
    doc: After an adjective's complement a group with из is rather that noun's, so this link is a last resort.
    like: source_of_state
    head_with: complement
    weight: -8
    examples: |
      Он доволен тобой из [вежливости].
      *Он доволен из [вежливости].
