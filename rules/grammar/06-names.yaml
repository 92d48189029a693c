# Names, dates and appositions.
version: 1

functions:
  name:
    doc: The parts of a name follow its first word at once. It goes on as a noun group.
    head: PROPN|X
    plain: [adjectives, numerals, leading_prepositions]
    right:
      head:
        - {link: fixed}
        - {goto: parts}
      parts:
        - {link: [name_parts, marks]}
        - return
    examples:
      - поэт/0/np Сергей/1/appos Есенин/2/name

  date:
    doc: An ordinal, with its month if it is a day. It goes on as an adjective group.
    head: ADJ ordinal
    right:
      day:
        - {link: date, goto: month}
        - {link: [fixed, numerals, marks]}
        - return
      month:
        - return
    examples:
      - Он/2/subj приехал/0/fin пятого/2/obl мая/3/gen

call: group

links:
  apposition:
    in: appositions
    table: appos
    ud: appos
    side: right
    dependent: content -infinitive
    call: anything
    parted: yes
    with: -relative_word
    agree: case

  naming_apposition:
    like: apposition
    dependent: content name_like -infinitive
    call: [any_clause, function_word]
    parted: no
    sets: has_name

  close_apposition:
    like: apposition
    head: animate -adjectival
    dependent: NOUN animate
    parted: no

  numbered_apposition:
    like: close_apposition
    head: NOUN
    dependent: NOUN nom|acc =номер
    agree: []
    ordinary: yes

  apposition_of_pronoun:
    like: close_apposition
    head: personal_pronoun
    dependent: NOUN
    weight: -2

  title:
    in: appositions
    table: appos
    ud: appos
    side: right
    dependent: content name_like -infinitive
    call: [any_clause, function_word]
    sets: has_name
    weight: -1

  insertion:
    like: title
    dependent: content -infinitive
    call: anything
    parted: yes
    with: -relative_word
    sets: []

  mentioned_word:
    like: title
    head: naming_noun
    dependent: [content -infinitive|oblique, content name_like]
    call: anything
    weight: -0.5

  infinitive_title:
    like: title
    dependent: infinitive
    call: anything
    with: -comma
    head_with: -comma
    weight: -1

  name:
    in: name_parts
    table: name
    ud: [flat:name, flat:foreign]
    side: right
    dependent: name_like -PUNCT
    call: [phrase, function_word]
    agree: case
    sets: has_name

  undeclined_part:
    like: name
    head: name_like
    dependent: [name_like -PUNCT, ADP|PART|CCONJ]
    call: [phrase, function_word]
    agree: []
    weight: -2

  initials:
    table: name
    ud: flat:name
    dependent: PROPN|X
    agree: case
    sets: has_name

  date:
    in: name_parts
    table: gen
    ud: flat
    side: right
    head: ordinal|NUM
    dependent: NOUN gen

  sequence:
    in: name_parts
    table: name
    ud: flat
    side: right
    dependent: [content name_like, INTJ]
    call: [phrase, function_word]
    weight: -0.5
