# From Universal Dependencies to the markup of SynTagRus. Model-labelled.
# Beside a word's properties, a condition may ask for its relation (`@obj`), a dependent's (`has_obj`),
# `before_head` and `fills_slot`.
version: 1

conditions:
  # A function word that becomes a head. `бы` does not.
  auxiliary: ["@cop|@aux|@aux:pass AUX -plain"]
  # What belongs to the whole clause, and so to its auxiliary or copula.
  of_clause:
    - "@nsubj|@nsubj:pass|@csubj|@advcl|@parataxis|@expl|@discourse|@vocative|@dislocated|@aux|@list"
    - "@conj finite|imperative|has_nsubj|has_nsubj:pass|has_cop|has_aux|has_aux:pass"
  # What belongs to an auxiliary or a preposition that stands between it and its head.
  mobile: ["@advmod|@obl"]
  # What takes the first place among the complements of a transitive verb.
  first_complement: ["@obj|@ccomp", "@xcomp infinitive"]
  transitive: VERB transitive -passive -reflexive

  # A gapped clause follows a verb, and has none of its own.
  prototype: VERB finite|imperative
  verbless: ["@conj|@parataxis|@advcl -verbal -has_cop -has_aux -has_aux:pass"]
  # Without an `orphan`, a gap shows in a subject and a word that is parallel to a dependent of the verb.
  contrasted: ["@conj has_nsubj NOUN|PROPN|PRON|ADV"]
  # Or the subject heads the clause, and the parallel word was taken for its attribute.
  lone_subject: ["@conj has_cc NOUN|PROPN|PRON nom -has_nsubj"]
  no_contrast: ["@cc -=а|=но", "@nsubj =это|=то"]
  parallel: ["@obj|@iobj|@obl|@advmod|@xcomp"]

labels:
  # FEAT has the first part of speech that fits, and then every feature that does.
  parts_of_speech:
    NID: [X, SYM, PROPN|NOUN foreign]
    A: [DET|ADJ]
    S: NOUN|PROPN|PRON
    NUM: NUM
    V: verbal
    ADV: ADV|VERB
    PR: ADP
    CONJ: CCONJ|SCONJ
    INTJ: INTJ
    PART: PART|AUX
  features:
    СОВ: verbal perfective
    НЕСОВ: verbal imperfective -perfective
    СТРАД: verbal passive
    ИЗЪЯВ: finite
    ПОВ: imperative
    ИНФ: infinitive
    ПРИЧ: participle|short_participle
    ДЕЕПР: gerund
    ПРОШ: verbal pst
    НАСТ: finite prs =быть
    НЕПРОШ: [verbal fut, verbal prs -=быть]
    КР: short|short_participle
    СРАВ: comparative
    ПРЕВ: superlative
    ЕД: sg -NUM -foreign
    МН: pl -NUM -foreign
    МУЖ: msc -foreign
    ЖЕН: fem -foreign
    СРЕД: neu -foreign
    ИМ: nom -ADP -foreign
    РОД: gen -ADP -foreign
    ДАТ: dat -ADP -foreign
    ВИН: acc -ADP -foreign
    ТВОР: ins -ADP -foreign
    ПР: loc -ADP -foreign
    ОД: [animate, PRON fst|sec|trd|=кто|=никто|=себя -inanimate]
    НЕОД: inanimate -animate
    1-Л: verbal fst
    2-Л: [verbal sec, imperative -fst]
    3-Л: verbal trd

choices:
  # Paired conjunctions: the second part, and the first as its `head`.
  pairs:
    - {if: =так has_fixed, head: =как, as: cc}
    - {if: =но|=а, head: =не has_fixed, as: cc}

  # The link from a function word, the `head` here, to what it leads.
  governed:
    - {head: "@cc", as: соч-союзн}
    - {head: "@case|@mark =как|=чем|=словно|=нежели", if: -verbal, as: сравн-союзн}
    - {head: "@case", as: предл}
    - {head: "@mark", if: infinitive -has_aux, as: инф-союзн}
    - {head: "@mark", as: подч-союзн}
    - {if: short_participle, as: пасс-анал}
    - {head: "@aux", if: infinitive, as: аналит}
    - {as: присвяз}

  # The link of a phrase to its head. Complements get their numbers afterwards.
  links:
    - {if: "@nsubj|@nsubj:pass|@csubj", as: предик}
    - if: ["@xcomp -verbal", "@obl ins -has_case"]
      head:
        - =быть|=стать|=становиться|=являться|=казаться|=считаться
        - =оказаться|=оказываться|=остаться|=оставаться
      as: присвяз
    - {if: "@obl|@iobj ins -has_case", head: passive, as: агент}
    - {if: "@obl gen -has_case", head: comparative, as: сравнит}
    - {if: ["@obj|@iobj|@ccomp|@xcomp", "@obl|@nmod fills_slot", "@acl infinitive -has_mark"], as: компл}
    - {if: "@conj has_nsubj|has_nsubj:pass|has_csubj", as: сент-соч}
    - {if: "@conj|@list", as: сочин}
    - {if: ["@amod|@det", "@acl attributive -has_mark -has_nsubj"], as: опред}
    - {if: "@acl:relcl", as: релят}
    - {if: "@acl has_mark", as: эксплет}
    - {if: "@compound|@flat|@nummod NUM|number_word", head: NUM, as: колич-вспом}
    - {if: "@nummod|@nummod:gov digits|roman -before_head", as: нум-аппоз}
    - {if: "@nummod|@nummod:gov -before_head", as: аппрокс-колич}
    - {if: "@nummod|@nummod:gov", as: количест}
    - {if: ["@nmod|@acl", "@flat NOUN gen"], as: атриб}
    - {if: "@appos|@flat|@flat:name|@flat:foreign", as: аппоз}
    - {if: "@compound", as: композ}
    - {if: "@advmod|@discourse PART", as: огранич}
    - {if: "@advmod", head: -VERB|AUX|short -has_nsubj -has_cop -@root, as: огранич}
    - {if: "@advmod|@obl|@advcl", as: обст}
    - {if: "@aux|@aux:pass|@cop", as: аналит}
    - {if: "@parataxis|@discourse|@vocative", as: вводн}
    - {if: "@cc|@mark", as: соотнос}
    - {if: "@dislocated", as: пролепт}
    - {if: "@orphan", as: эллипт}
    - {if: "@fixed|@expl|@case", as: вспом}
    - {as: примыкат}

  # What a remnant is to the restored verb, when nothing beside the written verb is parallel to it.
  remnants:
    - {if: has_case, as: obl}
    - {if: nom, as: nsubj}
    - {if: acc, as: obj}
    - {if: dat, as: iobj}
    - {if: ADV|PART, as: advmod}
    - {as: obl}
