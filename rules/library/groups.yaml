# The groups that the library and `--format jsonl` report as spans.
version: 1

# A word heads a group if it meets `head`, hangs by one of `as` and none of `not_as`, and has a dependent by one of `needs`.
# The span reaches from it over the dependents that it `takes`, each with its whole phrase.
# `scheme` says whose relations these are, and `kind` names the group where the rule's own name does not.
groups:
  noun:
    scheme: ud
    head: NOUN|PROPN|PRON
    not_as: [det, amod, fixed, flat, flat:name, flat:foreign, compound, expl, case, mark, advmod]
    takes: [amod, det, nummod, nummod:gov, compound, nmod, appos, flat, flat:name, flat:foreign, fixed, acl,
            acl:relcl]
  substantivised:
    kind: noun
    scheme: ud
    head: [ADJ|DET -short|comparative, VERB participle]
    as: [nsubj, nsubj:pass, obj, iobj, obl, nmod, vocative]
    takes: [amod, det, nummod, nummod:gov, nmod, appos, acl, acl:relcl, advmod, obj, iobj, obl]
  amount:
    kind: noun
    scheme: ud
    head: SYM
    needs: [nummod, nummod:gov]
    takes: [amod, det, nummod, nummod:gov, compound, nmod]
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
