# What a predicate governs. A link with a `slot` is made only where the valence lists allow it.
version: 1

conditions:
  subject_like: [nominal nom, caseless]
  # A passive promotes the object, and a word that is no verb is a predicate without any list.
  slotless: [-verbal, passive]

links:
  subject:
    {in: clause, table: subj, ud: [nsubj, nsubj:pass], head: verbal -passive, dependent: subject_like,
     with: -preposition, agree: number_gender, slot: subj, sets: subject, role: subject}
  plural_subject:
    doc: Conjuncts take a plural verb, whatever the number of the first.
    like: subject
    agree: []
    with: conjunct -preposition
  quantity_subject: {like: subject, dependent: nominal, with: quantity, agree: []}
  negated_subject: {like: subject, dependent: nominal gen, agree: [], sets: [subject, negated_object]}
  loose_subject: {like: subject, dependent: content -dat, with: [], agree: [], weight: -3}
  subject_of_state:
    {in: clause, table: subj, ud: [nsubj, nsubj:pass], head: slotless -acc|dat,
     dependent: subject_like, with: -preposition, sets: subject, role: subject}
  subject_of_place: {like: subject_of_state, head: acc|dat, head_with: preposition}
  quantity_of_state: {like: subject_of_state, dependent: nominal, with: quantity}
  genitive_of_state: {like: subject_of_state, head: [negation, ADV|NUM|short_participle], dependent: nominal gen}
  loose_subject_of_state: {like: subject_of_state, head: slotless, dependent: content -dat, with: [], weight: -4}

  object:
    {in: clause, table: acc, ud: obj, head: VERB|ADJ|ADV, dependent: [nominal acc, caseless],
     with: -preposition, slot: acc, sets: object, role: object}
  quantity_object: {like: object, dependent: nominal, with: quantity}
  genitive_of_negation:
    {like: object, head: VERB -reflexive, dependent: nominal gen, sets: [object, negated_object]}
  # The negation may stand on a modal above the infinitive.
  genitive_of_far_negation: {like: object, head: infinitive -reflexive, dependent: nominal gen, weight: -1.5}
  quoted_object: {like: object, dependent: content -gen|dat|ins|loc, weight: -3}
  accusative_of_measure:
    {in: clause, table: obl, ud: obl, dependent: measure acc|gen|nom, with: -preposition}

  genitive_object:
    {in: clause, table: gen, ud: [obl, iobj], head: VERB|ADJ|ADV, dependent: nominal gen,
     with: -preposition, slot: gen}
  direct_genitive: {like: genitive_object, ud: obj, sets: object, weight: -0.5}
  genitive_of_comparison:
    {in: clause, table: gen, ud: obl, head: comparative, dependent: nominal gen, with: -preposition}
  time: {in: clause, table: obl, ud: obl, dependent: [ordinal -dat, caseless], with: -preposition}

  dative:
    {in: clause, table: dat, ud: [iobj, obl], head: VERB|AUX|ADJ|ADV, dependent: nominal dat,
     with: -preposition, slot: dat, role: object}
  # Whoever a state concerns: мне холодно, ей десять лет.
  experiencer:
    {in: clause, table: dat, ud: [iobj, obl], head: -verbal, dependent: nominal dat, with: -preposition,
     role: object, weight: -0.5}
  # Whoever is to act, where an infinitive stands alone: куда нам идти.
  dative_subject:
    {like: experiencer, table: subj, head: infinitive, side: left, role: subject, sets: subject, weight: -1.5}
  dative_possessor:
    {in: clause, table: dat, ud: [iobj, obl], head: verbal, dependent: nominal dat, with: -preposition,
     sets: possessor, weight: -0.5}

  instrumental:
    {in: clause, table: ins, ud: [obl, iobj, xcomp], dependent: nominal ins, with: -preposition,
     favours: ins, sets: complement}
  direct_instrumental: {like: instrumental, ud: obj, head: VERB, sets: object}
  prepositional_group:
    {in: clause, table: prepnp, ud: obl, dependent: content, with: preposition -source, sets: complement}
  source: {like: prepositional_group, head: -ADJ, with: preposition source}
  source_of_state: {like: source, head: ADJ, head_with: -complement, weight: -1}
  # A state comes from nowhere, so such a group after an adjective's complement is rather that noun's.
  source_after_complement: {like: source_of_state, head_with: complement, weight: -8}
  prepositional_object:
    {in: clause, table: prepnp, ud: [xcomp, iobj], head: VERB|ADJ, dependent: nominal, with: preposition,
     weight: -1}
  # The first half of a paired conjunction makes no comparison, so its noun keeps the role of its case.
  loose_oblique:
    {in: clause, table: obl, ud: obl, dependent: content -dat, with: -preposition -opens_pair, weight: -3}
  predicative_complement:
    {in: clause, table: pred, ud: xcomp, head: VERB|AUX|ADJ, dependent: content -infinitive|finite|dat|ins,
     with: -preposition, weight: -0.5}

  infinitive:
    {in: clause, table: inf, ud: xcomp, head: VERB|AUX|ADJ|ADV, dependent: infinitive,
     call: verb_phrase, with: -subordinator, slot: inf, role: infinitive}
  impersonal_infinitive: {like: infinitive, ud: csubj, sets: subject}
  # With a copula the infinitive is not the head: должен быть готов.
  infinitive_predicate: {like: infinitive, ud: xcomp, dependent: content -verbal|dat, role: none, weight: -1}
  passive_infinitive: {like: infinitive, dependent: short_participle}
  infinitive_subject:
    {in: clause, table: subj, ud: [csubj, xcomp], head: slotless, dependent: infinitive, sets: subject,
     weight: -0.5}
  infinitive_of_purpose:
    {in: clause, table: inf, ud: xcomp, head: verbal, dependent: infinitive, weight: -3}

  object_clause:
    {in: clause, table: sent, ud: [ccomp, csubj], head: VERB|AUX|ADJ|ADV, dependent: content, slot: chto}
  question_clause: {like: object_clause, with: question, slot: wh}
  # The question word may lie deeper: спросил, какую книгу взять.
  deep_question_clause: {like: object_clause, with: -subordinator, slot: wh, weight: -1}
  subject_clause: {in: clause, table: sent, ud: [csubj, ccomp], head: slotless, dependent: content, weight: -0.5}

  fronted:
    doc: A word stands beyond the modal, and belongs to the infinitive on its other side.
    in: clause
    lifts: [object, quantity_object, genitive_of_far_negation, genitive_object, dative, instrumental,
            prepositional_group, source, adverb]
    through: [infinitive, impersonal_infinitive, infinitive_subject, passive_infinitive, infinitive_predicate]
  extraposed:
    doc: A noun's attribute stands beyond the predicate.
    in: clause
    lifts: [genitive, prepositional_attribute, attribute, determiner, participle, governing_numeral,
            relative_clause, attribute_clause]
    through: [subject, subject_of_state, object]
    weight: -1.5
