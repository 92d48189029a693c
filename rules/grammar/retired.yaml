# Names from earlier releases, which users' rules may still have.
version: 1

retired:
  # These are switched off, as other links do their work. A link may still be `like` one.
  links:
    swapped_correlative:
      like: correlative_clause
      swapped: conj
      weight: 4
    rare_compound_preposition:
      like: compound_preposition
      head: declined -gen
      weight: -4.5
      call: function_word
    detached_infinitive:
      like: attribute_infinitive
      in: relatives
      parted: yes
      with: []
      head_with: []
      weight: -5
      call: any_clause
    paired_subject:
      like: subject
      with: coordinator conjunct -preposition -subject
      call: phrase
    uninflected_subject:
      like: subject
      head: [predicate_like, -verbal]
      dependent: ADV|NUM|INTJ -declined|=всё
      agree: []
      ordinary: no
      weight: -3
      call: phrase
    detached_predicate:
      like: secondary_predicate
      ud: acl
      dependent: content
      call: any_clause
      parted: yes
      agree: []
      weight: -1.5
    prepositional_object:
      in: objects
      table: prepnp
      ud: [xcomp, iobj]
      head: VERB|ADJ
      dependent: nominal
      with: preposition
      weight: -1
      call: phrase
    unlisted_subject:
      like: subject
      slip: valence
      despite: slot
      weight: -5
      call: phrase
    loose_adverb:
      in: particles
      table: adv
      ud: advmod
      dependent: ADJ|DET|NUM
      call: [anything, function_word]
      slip: category
      weight: -4.5
    loose_coordinator:
      like: coordinator
      dependent: ADV
      call: [function_word, group]
      slip: category
      weight: -4
    gapped_thing:
      like: gapped_object
      head: [NOUN|PROPN nom animate, PRON nom fst|sec|trd]
      dependent: NOUN nom inanimate
      call: any_clause
      with: -preposition
      sets: [gapped, gapped_thing]
    nominative_remnant:
      like: remnant
      head: -finite|imperative|acc|dat
      dependent: content nom
      call: any_clause
    oblique_predicate:
      like: secondary_predicate
      ud: acl
      dependent: attributive|DET|NUM dat|acc|ins
      agree: []
      weight: -1.5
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
