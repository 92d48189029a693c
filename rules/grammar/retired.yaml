# Names from earlier releases, which users' rules may still have.
version: 1

retired:
  # A call of one of these takes any phrase whose innermost function is in its list.
  functions:
    noun_phrase: [noun_group, name, numeral]
    adjective_phrase: [adjective_group, date]
    verb_phrase: [finite_clause, infinitive_phrase, participle_phrase, gerund_phrase]
    adverb_phrase: [adverb_group, particle]
  states:
    noun_phrase.left.group: noun_group.left.group
    noun_phrase.left.after_preposition: prepositional_group.left.governed
    noun_phrase.left.clause: verbless_clause.left.clause
    adjective_phrase.left.group: adjective_group.left.group
    verb_phrase.left.clause: finite_clause.left.clause
    verb_phrase.left.after_coordinator: coordination.left.joined
    adverb_phrase.left.clause: adverb_group.left.group
