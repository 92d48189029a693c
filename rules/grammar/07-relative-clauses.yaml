# Clauses that describe a noun.
version: 1

call: any_clause

links:
  relative_clause:
    in: relatives
    table: rel
    ud: acl:relcl
    side: right
    dependent: content
    with: question -relative_word

  deep_relative_clause:
    like: relative_clause
    with: inner_question|subordinator -question -relative_word -that_clause
    weight: -1

  agreeing_clause:
    like: relative_clause
    with: relative_word
    agree: relative
    ordinary: yes

  clause_of_several:
    like: agreeing_clause
    head: -pl
    head_as: pl
    sets: plurality
    weight: -0.5

  clause_of_collective:
    like: agreeing_clause
    head: collective_noun|number_word|half_of -pl
    head_as: pl
    weight: -1

  clause_of_woman:
    like: agreeing_clause
    head: occupation_noun
    head_as: fem
    ordinary: no
    weight: -2

  clause_of_name:
    like: agreeing_clause
    head: NOUN
    head_with: has_name
    agree: []
    ordinary: no
    weight: -3

  attribute_clause:
    in: relatives
    table: sent
    ud: acl
    dependent: content -attributive|infinitive|declined
    with: subordinator|question|in_quotes|phrase -relative_word -that_clause

  content_clause:
    like: attribute_clause
    head: [-NOUN|PROPN, verbal_noun|noun_with_infinitive|noun_with_clause]
    with: that_clause -relative_word

  loosely_relative_clause:
    like: content_clause
    head: NOUN|PROPN
    weight: -6

  bare_attribute_clause:
    like: attribute_clause
    parted: yes
    with: -relative_word -subordinator

  nominal_clause:
    like: attribute_clause
    side: right
    dependent: declined -attributive
    with: subordinator -relative_word

  parted_clause:
    like: nominal_clause
    parted: yes
    with: -relative_word

  infinitive_clause:
    like: attribute_infinitive
    in: relatives
    table: sent
    with: subordinator|question
    head_with: []
    head: []

  detached_infinitive:
    like: attribute_infinitive
    in: relatives
    parted: yes
    with: []
    head_with: []
    weight: -5

  detached_attribute:
    in: relatives
    table: adj
    ud: acl
    dependent: attributive
    parted: yes
    with: subject|subordinator|has_copula -relative_word
    weight: -1.5
