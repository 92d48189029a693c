# What CoNLL-U prints beside the features of a reading.
version: 1

# The first word of a fixed expression gets `ExtPos`, the part of speech of the whole. It follows from the
# expression's relation, for a first word that Universal Dependencies allows to have it in Russian.
external:
  advmod: {as: ADV, for: [ADJ, ADP, ADV, CCONJ, DET, INTJ, NOUN, NUM, PART, PRON, SCONJ, SYM, VERB]}
  case: {as: ADP, for: [ADP, ADV, CCONJ, DET, PRON, SCONJ, VERB, X]}
  cc: {as: CCONJ, for: [ADJ, ADP, ADV, CCONJ, PART, PRON, SCONJ, VERB]}
  mark: {as: SCONJ, for: [ADP, ADV, CCONJ, PART, PRON, SCONJ]}
  det: {as: DET, for: [ADJ, DET, PART, PRON]}
  nummod: {as: NUM, for: [ADJ, NUM]}
