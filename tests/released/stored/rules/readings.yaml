version: 1
dictionary:
  adjective_as_noun: {if: adjective -pronominal, as: NOUN, lemma: "nomn sing femn? neut?", weight: -2}
tokens:
  indeclinable_name: {if: native capital -letter, as: PROPN any_case, weight: -3}
