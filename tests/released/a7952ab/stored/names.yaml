# What a user's rules could name.
links: >-
  root split loose_mark attribute determiner participle counted_attribute attribute_of_number
  attribute_of_quantity uninflected_attribute divided_attribute dividing_attribute shared_attribute
  attribute_of_woman attribute_of_polite determiner_of_sort attribute_of_name numeral numeral_one
  genitive_numeral animate_numeral numeral_of_people numeral_in_number numeral_of_pronoun governing_numeral
  large_numeral vague_numeral small_numeral small_numeral_of_adjective bounded_numeral hour long_numeral
  compound_numeral number_label word_label compound preposition preposition_of_word preposition_of_name
  preposition_of_quantity preposition_of_count compound_preposition rare_compound_preposition comparison
  preposition_of_rank preposition_of_estimate preposition_of_title preposition_of_sort derived_preposition
  genitive inverted_genitive genitive_of_amount prepositional_attribute echo companion instrumental_attribute
  predicate_of_noun dative_attribute named_attribute detached_noun dative_of_noun measure_attribute
  quantity_attribute relative_clause deep_relative_clause agreeing_clause clause_of_several
  clause_of_collective clause_of_woman clause_of_name attribute_clause nominal_clause parted_clause
  attribute_infinitive infinitive_clause detached_infinitive detached_attribute apposition naming_apposition
  close_apposition apposition_of_pronoun title insertion mentioned_word infinitive_title name undeclined_part
  initials date sequence object name_object early_name_object quantity_object named_object
  genitive_of_negation name_of_negation genitive_of_far_negation partitive_object counted_object
  colloquial_object quoted_object uninflected_object reciprocal accusative_of_measure measure_of_result
  repetition quantity_of_measure counted_measure repeated_word number_of_measure genitive_object
  direct_genitive genitive_of_comparison time dative dative_beside_object dative_beside_predicate
  noun_beside_predicate dative_of_change own_dative experiencer beneficiary dative_of_ease dative_subject
  following_dative_subject dative_possessor instrumental direct_instrumental instrumental_beside_object
  own_instrumental agent cause_of_state respect circumstance means instrument instrument_of_nonfinite rank
  gesture role prepositional_group source source_of_state source_after_complement prepositional_object
  predicative_complement named_complement nominative_complement infinitive impersonal_infinitive
  infinitive_predicate passive_infinitive infinitive_subject infinitive_of_purpose object_clause
  object_clause_with_question question_clause deep_question_clause subject_clause fronted fronted_genitive
  extraposed postponed beyond_noun before_preposition subject paired_subject subject_of_future
  subject_of_imperative subject_of_invitation subject_of_wish subject_of_condition subject_of_nonfinite
  subject_of_state subject_of_adverb subject_of_noun undashed_subject parted_subject following_subject
  subject_with_copula subject_of_place subject_of_quality plural_subject plural_speaker late_speaker
  nearest_subject quantity_subject quantity_of_state subject_of_number_noun collective_subject number_subject
  woman_subject named_subject foreign_subject abbreviated_subject compound_subject_of_copula
  sense_subject_of_copula quoted_subject pointing_subject relative_subject polite_subject negated_subject
  negated_state counted_subject partitive_subject genitive_of_state approximate_subject uninflected_subject
  adverb floating_quantity particle pointing_particle adverbial_phrase adverbial_word copula abandoned
  conditional link_word pointing_word subordinator compound_subordinator adverb_as_subordinator gerund
  adverbial_clause consequence purpose_clause purpose_of_infinitive purpose_before_infinitive
  bare_adverbial_clause unparted_clause bare_purpose secondary_predicate oblique_predicate detached_predicate
  parataxis run_on run_on_clause run_on_noun run_on_nouns exclamation list_item close_list_item topic remnant
  nominative_remnant vocative vocative_by_name bare_vocative mention vocative_beside_subject vocative_of_state
  interjection parted_interjection unclassified conjunct conjunct_clause joined_that_clause second_that_clause
  conjunct_predicate subjectless_conjunct parted_predicate unlike_conjunct parted_conjunct
  conjunct_of_quantity conjunct_of_state conjunct_of_circumstance next_hashtag coordinator
  compound_coordinator opening_coordinator closing_coordinator paired_conjunct word_as_coordinator
  gapped_object gapped_thing gapped_clause gapped_transitive gapped_coordinator gapped_mark listed_phrase
  fixed_word punctuation loose_attribute loose_relative_clause loose_numeral loose_name loose_apposition
  loose_subject loose_subject_of_state loose_copula loose_predicate loose_conjunct loose_preposition
  loose_preposition_of_count loose_noun_attribute oblique_subject oblique_object loose_oblique
  unlisted_subject unlisted_object unlisted_dative unlisted_dative_thing unlisted_instrumental
  unlisted_infinitive unlisted_clause loose_adverb loose_word loose_subordinator loose_coordinator
