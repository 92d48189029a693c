# What a user's rules could name.
links: >-
  root split loose_mark attribute determiner counted_attribute loose_attribute participle numeral
  governing_numeral loose_numeral compound_numeral compound preposition preposition_of_quantity
  compound_preposition comparison loose_preposition genitive prepositional_attribute instrumental_attribute
  dative_attribute loose_noun_attribute relative_clause deep_relative_clause attribute_clause
  attribute_infinitive infinitive_clause detached_infinitive detached_attribute apposition title
  infinitive_title name loose_name initials date sequence subject plural_subject quantity_subject
  negated_subject loose_subject subject_of_state subject_of_place quantity_of_state genitive_of_state
  loose_subject_of_state object quantity_object genitive_of_negation genitive_of_far_negation quoted_object
  accusative_of_measure genitive_object direct_genitive genitive_of_comparison time dative experiencer
  dative_subject dative_possessor instrumental direct_instrumental prepositional_group source
  source_of_state source_after_complement prepositional_object loose_oblique predicative_complement
  infinitive impersonal_infinitive infinitive_predicate passive_infinitive infinitive_subject
  infinitive_of_purpose object_clause question_clause deep_question_clause subject_clause fronted extraposed
  adverb particle adverbial_phrase loose_adverb copula conditional link_word subordinator
  compound_subordinator loose_subordinator gerund adverbial_clause purpose_clause purpose_of_infinitive
  purpose_before_infinitive bare_adverbial_clause bare_purpose secondary_predicate parataxis exclamation
  list_item topic remnant nominative_remnant vocative interjection unclassified conjunct unlike_conjunct
  coordinator compound_coordinator opening_coordinator closing_coordinator paired_conjunct loose_coordinator
  gapped_object gapped_thing gapped_clause gapped_transitive gapped_coordinator gapped_mark listed_phrase
  fixed_word punctuation
groups: >-
  adverbs attributes clause conjuncts coordinators fixed marks modifiers names prepositions
marks: >-
  preposition phrase quantity conjunct subordinator subject object negation question body_part gapped
  gapped_thing opens_gap coordinator comma opens_pair closes_pair paired source complement possessor
  negated_object
conditions: >-
  declined caseless attributive nominal verbal content subject_like slotless
properties: >-
  ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X abbreviation acc adjective
  adverb animate body_part capital clause_mark comparative compared conjunction dat digits dotted fem finite
  foreign fst fut gen gerund given_name governs_acc governs_dat governs_gen governs_ins governs_loc imp
  imperative imperfective inanimate ind indeclinable infinitive initial ins interjection letter loc mark
  measure mixed msc native negation neu nom noun number_word numeral ordinal organization parenthetic
  participle particle passive patronymic perfective pl place plain predicative preposition pronominal
  pronoun prs pst question_word reflexive roman sec sg short short_adjective short_participle sign
  superlative surname transitive trd unknown unlikely verb verb_gerund verb_infinitive verb_participle
  verb_short
functions: >-
  sentence noun_phrase adjective_phrase verb_phrase function_word punctuation_mark adverb_phrase
states: >-
  sentence.right.before_root sentence.right.after_root noun_phrase.left.group
  noun_phrase.left.after_preposition noun_phrase.left.clause noun_phrase.right.head
  noun_phrase.right.attributes noun_phrase.shallow.noun noun_phrase.shallow.adjective
  noun_phrase.shallow.modified noun_phrase.shallow.preposition adjective_phrase.left.group
  adjective_phrase.right.head adjective_phrase.right.complements adjective_phrase.shallow.adjective
  adjective_phrase.shallow.adverb verb_phrase.left.clause verb_phrase.left.after_coordinator
  verb_phrase.right.head verb_phrase.right.clause verb_phrase.shallow.verb verb_phrase.shallow.adverb
  function_word.left.word function_word.right.head function_word.right.word adverb_phrase.left.clause
  adverb_phrase.right.head adverb_phrase.right.clause
