# The shallow automaton. It starts at a head and reads single words leftwards, with no stack.
# A word is linked to the head, or `to` the word that was read just before it.
# `return` offers the group to the pushdown automaton, in that state of the head's function.
version: 1

shallow:
  noun_phrase:
    noun:
      - {link: [attribute, participle, counted_attribute], goto: adjective}
      - {link: [determiner, numeral, governing_numeral, large_numeral, small_numeral], goto: modified}
      - {link: [preposition, preposition_of_quantity, preposition_of_count], goto: preposition}
    adjective:
      - {link: [adverb, particle], to: previous}
      - {goto: modified}
    modified:
      - {goto: noun}
      - return: group
    preposition:
      - return: after_preposition

  adjective_phrase:
    adjective:
      - {link: [adverb, particle], goto: adverb}
    adverb:
      - {link: [adverb, particle]}
      - {link: [adverb, particle], to: previous}
      - return: group

  verb_phrase:
    verb:
      - {link: [adverb, particle], goto: adverb}
    adverb:
      - {link: [adverb, particle]}
      - {link: [adverb, particle], to: previous}
      - return: clause
