# Which links a word sketch and the search for similar words count, by their relations in CoNLL-U.
version: 1

counted: [nsubj, nsubj:pass, obj, iobj, obl, obl:agent, xcomp, csubj, ccomp, advcl, advmod, nmod, amod, det, acl,
          acl:relcl, appos, nummod, nummod:gov, compound, flat, flat:name, conj]

# These are told apart by the dependent's preposition and case.
governed: [obl, nmod, iobj]

# These mean the same from either end.
mutual: [conj]

# Sharing a collocate of such a class says nothing about two words' meanings.
uninformative: [PRON, DET, AUX, PART, NUM, ADP, CCONJ, SCONJ, INTJ, SYM, X, PUNCT]

# Prepositions that differ in sound alone.
variants: {во: в, со: с, ко: к, об: о, обо: о, ото: от, изо: из, надо: над, подо: под, передо: перед, безо: без}
