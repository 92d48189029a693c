# The links that break a rule of the language. They keep a faulty sentence in one tree, and say what is wrong.
version: 1

slips:
  agreement: Two words differ where they must agree.
  government: A word is not in a case that its head or its preposition allows.
  valence: A word has a dependent for which the valence lists give it no slot.
  category: A word does the work of another part of speech.

links:
  loose_attribute:
    {like: attribute, ud: [amod, det, acl], head: -undeclined, dependent: attributive|DET, slip: agreement,
     despite: [case, number_gender, animacy], roams: yes, weight: -3.5}
  loose_relative_clause: {like: agreeing_clause, slip: agreement, despite: relative, roams: yes, weight: -4}
  loose_numeral:
    {in: modifiers, table: card, ud: [nummod:gov, nummod], dependent: NUM|number_word, sets: quantity, role: numeral,
     slip: agreement, weight: -4}
  loose_name: {like: name, dependent: -PUNCT, slip: agreement, despite: case, weight: -4}
  loose_apposition: {like: apposition, parted: no, agree: [], slip: agreement, weight: -5}
  loose_subject: {like: subject, head: verbal -passive, slip: agreement, despite: predicate, weight: -3}
  loose_subject_of_state:
    {like: subject_of_state, head: slotless -dat|acc|loc, slip: agreement, despite: predicate, weight: -4}
  loose_copula: {like: copula, head: [], slip: agreement, despite: predicate, weight: -3.5}
  loose_predicate: {like: conjunct_predicate, slip: agreement, despite: predicate, weight: -5}
  loose_conjunct: {like: conjunct, slip: agreement, despite: case, weight: -4}

  loose_preposition: {like: preposition, slip: government, despite: case, weight: -4.5}
  loose_preposition_of_count: {like: preposition_of_count, dependent: ADP, slip: government, weight: -4}
  loose_noun_attribute:
    {in: attributes, table: attr, ud: nmod, head: -finite|imperative, dependent: nominal, with: -preposition,
     slip: government, weight: -5}
  oblique_subject:
    {like: subject, head: [predicate_like, -verbal], dependent: nominal gen|acc|ins|loc, agree: [], slip: government,
     weight: -5.5}
  oblique_object: {like: object, dependent: nominal nom|gen|dat|ins|loc, slip: government, weight: -4}
  # The first half of a paired conjunction makes no comparison, so its noun keeps the role of its case.
  loose_oblique:
    {in: clause, table: obl, ud: [obl, xcomp], dependent: nominal nom|gen|acc|loc, with: -preposition -opens_pair,
     slip: government, weight: -4.5}

  unlisted_subject: {like: subject, slip: valence, despite: slot, weight: -5}
  unlisted_object: {like: object, slip: valence, despite: slot, weight: -4}
  # Any act may concern a person. A thing can only be meant as an object, so a verb that has none leaves it split off.
  unlisted_dative:
    {like: dative, ud: [iobj, obl, obj], head: VERB|AUX|ADJ|ADV, dependent: nominal dat -inanimate, slip: valence,
     despite: slot, weight: -5}
  unlisted_dative_thing:
    {like: unlisted_dative, head: transitive|reflexive|passive|AUX|ADJ|ADV, dependent: nominal dat inanimate}
  unlisted_instrumental:
    {like: instrumental, ud: [obl, iobj, xcomp, obj], head: [], slip: valence, despite: slot, weight: -3.5}
  unlisted_infinitive: {like: infinitive, ud: [xcomp, csubj], slip: valence, despite: slot, weight: -5.5}
  unlisted_clause:
    {like: object_clause, ud: [ccomp, csubj, advcl], with: that_clause, slip: valence, despite: slot, weight: -5.5}

  loose_adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADJ|DET|ADP|NUM, slip: category, weight: -4.5}
  loose_word: {in: clause, table: misc, ud: [dep, amod, compound], dependent: -PUNCT, slip: category, weight: -6}
  loose_subordinator: {like: subordinator, dependent: ADV|PART|CCONJ|ADP, slip: category, weight: -4}
  loose_coordinator: {like: coordinator, dependent: ADV, slip: category, weight: -4}
