# The noun group, and the attributes that agree with its noun.
version: 1

functions:
  noun_group:
    doc: A noun or a pronoun with its attributes. It has no preposition, subject or conjunction of its own.
    head: NOUN|PRON|SYM
    around: [name, numeral]
    scope: [conjunct, quantity, question, comma, phrase]
    plain: [adjectives, numerals, leading_prepositions]
    left:
      group:
        - {link: [adjectives, numerals, compounds, inner_coordinators, particles, marks]}
        - {link: [genitives, noun_complements, relatives, asides]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: named}
      named:
        - {link: [name_parts, adjectives, numerals, compounds, appositions, particles, marks]}
        - {link: [genitives, noun_complements, conjuncts, asides, inner_coordinators]}
        - {link: relatives, goto: described}
        - return
      described:
        - {link: [relatives, adjectives, appositions, noun_complements, conjuncts, asides, particles, marks]}
        - {link: [genitives, name_parts], weight: -1}
        - return
    examples:
      - дом/0/np отца/1/gen у/4/prep реки/1/prepnp
      - три/3/card новых/3/adj стула/0/np
      - письмо/0/np ,/5/punct которое/5/acc я/5/subj получил/1/rel

call: group

links:
  attribute:
    doc: An adjective agrees with its noun in case, number, gender and animacy.
    in: adjectives
    table: adj
    ud: amod
    head: nominal
    dependent: [attributive, DET declined, NUM =один]
    with: -preposition
    agree: [case, number_gender, animacy]
    ordinary: yes
    examples: |
      Мы купили [новую] лампу.
      *Мы купили [новый] лампу.

  determiner:
    doc: A possessive, demonstrative or other pronominal adjective agrees with its noun.
    like: attribute
    ud: det
    dependent: [DET, PRON pronominal]
    examples: |
      [Эта] книга мне нравится.
      *[Этот] книга мне нравится.

  participle:
    doc: A participle, or an adjective with a phrase of its own, agrees with the noun that it describes.
    like: attribute
    ud: acl
    dependent: attributive
    with: []
    examples: |
      Мальчик, [читающий] книгу, улыбнулся.
      *Мальчик, [читающая] книгу, улыбнулся.

  counted_attribute:
    doc: Beside a numeral an adjective is plural, and may be nominative, while its noun is not.
    in: adjectives
    table: adj
    ud: [amod, det, acl]
    head: [nominal gen, NUM|number_word|half_of]
    dependent: attributive|DET nom|gen|acc pl
    sets: counted
    weight: -0.5
    examples: |
      Во дворе растут два [старых] дуба.
      *Мы стояли у [старых] дуба.

  attribute_of_number:
    doc: A plural adjective describes the number itself, and not what is counted.
    like: counted_attribute
    head: NUM|number_word|half_of
    sets: []
    examples: |
      Мы ждали [целых] полчаса.
      *Мы ждали [целых] час.

  attribute_of_quantity:
    doc: A detached attribute of a counted noun follows the whole quantity, whose case the noun does not show.
    like: counted_attribute
    head: nominal gen
    dependent: [attributive|DET pl, attributive|DET nom|acc]
    parted: yes
    weight: -2
    ordinary: yes
    examples: |
      Он получил миллион рублей, [собранный] друзьями.
      *Он получил пачку рублей, [собранный] друзьями.

  uninflected_attribute:
    doc: A comparative or a short adjective serves as an attribute, though it has no case to agree in.
    like: attribute
    dependent: ADJ comparative|short
    agree: number_gender
    ordinary: no
    weight: -2
    examples: |
      Дай мне камень [побольше].
      *Дай мне камень [большая].

  divided_attribute:
    doc: Coordinated singular adjectives share one plural noun.
    like: attribute
    ud: [amod, det, acl]
    with: conjunct -preposition
    dependent_as: pl
    weight: -0.5
    examples: |
      Мы обошли [левый] и правый берега.
      *Мы стояли на [левом] берегах.

  dividing_attribute:
    doc: Coordinated adjectives make a singular noun stand for several things, so that its predicate may be plural.
    like: divided_attribute
    head: NOUN|PROPN nom sg
    dependent_as: []
    sets: conjunct
    ordinary: yes
    weight: -2
    examples: |
      [Устная] и письменная речь различаются.
      *[Устная] речь различаются.

  shared_attribute:
    doc: One plural adjective belongs to several coordinated singular nouns.
    like: attribute
    ud: [amod, det, acl]
    head: nominal -pl
    head_as: pl
    sets: plurality
    weight: -1.5
    ordinary: no
    examples: |
      Пришли [мои] брат и сестра.
      *Пришёл [мои] брат.

  attribute_of_woman:
    doc: A masculine name of an occupation takes a feminine attribute when it means a woman, in the nominative only.
    like: attribute
    ud: [amod, det, acl]
    head: occupation_noun nom
    head_as: fem
    weight: -1
    examples: |
      [Наша] врач уже пришла.
      *Мы подошли к [нашей] врачу.

  attribute_of_polite:
    doc: The polite вы means one person, so its attribute may be singular.
    like: attribute
    ud: [amod, det, acl]
    head: PRON =вы
    agree: case
    weight: -1
    examples: |
      Вы [одна] меня понимаете.
      *Они [одна] меня понимают.

  determiner_of_sort:
    doc: In что это за, which asks what sort of thing it is, что belongs to the noun after за.
    like: determiner
    head: nom|acc
    dependent: PRON nom =что
    agree: []
    sets: placed
    ordinary: no
    weight: -2
    examples: |
      [Что] это за люди?
      *[Что] это люди?

  attribute_of_name:
    doc: An adjective shows the case of a name whose first word is left undeclined.
    like: attribute
    ud: [amod, det, acl]
    head: undeclined
    agree: []
    sets: needs_name
    weight: -2
    examples: |
      Он стал игроком [английского] «Манчестер Юнайтед».
      *Он стал жителем [английского] Манчестер.

  compound:
    doc: The first part of a compound is written apart, if it is a word such as интернет, a number or a foreign name.
    in: compounds
    table: part
    ud: compound
    side: left
    dependent: [content prefix_word, content name_like -native, NUM, unknown|abbreviation|letter]
    examples: |
      Мы открыли [интернет] магазин.
      *Мы открыли [хлеб] магазин.
