# From Universal Dependencies to the hybrid tree. Model-labelled.
# Beside a word's properties, a condition may ask for its relation (`@obj`), a dependent's (`has_obj`),
# `before_head` and `fills_slot`.
version: 1

conditions:
  auxiliary: ["@cop|@aux|@aux:pass AUX -plain"]
  # What belongs to the whole clause, and so to its auxiliary or copula.
  of_clause: ["@nsubj|@nsubj:pass|@csubj|@advcl|@parataxis|@expl|@discourse|@vocative|@dislocated|@aux"]
  # What belongs to an auxiliary or a preposition that stands between it and its head.
  mobile: ["@advmod|@obl"]
  clause: [finite|imperative|has_nsubj|has_nsubj:pass|has_csubj|has_cop|has_aux|has_aux:pass, VERB plain]
  subordinate: ["@advcl|@ccomp|@csubj|@acl|@acl:relcl"]
  # A clause is a nested sentence when it is so linked, or when it is in quotes.
  side_by_side: ["@parataxis"]
  # The words that report the speech before them.
  reporting: ["@parataxis finite -before_head"]
  # A phrase that punctuation may set off.
  detachable: ["@acl|@advcl|@appos|@parataxis|@vocative|@discourse|@dislocated"]
  # Such conjuncts are plural together, whatever each is.
  summed: [NOUN|PROPN|PRON|X]

  comma: =,
  dash: =—
  # What may open an isolated phrase that follows its head. Only a comma or a dash closes one.
  introducer: ["=,|=—|=:|=;"]
  quote: ['="']
  opening_bracket: ["=(|=[|={"]
  closing_bracket: ["=)|=]|=}"]

labels:
  grammar_values:
    Noun: NOUN|PROPN
    Pron: PRON|DET
    Adj: ADJ
    Num: NUM
    Verb: verbal
    Adv: ADV|VERB
    Prep: ADP
    Conj: CCONJ|SCONJ
    Part: PART|AUX
    Intj: INTJ
    Other: SYM|X

choices:
  # Paired conjunctions: the second part, and the first as its `head`.
  pairs:
    - {if: =так has_fixed, head: =как, as: cc}
    - {if: =но|=а, head: =не has_fixed, as: cc}

  links:
    - {if: "@amod|@det|@appos|@flat:name", as: Agreement}
    - {if: ["@acl attributive", "@nummod"], as: Agreement}
    - {if: "@nsubj|@nsubj:pass|@obj|@iobj|@obl|@nmod|@xcomp|@nummod:gov", as: Control}
    - {if: "@fixed|@compound", as: Compound}
    - {if: "@advcl|@ccomp|@csubj|@acl|@acl:relcl|@parataxis|@vocative", as: Isolation}
    - {as: Contiguity}
