# Prepositions, and the groups that they make.
version: 1

functions:
  prepositional_group:
    doc: One preposition stands before the whole group. Only a particle, or the start of a range, comes before it.
    around: [group, infinitive_phrase, finite_clause]
    scope: [preposition, source]
    left:
      before:
        - {link: leading_prepositions, goto: governed}
      governed:
        - {link: [adverbs, inner_coordinators, noun_complements, asides, marks]}
        - {link: [comparison, compound_preposition, preposition_of_bound, doubled_preposition]}
        - {link: [adjectives, numerals, genitives], weight: -1}
        - return
    examples:
      - с/4/prep очень/3/adv старым/4/adj другом/0/prepnp

  postpositional_group:
    doc: A few prepositions follow their noun, and so does any that goes with a rough number.
    around: group
    right:
      before:
        - {link: postpositions, goto: governed}
      governed:
        - {link: [numerals, attributes, appositions, adverbs, conjuncts, asides, marks]}
        - return
    examples:
      - Он/2/subj вернулся/0/fin минут/2/prepnp через/3/prep десять/3/card

  function_word:
    doc: A preposition or a conjunction takes little but the rest of its fixed expression.
    head: ADP|CCONJ|SCONJ
    scope: [phrase]
    left:
      word:
        - {link: [adverbs, coordinators, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: word}
      word:
        - {link: [adverbs, conjuncts, marks]}
        - return
    examples:
      - Мы/2/subj ждали/0/fin в/5/prep течение/3/part часа/2/prepnp

call: function_word

links:
  preposition:
    in: leading_prepositions
    table: prep
    ud: case
    head: [nominal -PRON|completion, completion -dat, nominal -trd|completion, nominal after_preposition|pronominal]
    dependent: ADP
    agree: case
    sets: preposition
    ordinary: yes

  preposition_of_pronoun:
    like: preposition
    head: PRON trd -after_preposition
    dependent: [ADP governs_dat -=к|=ко|=по, ADP prepositional, ADP -governs_gen|governs_dat|governs_acc|governs_ins|governs_loc]

  preposition_of_completion:
    like: preposition
    head: completion dat
    dependent: ADP -=по

  preposition_of_word:
    like: preposition
    head: [governed_adverb -declined, -nominal|undeclined|native, -nominal|undeclined unknown|abbreviation]
    ordinary: no

  preposition_of_name:
    like: preposition
    head: undeclined
    sets: [preposition, needs_name]
    ordinary: no

  preposition_of_quantity:
    in: leading_prepositions
    table: prep
    ud: case
    dependent: ADP
    head_with: quantity -direct_quantity
    sets: preposition

  preposition_of_count:
    like: preposition_of_quantity
    dependent: ADP governs_acc
    head_with: direct_quantity

  compound_preposition:
    in: leading_prepositions
    table: prep
    ud: case
    head: [gen, -declined]
    call: [function_word, group, gerund_phrase]
    with: phrase
    sets: preposition
    weight: -0.5

  rare_compound_preposition:
    like: compound_preposition
    head: declined -gen
    weight: -4.5

  comparison:
    in: leading_prepositions
    table: conj
    ud: case
    dependent: SCONJ comparing
    sets: preposition

  preposition_of_rank:
    in: leading_prepositions
    table: prep
    ud: case
    head: NOUN animate nom pl
    dependent: ADP =в|=во
    sets: preposition
    weight: -1

  preposition_of_estimate:
    in: postpositions
    table: prep
    ud: case
    side: right
    head: NOUN gen
    dependent: ADP
    sets: [preposition, counted]
    weight: -1

  preposition_of_rough_place:
    like: preposition_of_estimate
    head: distance loc|dat pl
    dependent: ADP =в|=к
    parted: no
    agree: case
    weight: 4

  preposition_of_rough_count:
    like: preposition_of_count
    head: measure gen
    dependent: ADP governs_acc
    head_with: -quantity
    sets: [preposition, counted]
    ordinary: yes
    weight: -1

  postposition:
    like: preposition
    in: postpositions
    dependent: ADP postposed
    weight: -1

  preposition_of_bound:
    like: preposition_of_quantity
    head_with: preposition quantity
    weight: -1

  preposition_of_title:
    in: leading_prepositions
    table: prep
    ud: case
    dependent: ADP
    head_with: in_quotes
    sets: preposition
    weight: -2

  preposition_of_sort:
    in: leading_prepositions
    table: prep
    ud: case
    head: nom
    dependent: ADP =за
    sets: preposition
    weight: -2

  derived_preposition:
    in: leading_prepositions
    table: prep
    ud: case
    dependent: [ADV prepositional|comparative|unknown, SYM, gerund]
    call: [function_word, group, gerund_phrase]
    sets: preposition
    weight: -3

  listed_phrase:
    table: part
    ud: fixed
    call: [function_word, group, finite_clause]
    sets: phrase
    role: close

  formula:
    like: listed_phrase
    weight: 10
    call: [function_word, group, finite_clause]

  fixed_word:
    in: fixed
    table: part
    ud: fixed
    head: CCONJ|SCONJ|PART|ADV|DET|PRON
    dependent: [PART -proclitic|preposition_twin, PART|CCONJ =и|=ни, SCONJ =что|=как|=чем|=чтобы|=если]
    call: [function_word, group, finite_clause]
    parted: no
    with: -preposition
    sets: phrase
    role: close
    weight: -0.5
