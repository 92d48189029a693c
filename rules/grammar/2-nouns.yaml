# A noun with its modifiers, numerals and preposition, and what follows it.
version: 1

links:
  attribute:
    {in: modifiers, table: adj, ud: amod, head: nominal, dependent: [attributive, DET|NUM declined],
     agree: [case, number_gender], with: -preposition}
  determiner:
    {in: modifiers, table: adj, ud: det, head: nominal, dependent: DET|PRON, agree: [case, number_gender],
     with: -preposition}
  counted_attribute:
    doc: Beside a numeral an adjective is plural, and may be nominative, while its noun is not.
    in: modifiers
    table: adj
    ud: [amod, det]
    head: nominal gen
    dependent: attributive|DET nom|gen|acc
    weight: -1.5
  loose_attribute:
    doc: Slips of agreement, and adjectives that are singular each beside one plural noun.
    in: modifiers
    table: adj
    ud: [amod, det]
    dependent: ADJ|DET|PRON|NUM|X|participle|short_participle
    weight: -3
  participle:
    {in: modifiers, table: adj, ud: acl, head: nominal, dependent: attributive, agree: [case, number_gender]}

  numeral:
    {in: modifiers, table: card, ud: nummod, head: nominal, dependent: NUM|number_word, agree: case,
     role: numeral}
  governing_numeral:
    {in: modifiers, table: card, ud: [nummod:gov, nummod], head: gen|caseless, dependent: NUM|number_word,
     sets: quantity, role: numeral}
  loose_numeral:
    {in: modifiers, table: card, ud: [nummod:gov, nummod], dependent: NUM|NOUN|SYM, sets: quantity,
     role: numeral, weight: -2}
  compound_numeral:
    {in: modifiers, table: card, ud: [compound, flat, nummod], head: NUM|number_word|ordinal,
     dependent: NUM|number_word|ordinal, role: numeral}
  compound: {in: modifiers, table: part, ud: compound, dependent: content}

  preposition:
    {in: prepositions, table: prep, ud: case, dependent: ADP, call: function_word, agree: case,
     sets: preposition}
  preposition_of_quantity:
    {in: prepositions, table: prep, ud: case, dependent: ADP, head_with: quantity, sets: preposition}
  compound_preposition:
    {in: prepositions, table: prep, ud: case, with: phrase, sets: preposition, weight: -0.5}
  comparison: {in: prepositions, table: conj, ud: case, dependent: SCONJ, sets: preposition}
  loose_preposition:
    {in: prepositions, table: prep, ud: case, dependent: ADP|ADV|PART|SYM|gerund, sets: preposition,
     weight: -3}

  genitive:
    {in: attributes, table: gen, ud: nmod, head: -finite|short, dependent: nominal gen|caseless, with: -preposition}
  prepositional_attribute:
    {in: attributes, table: prepnp, ud: nmod, head: -finite|short|short_participle, dependent: content,
     with: preposition}
  instrumental_attribute: {in: attributes, table: ins, ud: nmod, dependent: nominal ins, with: -preposition}
  dative_attribute:
    {in: attributes, table: dat, ud: [nmod, iobj], head: NOUN, dependent: nominal dat, with: -preposition,
     slot: dat}
  loose_noun_attribute:
    {in: attributes, table: attr, ud: nmod, dependent: content -dat, with: -preposition, weight: -2}
  relative_clause: {in: attributes, table: rel, ud: acl:relcl, side: right, dependent: content, with: question}
  # The relative word may lie deeper: город, на улицах которого он вырос.
  deep_relative_clause: {like: relative_clause, with: -question, weight: -1}
  attribute_clause: {in: attributes, table: sent, ud: acl, dependent: content -attributive -infinitive}
  # No comma parts a noun from its own infinitive.
  attribute_infinitive:
    {in: attributes, table: inf, ud: [acl, nmod, xcomp], head: nominal, dependent: infinitive,
     head_with: -comma, with: -comma}
  infinitive_clause: {like: attribute_infinitive, table: sent, head_with: [], with: subordinator|question}
  detached_infinitive: {like: attribute_infinitive, head_with: [], with: [], weight: -5}
  detached_attribute: {in: attributes, table: adj, ud: acl, dependent: attributive, weight: -1.5}

  apposition: {in: names, table: appos, ud: appos, side: right, dependent: content -infinitive, agree: case}
  # A title or a name keeps its own case.
  title: {in: names, table: appos, ud: appos, side: right, dependent: content -infinitive, weight: -1}
  infinitive_title: {like: title, dependent: infinitive, head_with: -comma, with: -comma, weight: -1}
  name: {in: names, table: name, ud: [flat:name, flat:foreign], side: right, dependent: -PUNCT, agree: case}
  loose_name: {in: names, table: name, ud: [flat:name, flat:foreign], side: right, dependent: -PUNCT, weight: -2}
  initials: {table: name, ud: flat:name, dependent: PROPN|X, agree: case}
  date: {in: names, table: gen, ud: flat, side: right, head: ordinal|NUM, dependent: NOUN gen}
  sequence: {in: names, table: name, ud: flat, side: right, dependent: content, weight: -0.5}

functions:
  noun_phrase:
    doc: A noun, or a word that stands for one. With a subject or a conjunction it heads a verbless clause.
    head: NOUN|PROPN|PRON|NUM|caseless
    scope: [preposition, source, phrase, quantity, conjunct, subordinator, subject, question, comma,
            gapped, gapped_thing, opens_gap, coordinator, opens_pair, closes_pair, paired]
    left:
      group:
        - {link: [modifiers, attributes, adverbs, marks]}
        - {link: prepositions, goto: after_preposition}
        - {goto: clause}
      after_preposition:
        - {link: [prepositions, attributes, adverbs, marks]}
        - {link: modifiers, weight: -1}
        - {goto: clause}
      clause:
        - {link: [clause, adverbs, coordinators, marks, attributes]}
        - {link: [modifiers, prepositions], weight: -2}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: attributes}
      attributes:
        - {link: [names, modifiers, attributes, adverbs, clause, conjuncts, marks]}
        - {link: [prepositions, coordinators], weight: -1}
        - return
    examples:
      - дом/0/np отца/1/gen у/4/prep реки/1/prepnp
      - с/4/prep очень/3/adv старым/4/adj другом/0/prepnp
      - три/3/card новых/3/adj стула/0/np
      - поэт/0/np Сергей/1/appos Есенин/2/name
      - Мой/2/adj брат/4/subj —/4/punct инженер/0/np
      - письмо/0/np ,/5/punct которое/5/acc я/5/subj получил/1/rel

  adjective_phrase:
    doc: An adjective or a determiner, as a modifier, a predicate or a noun.
    head: ADJ|DET
    scope: [preposition, source, phrase, quantity, conjunct, subordinator, subject, question, object, complement,
            opens_pair, closes_pair, paired]
    left:
      group:
        - {link: [adverbs, modifiers, attributes, clause, coordinators, marks, prepositions]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: complements}
      complements:
        - {link: [names, modifiers, attributes, adverbs, clause, conjuncts, marks]}
        - {link: [prepositions, coordinators], weight: -1}
        - return
    examples:
      - Она/3/subj очень/3/adv рада/0/krat гостям/3/dat
      - Сестра/2/subj моложе/0/krat брата/2/gen
