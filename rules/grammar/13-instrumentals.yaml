# The instrumental, and other second predicates.
version: 1

call: group

links:
  instrumental:
    doc: A word takes an instrumental if its valence entry has one.
    in: objects
    table: ins
    ud: [obl, iobj, xcomp]
    head: [-no_lone_instrumental, passive]
    dependent: bare ins
    with: -preposition -subject
    slot: ins
    sets: complement
    ordinary: yes
    stands_in: yes
    examples: |
      Мать гордится [сыном].
      *Мать спит [сыном].

  direct_instrumental:
    doc: A governed instrumental may be the direct object, as it is with управлять or владеть.
    like: instrumental
    ud: obj
    head: VERB -no_lone_instrumental
    sets: [object, any_object]
    examples: |
      Она управляет [заводом].
      *Она строит [заводом].

  instrumental_beside_object:
    doc: Some verbs have an instrumental only beside an object, as a lone one is that object in the wrong case.
    like: instrumental
    head: no_lone_instrumental -passive
    sets: [complement, affected]
    dependent: bare ins -DET|pronominal
    examples: |
      Она наполнила ведро [водой].
      *Она наполнила [ведром].

  own_instrumental:
    doc: A user's valence entry is taken at its word, even for a verb that has no lone instrumental otherwise.
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: no_lone_instrumental -passive
    own_entry: yes
    examples: |
      Он строит [кирпичом].
      *Он строит [кирпичу].

  agent:
    doc: A passive or a copula takes an instrumental with no valence entry.
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: [passive, AUX]
    slot: []
    favours: ins
    stands_in: no
    examples: |
      Дом построен [отцом].
      *Дом построил [отцом].

  reflexive_agent:
    doc: An imperfective verb in -ся may be a passive, and so take an agent.
    like: agent
    head: reflexive imperfective
    stands_in: yes
    weight: -1
    stands_for: ins
    examples: |
      Счета проверяются [бухгалтером].
      *Счета проверились [бухгалтером].

  cause_of_state:
    doc: An adjective or an adverb takes the instrumental of the cause or the respect of its quality.
    like: agent
    ud: [obl, iobj, xcomp]
    head: ADJ|ADV
    dependent: [NOUN|PRON|NUM ins, caseless]
    stands_for: ins
    stands_in: yes
    examples: |
      Город красив [мостами].
      *Город красив [мостам].

  respect:
    doc: A noun takes the instrumental of a dimension or of a part of the body, which says in what respect.
    like: cause_of_state
    head: -verbal|ADJ|ADV
    dependent: NOUN ins dimension|body_part
    stands_for: []
    ordinary: no
    examples: |
      Он [ростом] великан.
      *Он [столом] великан.

  circumstance:
    doc: A noun of time, path or manner goes in the instrumental with any intransitive predicate.
    like: cause_of_state
    head: [-transitive, -verbal]
    dependent: ins circumstance|measure
    stands_for: []
    stands_in: no
    ordinary: yes
    examples: |
      Мы шли [лесом].
      *Мы шли [столом].

  circumstance_of_transitive:
    doc: A transitive verb takes an instrumental of time, path or manner too, a little less readily.
    like: circumstance
    head: verbal transitive
    weight: -1
    ordinary: no
    examples: |
      Он читал тихим [голосом].
      *Он читал тихим [столом].

  means:
    doc: An intransitive verb takes the instrumental of a thing by which the act is done.
    like: cause_of_state
    head: [verbal -transitive -no_lone_instrumental, AUX]
    dependent: [NOUN ins -adjectival|animate, PROPN ins inflected -animate|undeclined,
                PRON ins -fst|sec|after_preposition]
    stands_for: ins
    ordinary: no
    examples: |
      Он расплатился [золотом].
      *Он расплатился [золоту].

  instrument:
    doc: A transitive verb that has its object takes the instrumental of a thing by which the act is done.
    like: means
    head: transitive|no_lone_instrumental
    sets: [complement, affected]
    dependent: [NOUN ins -adjectival|animate, PROPN ins inflected -animate|undeclined,
                PRON ins -fst|sec|after_preposition|pronominal]
    weight: -1
    examples: |
      Он открыл бутылку [монетой].
      *Он открыл [бутылкой].

  tool:
    doc: The name of a tool stands in the instrumental even if the object is left out.
    like: means
    head: transitive|no_lone_instrumental
    dependent: NOUN ins tool
    ordinary: yes
    weight: -0.5
    examples: |
      Он копает [лопатой].
      *Он копает [ямой].

  material:
    doc: In a recipe or an order, a substance stands in the instrumental with the object left out.
    like: tool
    dependent: NOUN ins substance
    ordinary: yes
    weight: -2
    head: imperative|infinitive|pl transitive|no_lone_instrumental
    examples: |
      Разбавьте [водой].
      *Разбавьте [стеной].

  pronoun_of_means:
    doc: A fronted чем or который names the means, though the object is left out or stands elsewhere.
    like: tool
    side: left
    dependent: PRON ins =что|relative_pronoun
    weight: -1
    examples: |
      [Чем] ты красишь?
      *Ты красишь [этим]?

  instrument_of_nonfinite:
    doc: An infinitive, a participle or a gerund takes a means with no object, which may stand far off.
    like: means
    head: transitive|no_lone_instrumental participle|infinitive|gerund
    weight: -1.5
    examples: |
      Это можно объяснить [жарой].
      *Он объяснил [жарой].

  rank:
    doc: An ordinal or a participle in the instrumental says in what order or state one acts.
    like: means
    head: verbal
    dependent: ins ordinal|verb_participle|=первый|=последний
    stands_for: ins
    weight: -1
    examples: |
      Он финишировал [вторым].
      *Он финишировал [второму].

  depictive:
    doc: An adjective in the instrumental tells the state of the subject or the object during the act.
    like: rank
    dependent: ADJ|DET ins -ordinal -=весь|=этот|=свой|=один
    weight: -1.5
    examples: |
      Дом стоял [пустым].
      *Дом стоял [этим].

  time_of_life:
    doc: A noun for a time of life goes in the instrumental with any verb.
    like: rank
    dependent: NOUN ins age
    ordinary: yes
    examples: |
      Он осиротел [ребёнком].
      *Он осиротел [соседом].

  gesture:
    doc: A part of the body goes in the instrumental with any predicate.
    like: circumstance
    dependent: ins body_part
    weight: -0.5
    head: []
    examples: |
      Старик пожевал [губами].
      *Старик пожевал [столами].

  role:
    doc: A verb of motion or a linking verb takes the instrumental of what its subject is.
    like: means
    head: [motion_verb -transitive, linking_verb]
    dependent: nominal ins -personal_pronoun
    stands_for: ins
    examples: |
      Он ушёл на фронт [добровольцем].
      *Он уснул [добровольцем].

  role_of_object:
    doc: A verb of regarding or appointing says in the instrumental what its object is.
    like: role
    head: regarding_verb
    dependent: [nominal ins animate|adjectival|capital -personal_pronoun]
    sets: [complement, affected]
    ordinary: yes
    examples: |
      Я знал его [студентом].
      *Я знал [студентом].

  role_of_name:
    doc: A verb of naming takes the name in the instrumental, even with no object.
    like: role_of_object
    head: naming_verb
    sets: complement
    examples: |
      Такие числа называются [простыми].
      *Такие числа пишут [простыми].

  predicative_complement:
    doc: A verb of being, becoming or motion takes a short form, a comparative or a nominative adjective.
    in: objects
    table: pred
    ud: xcomp
    head: [linking_verb|becoming_verb|naming_verb|motion_verb, ADJ short]
    dependent: [content -declined|infinitive|finite, attributive|DET nom|acc]
    call: any_clause
    with: -preposition
    sets: complement
    weight: -0.5
    examples: |
      Гости остались [довольны].
      *Гости поели [довольны].

  named_complement:
    doc: A verb of naming takes the name in the nominative.
    like: predicative_complement
    head: naming_verb
    dependent: content nom
    call: any_clause
    examples: |
      Меня зовут [Анна].
      *Меня видят [Анна].

  nominative_complement:
    doc: Some linking verbs take a nominative noun in place of the instrumental, at a cost.
    like: named_complement
    head: linking_verb -becoming_verb|=казаться|=остаться|=оставаться
    weight: -2.5
    examples: |
      Пирог получился [объедение].
      *Пирог кажется [объедение].

  secondary_predicate:
    doc: A nominative adjective tells the state of the subject, and agrees with the verb in number and gender.
    in: circumstances
    table: pred
    ud: [acl, obl]
    head: verbal|short
    dependent: [attributive|DET|NUM nom, short|short_participle]
    call: [group, finite_clause]
    agree: predicate
    weight: -1.5
    dependent_as: [fst, sec, trd]
    examples: |
      Она сидела [грустная].
      *Она сидела [грустный].

  second_dative:
    doc: Сам, один, каждый or весь in the dative describes whoever the dative or an infinitive is about.
    like: secondary_predicate
    ud: [acl, obl, iobj]
    head: verbal|ADV|short
    dependent: dat =сам|=один|=каждый|=весь -PRON
    with: -preposition
    ordinary: yes
    weight: -1
    agree: []
    examples: |
      Ему нравится это [самому].
      *Ему нравится это [новому].