groups: >-
  adverbs attributes clause conjuncts coordinators fixed marks modifiers names prepositions
marks: >-
  preposition phrase quantity conjunct subordinator subject object negation question body_part gapped
  gapped_thing opens_gap coordinator comma opens_pair closes_pair paired source complement possessor
  negated_object bare_infinitive awaits_negation relative_word inner_question that_clause echoed degree_word
  consequence in_quotes has_name needs_name placed points has_copula needs_copula company has_company
  long_numeral direct_quantity counted plurality completed affected
conditions: >-
  declined caseless attributive undeclined nominal bare stark_name substantive adjectival name_like
  occupation_noun personal_pronoun verbal content made_adverb subject_like slotless predicate_like
properties: >-
  ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X abbreviation acc adjective
  adverb after_preposition animate animate_pronoun becoming_verb body_part capital circumstance clause_mark
  collective_form collective_noun common_gender common_name comparative compared conjunction dat degree_word
  demonstrative_pronoun digits dotted fem finite foreign fst fut gen gerund given_name governs_acc governs_dat
  governs_gen governs_ins governs_loc half_of imp imperative imperfective inanimate inanimate_pronoun
  inclusive ind indeclinable indefinite_pronoun infinitive inflected initial ins interjection known_name
  left_undeclined letter linking_verb loc locative_form male_surname man mark measure mention mixed month
  motion_verb msc naming_noun naming_verb native negation negative_pronoun neu neuter_name no_lone_dative
  no_lone_instrumental nom noun number_word numeral occupation of_animate of_inanimate ordinal organization
  parenthetic participle particle partitive_form passive patronymic paucal perfective pl place plain
  plural_name possessive_form possessive_pronoun predicative preposition prepositional pronominal pronoun prs
  pst question_word reflexive relative_pronoun roman sec sg short short_adjective short_capitals
  short_participle sign substance superlative surname total_pronoun transitive trd unknown unlikely
  usually_perfective vague_number verb verb_gerund verb_infinitive verb_participle verb_short vocative_form
classes: >-
  animate_pronoun becoming_verb body_part circumstance clause_mark collective_noun common_name degree_word
  demonstrative_pronoun governs_acc governs_dat governs_gen governs_ins governs_loc half_of inanimate_pronoun
  indefinite_pronoun linking_verb male_surname man measure month motion_verb naming_noun naming_verb negation
  negative_pronoun neuter_name no_lone_dative no_lone_instrumental number_word occupation paucal plural_name
  possessive_pronoun prepositional question_word reflexive relative_pronoun substance total_pronoun unlikely
  usually_perfective vague_number
functions: >-
  sentence noun_phrase adjective_phrase verb_phrase function_word punctuation_mark adverb_phrase
states: >-
  no dependents sentence.right.before_root sentence.right.after_root noun_phrase.left.group
  noun_phrase.left.after_preposition noun_phrase.left.clause noun_phrase.right.head
  noun_phrase.right.attributes noun_phrase.shallow.noun noun_phrase.shallow.adjective
  noun_phrase.shallow.modified noun_phrase.shallow.preposition adjective_phrase.left.group
  adjective_phrase.right.head adjective_phrase.right.complements adjective_phrase.shallow.adjective
  adjective_phrase.shallow.adverb verb_phrase.left.clause verb_phrase.left.after_coordinator
  verb_phrase.right.head verb_phrase.right.clause verb_phrase.shallow.verb verb_phrase.shallow.adverb
  function_word.left.word function_word.right.head function_word.right.word adverb_phrase.left.clause
  adverb_phrase.right.head adverb_phrase.right.clause
slips: >-
  agreement government valence category
