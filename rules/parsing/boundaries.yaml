# Where a sentence may end with no stop. Conditions are on the readings of a first parse. See docs/segmenter.md.
version: 1

unmarked:
  # The word before the boundary.
  after: [native -capital -dotted -ADP|CCONJ|SCONJ, digits|mixed|foreign|sign, =)]
  # A word after it that has no other reason for its capital, so that both ways are parsed and weighed.
  likely: [capital native -NOUN|PROPN|ADJ|X -=вы|=ваш, mention]
  # One that may have. It is tried only if nothing but `loose` links cross the boundary.
  possible: [capital native -PROPN, mention]
  # A lone capital before one of these is a label.
  after_label: ADP|CCONJ|PUNCT|VERB

# Links that hold two sentences together as well as the parts of one.
loose: [root, parataxis, list, punct, conj]
