# What the network is shown in place of a user's phrase: its first word, and each later one. Model-labelled.
version: 1

stand_ins:
  ADP: в течение
  ADV: всё же
  SCONJ: так как
  PART: вряд ли
