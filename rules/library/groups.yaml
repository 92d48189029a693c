# The groups that the library and `--format jsonl` report as spans.
version: 1

# A word heads a group if it meets `head`, hangs by none of `not_as`, and has a dependent by one of `needs`.
# The span reaches from it over the dependents that it `takes`, each with its whole phrase.
# `scheme` says whose relations these are.
groups:
  noun:
    scheme: ud
    head: NOUN|PROPN|PRON
    not_as: [det, amod, fixed, flat, flat:name, flat:foreign, compound, expl, case, mark, advmod]
    takes: [amod, det, nummod, nummod:gov, compound, nmod, appos, flat, flat:name, flat:foreign, fixed, acl,
            acl:relcl]
  prepositional:
    scheme: table
    head: -PUNCT
    needs: [prep]
    takes: [prep, adj, card, part, gen, prepnp, ins, dat, attr, appos, name, rel, sent, inf]
  verb:
    scheme: table
    head: [VERB -participle, AUX -plain, ADJ short]
    not_as: [auxs, auxd, part, prep]
    takes: [auxs, auxd, by, pt, adv, part]
    # Its arguments stay outside, so the span ends where one of them stands.
    unbroken: yes

# Punctuation at the edge of a span is left out, unless it closes or opens a pair with a mark inside.
pairs: ["«»", "()", "[]", "{}", "„“", "“”", "‘’", '""', "''"]
