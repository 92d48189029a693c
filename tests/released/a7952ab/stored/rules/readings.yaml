version: 1
dictionary:
  own_name: {if: noun =кузнец capital, as: PROPN, lemma: nomn sing, where: mid_sentence, weight: -1}
preferred: [VERB imperfective prs]
facts:
  own_fact: NOUN animate
