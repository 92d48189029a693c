# What a predicate governs. A link with a `slot` is made only where the valence lists allow it.
version: 1

links:
  object:
    {in: clause, table: acc, ud: obj, head: VERB|ADJ|ADV -passive, dependent: [bare acc -stark_name, caseless],
     with: -preposition -subject, slot: acc, sets: object, role: object, ordinary: yes}
  # Where a name shows no case, word order has to.
  name_object: {like: object, dependent: stark_name acc, side: right}
  early_name_object: {like: name_object, side: left, weight: -2.5, ordinary: no}
  quantity_object: {like: object, dependent: nominal, with: quantity}
  named_object: {like: object, dependent: undeclined, with: has_name -preposition, ordinary: no}
  genitive_of_negation:
    {like: object, head: VERB -reflexive, dependent: bare gen -stark_name, sets: [object, negated_object]}
  name_of_negation: {like: genitive_of_negation, dependent: stark_name gen, weight: -1, ordinary: no}
  # The negation may stand on a modal above the infinitive.
  genitive_of_far_negation:
    {like: object, head: infinitive -reflexive, dependent: bare gen, sets: [object, awaits_negation], weight: -0.5}
  # налил воды, добавил сил
  partitive_object: {like: object, dependent: NOUN gen substance, weight: -2, ordinary: no}
  # The quantity stands apart from its noun: писем он написал много.
  counted_object: {like: object, dependent: bare gen, sets: [object, counted], weight: -1.5, ordinary: no}
  # чего ты там забыл
  colloquial_object: {like: object, dependent: PRON gen =что, weight: -1, ordinary: no}
  quoted_object:
    {like: object, dependent: content -gen|dat|ins|loc, with: in_quotes -preposition, weight: -2, ordinary: no}
  uninflected_object: {like: quoted_object, dependent: content -declined|verbal, with: -preposition, weight: -3}
  # друг друга, друг с другом: the first word is a nominative in any role.
  reciprocal: {in: clause, table: obl, ud: [obl, obj, iobj], dependent: PRON nom =друг, weight: -1}
  accusative_of_measure:
    {in: clause, table: obl, ud: obl, head: [-transitive, imperfective], dependent: measure acc|gen|nom,
     with: -preposition -subject}
  # A finished act has no length, so such a noun is more likely its subject or its object: день сменила ночь.
  measure_of_result: {like: accusative_of_measure, head: transitive -imperfective, weight: -3}
  repetition: {like: measure_of_result, dependent: =раз|=разок acc|gen|nom, weight: 0}
  quantity_of_measure:
    {like: accusative_of_measure, head: [], dependent: nominal, with: quantity -preposition, weight: -2}
  counted_measure: {like: measure_of_result, with: quantity -preposition, weight: 0}
  # плечо к плечу, слово в слово, один за другим
  repeated_word:
    {like: accusative_of_measure, head: [], dependent: body_part|=слово|=один nom, with: complement -preposition,
     weight: -2}
  number_of_measure:
    {like: accusative_of_measure, head: [], dependent: [NUM|number_word|half_of, NOUN acc =часть|=количество,
     content -declined], weight: -3}

  genitive_object:
    {in: clause, table: gen, ud: [obl, iobj], head: VERB|ADJ|ADV, dependent: bare gen,
     with: -preposition -subject, slot: gen, ordinary: yes}
  direct_genitive: {like: genitive_object, ud: obj, sets: object, weight: -0.5}
  genitive_of_comparison:
    {in: clause, table: gen, ud: obl, head: comparative|prepositional, dependent: nominal gen, with: -preposition,
     ordinary: yes}
  time:
    {in: clause, table: obl, ud: obl, dependent: [ordinal|month gen, ordinal -native -dat, caseless],
     with: -preposition}

  dative:
    {in: clause, table: dat, ud: [iobj, obl], head: [VERB|AUX|ADJ|ADV -becoming_verb -no_lone_dative, passive],
     dependent: bare dat, with: -preposition -subject, slot: dat, role: object, ordinary: yes}
  # Where the verb cannot do without an object, a lone dative is that object in the wrong case.
  dative_beside_object: {like: dative, head: no_lone_dative -passive, sets: affected}
  dative_beside_predicate: {like: dative, head: becoming_verb, dependent: PRON dat -after_preposition, sets: completed}
  noun_beside_predicate: {like: dative_beside_predicate, dependent: bare dat -PRON, weight: -3, ordinary: no}
  # стало ей хуже
  dative_of_change: {like: dative, head: becoming_verb neu, dependent: bare dat -inanimate, weight: -1}
  # A user's entry is taken at its word.
  own_dative: {like: dative, head: becoming_verb|no_lone_dative -passive, own_entry: yes}
  # Whoever a state concerns: мне холодно, ей десять лет.
  experiencer:
    {in: clause, table: dat, ud: [iobj, obl], head: -verbal, dependent: [substantive dat -inanimate,
     nominal dat pl -inanimate],
     with: -preposition, role: object, weight: -0.5}
  # For whom a thing is done: испёк внуку пирог, живу себе.
  beneficiary:
    {like: dative, head: verbal transitive, dependent: substantive dat -inanimate, despite: slot, sets: affected,
     weight: -3, ordinary: no}
  # сидит себе
  dative_of_ease: {like: beneficiary, head: verbal, dependent: PRON dat =себя, sets: []}
  # Whoever is to act, where an infinitive stands alone: куда нам идти.
  dative_subject:
    {like: experiencer, table: subj, head: infinitive, side: left, role: subject, sets: subject, weight: -1.5}
  following_dative_subject: {like: dative_subject, side: right, weight: -2.5}
  dative_possessor:
    {in: clause, table: dat, ud: [iobj, obl], head: verbal, dependent: nominal dat -inanimate, with: -preposition,
     sets: possessor, weight: -0.5}

  instrumental:
    {in: clause, table: ins, ud: [obl, iobj, xcomp], head: [-no_lone_instrumental, passive], dependent: bare ins,
     with: -preposition -subject, slot: ins, sets: complement, ordinary: yes}
  direct_instrumental: {like: instrumental, ud: obj, head: VERB -no_lone_instrumental, sets: object}
  instrumental_beside_object: {like: instrumental, head: no_lone_instrumental -passive, sets: [complement, affected]}
  own_instrumental:
    {like: instrumental, ud: [obl, iobj, xcomp, obj], head: no_lone_instrumental -passive, own_entry: yes}
  # These need no slot: the agent of a passive, a time or a manner, and the means by which a thing is done.
  agent:
    {like: instrumental, ud: [obl, iobj, xcomp, obj], head: [passive, reflexive imperfective, AUX], slot: [],
     favours: ins}
  cause_of_state: {like: agent, ud: [obl, iobj, xcomp], head: ADJ|ADV, dependent: substantive|NUM|caseless ins|caseless}
  # родом немец
  respect: {like: cause_of_state, head: -verbal|ADJ|ADV, dependent: substantive ins -adjectival, ordinary: no}
  circumstance: {like: cause_of_state, head: [], dependent: ins circumstance|measure}
  means:
    {like: cause_of_state, head: verbal -no_lone_instrumental, dependent: [NOUN|PROPN ins -adjectival|undeclined,
     PRON ins -fst|sec|after_preposition], ordinary: no}
  instrument: {like: means, head: no_lone_instrumental, sets: [complement, affected]}
  # The object of such a form may stand far off, or be the noun that it describes: это можно объяснить жарой.
  instrument_of_nonfinite: {like: means, head: no_lone_instrumental participle|infinitive, weight: -2.5}
  # пришёл первым, нашли лежащим
  rank: {like: means, head: verbal, dependent: ins ordinal|verb_participle|=первый|=последний, weight: -1}
  # пожевал губами, смотрела глазами
  gesture: {like: circumstance, dependent: ins body_part, weight: -0.5}
  # ушёл добровольцем, кандидатом мог быть лидер
  role: {like: means, head: [motion_verb -transitive, linking_verb], dependent: nominal ins -personal_pronoun}
  prepositional_group:
    {in: clause, table: prepnp, ud: obl, dependent: content, with: preposition -source -subject, sets: complement}
  source: {like: prepositional_group, head: -ADJ, with: preposition source}
  source_of_state: {like: source, head: ADJ, head_with: -complement, weight: -1}
  # A state comes from nowhere, so such a group after an adjective's complement is rather that noun's.
  source_after_complement: {like: source_of_state, head_with: complement, weight: -8}
  prepositional_object:
    {in: clause, table: prepnp, ud: [xcomp, iobj], head: VERB|ADJ, dependent: nominal, with: preposition,
     weight: -1}
  # остались довольны, стало хуже
  predicative_complement:
    {in: clause, table: pred, ud: xcomp, head: VERB|AUX|ADJ,
     dependent: [content -declined|infinitive|finite, attributive|DET nom|acc], with: -preposition, sets: complement,
     weight: -0.5}
  # называется «Рассвет»
  named_complement: {like: predicative_complement, head: naming_verb, dependent: content nom}
  # стал генерал
  nominative_complement: {like: named_complement, head: linking_verb, weight: -2.5}

  infinitive:
    {in: clause, table: inf, ud: xcomp, head: VERB|AUX|ADJ|ADV, dependent: infinitive,
     call: verb_phrase, with: -subordinator, slot: inf, role: infinitive, ordinary: yes}
  impersonal_infinitive: {like: infinitive, ud: csubj, sets: subject}
  # With a copula the infinitive is not the head: должен быть готов.
  infinitive_predicate:
    {like: infinitive, ud: xcomp, dependent: content -verbal|dat, with: has_copula -subordinator, role: none,
     ordinary: no}
  passive_infinitive: {like: infinitive, dependent: short_participle}
  infinitive_subject:
    {in: clause, table: subj, ud: [csubj, xcomp], head: slotless|linking_verb -fst|sec, dependent: infinitive,
     sets: subject,
     weight: -0.5}
  infinitive_of_purpose:
    {in: clause, table: inf, ud: xcomp, head: verbal motion_verb, dependent: infinitive, weight: -1}

  object_clause:
    {in: clause, table: sent, ud: [ccomp, csubj], head: VERB|AUX|ADJ|ADV, dependent: content, with: -question,
     slot: chto}
  # сказал, что как хочет
  object_clause_with_question: {like: object_clause, with: question that_clause}
  question_clause: {like: object_clause, with: question -that_clause, slot: wh}
  # The question word may lie deeper: спросил, какую книгу взять.
  deep_question_clause: {like: object_clause, with: inner_question -subordinator -that_clause, slot: wh, weight: -0.5}
  subject_clause: {in: clause, table: sent, ud: [csubj, ccomp], head: slotless, dependent: content, weight: -0.5}

  fronted:
    doc: A word stands beyond the modal, and belongs to the infinitive on its other side.
    in: clause
    lifts: [object, name_object, early_name_object, quantity_object, genitive_object, dative, dative_beside_object,
     own_dative, instrumental,
            direct_instrumental, instrumental_beside_object, own_instrumental, circumstance, means, instrument,
            prepositional_group, source, adverb]
    through: [infinitive, impersonal_infinitive, infinitive_subject, passive_infinitive, infinitive_predicate]
  fronted_genitive: {like: fronted, lifts: genitive_of_far_negation, sets: negated_object}
  extraposed:
    doc: A noun's attribute stands beyond the predicate.
    in: clause
    lifts: [genitive, genitive_of_amount, prepositional_attribute, companion, attribute, determiner, participle,
            governing_numeral, large_numeral, vague_numeral, small_numeral, relative_clause, agreeing_clause,
            attribute_clause]
    through: [subject, subject_of_state, object, name_object]
    weight: -1.5
  postponed:
    doc: An object's attribute stands beyond another word of the clause, as in подал жалобу судье на соседа.
    in: clause
    lifts: prepositional_attribute
    through: object
    same_side: yes
    weight: -3
  beyond_noun:
    doc: An attribute's complement stands beyond the noun, as in самый большой город в мире.
    in: attributes
    lifts: [prepositional_group, prepositional_attribute]
    through: [attribute, participle]
    weight: -3
  before_preposition:
    doc: A number's adverb stands before the preposition, as in примерно в пяти верстах.
    in: adverbs
    lifts: [adverb, particle]
    through: [numeral, genitive_numeral, governing_numeral, large_numeral, small_numeral, attribute]
    same_side: yes
    weight: -3
