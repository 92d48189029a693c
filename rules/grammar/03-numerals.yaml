# Numerals, and the forms that they ask of their nouns.
version: 1

functions:
  numeral:
    doc: The words of one number. It may go on as a noun group, as in трое из нас.
    head: NUM
    plain: [numerals, adverbs]
    left:
      number:
        - {link: [numerals, adverbs, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: number}
      number:
        - {link: [numerals, marks]}
        - return
    examples:
      - Он/2/subj купил/0/fin сто/4/card двадцать/5/card две/6/card марки/2/acc

call: group

links:
  numeral:
    in: numerals
    table: card
    ud: nummod
    head: nominal
    dependent: [NUM -nom|acc|=один|whole_number, NUM digits|roman|mixed -whole_number, number_word]
    agree: case
    role: numeral
    ordinary: yes

  numeral_one:
    like: numeral
    head: nominal -pl
    dependent: like_one
    agree: [case, number_gender, animacy]

  numeral_one_of_plural:
    like: numeral_one
    head: nominal pl
    dependent: NUM =один

  oblique_digits:
    like: numeral
    head: [nominal pl gen|dat|ins|loc, nominal pl acc animate, uncounted, number_word]
    dependent: NUM whole_number -like_one
    ud: [nummod, nummod:gov]

  genitive_numeral:
    like: numeral
    ud: nummod:gov
    head: gen
    dependent: NUM gen|dat -like_one
    agree: []

  animate_numeral:
    like: numeral
    head: animate pl
    dependent: NUM acc of_animate

  numeral_of_people:
    like: animate_numeral
    head: =человек gen pl
    agree: []
    sets: quantity

  numeral_in_number:
    like: numeral
    dependent: NUM
    with: long_numeral

  numeral_of_pronoun:
    like: numeral
    head: PRON|DET|NUM|caseless
    dependent: NUM

  governing_numeral:
    in: numerals
    table: card
    ud: [nummod:gov, nummod]
    head: gen|caseless
    dependent: [NUM|number_word -native|whole_number, number_word, NUM -nom|gen|acc|ins|loc|whole_number,
                NUM abbreviation|unknown -whole_number]
    sets: quantity
    role: numeral
    ordinary: yes

  counting_digits:
    like: governing_numeral
    head: [gen pl, caseless, uncounted gen]
    dependent: NUM whole_number -like_one|like_two
    sets: [quantity, direct_quantity]

  few_digits:
    like: governing_numeral
    head: [gen sg, gen pl adjective|verb_participle|animate, gen =сутки|=человек, caseless, uncounted gen]
    dependent: like_two whole_number
    sets: [quantity, direct_quantity]

  one_digit:
    like: governing_numeral
    head: [caseless, uncounted gen, gen sg]
    dependent: like_one whole_number
    weight: -0.5

  large_numeral:
    like: governing_numeral
    head: [gen pl, caseless|NUM|abbreviation]
    dependent: NUM nom|acc native -paucal|=один
    sets: [quantity, direct_quantity]

  vague_numeral:
    like: large_numeral
    head: gen|caseless
    dependent: NUM vague_number

  asking_numeral:
    like: vague_numeral
    side: left
    head: NOUN gen
    dependent: NUM =сколько
    weight: 7

  late_numeral:
    like: large_numeral
    side: right
    head: NOUN gen pl
    dependent: NUM nom|acc native -=один
    parted: no
    ordinary: no
    weight: 3

  small_numeral:
    like: large_numeral
    head: [gen sg, caseless|NUM]
    dependent: NUM nom|acc paucal
    agree: number_gender

  small_numeral_of_adjective:
    like: small_numeral
    head: nom|gen|acc pl adjective|verb_participle
    agree: []

  bounded_numeral:
    like: governing_numeral
    head: gen|dat
    dependent: NUM gen|dat
    with: preposition|quantity
    agree: case

  rough_numeral:
    like: numeral
    side: right
    head: distance loc|dat pl
    dependent: NUM
    head_with: preposition
    sets: quantity
    weight: 4

  joined_numeral:
    like: governing_numeral
    head: gen
    dependent: NUM nom|acc
    with: conjunct
    weight: -0.5

  hour:
    like: large_numeral
    head: gen sg =утро|=день|=вечер|=ночь
    ordinary: no
    weight: -1
    dependent: NUM

  long_numeral:
    like: governing_numeral
    head: [gen pl, uncounted]
    dependent: NUM -like_one|like_two
    with: long_numeral

  compound_numeral:
    in: numerals
    table: card
    ud: [compound, flat, nummod]
    head: NUM|number_word|ordinal
    dependent: NUM|number_word|ordinal
    sets: long_numeral
    role: numeral

  number_label:
    in: numerals
    table: card
    ud: [nummod, nummod:gov]
    side: right
    dependent: NUM|NOUN|SYM -native
    role: numeral
    weight: -2

  leading_label:
    like: number_label
    side: left
    head: [nominal -gen, gen sg, uncounted, -nominal]
    dependent: NUM|NOUN|SYM -native

  word_label:
    like: number_label
    side: right
    dependent: NUM nom native
    weight: -2.5
