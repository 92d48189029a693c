# Verbs, adverbs, and the ways in which clauses join.
version: 1

links:
  adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADV, role: close}
  particle: {in: adverbs, table: pt, ud: advmod, dependent: PART, role: close}
  adverbial_phrase: {in: adverbs, table: adv, ud: advmod, with: phrase}
  loose_adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADJ|CCONJ|SCONJ|DET|ADP|NUM, weight: -2}

  copula: {in: clause, table: auxs, ud: [cop, aux:pass, aux], dependent: AUX -plain, role: close}
  conditional: {in: adverbs, table: by, ud: aux, dependent: AUX plain, role: close}
  link_word: {in: clause, table: pt, ud: expl, dependent: PART|PRON}
  subordinator: {in: clause, table: conj, ud: mark, dependent: SCONJ, sets: subordinator}
  compound_subordinator: {like: subordinator, dependent: [], with: phrase}
  loose_subordinator: {like: subordinator, dependent: ADV|PART|CCONJ|ADP, weight: -1}

  gerund: {in: clause, table: ger, ud: advcl, dependent: gerund}
  adverbial_clause: {in: clause, table: sent, ud: advcl, dependent: content -gerund, with: subordinator}
  bare_adverbial_clause: {like: adverbial_clause, with: -subordinator, weight: -0.5}
  secondary_predicate: {in: clause, table: pred, ud: acl, head: verbal, dependent: content, weight: -0.5}
  # Direct speech, parentheses, and clauses set side by side.
  parataxis: {in: clause, table: para, ud: parataxis, dependent: -PUNCT}
  list_item: {in: clause, table: para, ud: list, side: right, dependent: content}
  topic: {in: clause, table: para, ud: dislocated, dependent: content}
  # What is left of a clause whose verb is gapped.
  remnant: {in: clause, table: gap, ud: orphan, dependent: content}
  vocative: {in: clause, table: np, ud: vocative, dependent: nominal, role: address}
  interjection: {in: clause, table: intj, ud: discourse, dependent: -PUNCT, role: aside}
  unclassified: {in: clause, table: misc, ud: dep, dependent: -PUNCT, weight: -1}

  conjunct: {in: conjuncts, table: homo, ud: conj, dependent: -PUNCT, agree: case, sets: conjunct, role: conjunct}
  unlike_conjunct: {like: conjunct, agree: [], weight: -1}
  coordinator: {in: coordinators, table: conj, ud: cc, dependent: CCONJ, role: coordinator}
  compound_coordinator: {like: coordinator, dependent: [], with: phrase}
  loose_coordinator: {like: coordinator, dependent: PART|ADV|SCONJ|SYM, weight: -1}

  listed_phrase: {table: part, ud: fixed, sets: phrase, role: close}
  fixed_word: {in: fixed, table: part, ud: fixed, dependent: -PUNCT, sets: phrase, role: close, weight: -0.5}
  punctuation: {in: marks, table: punct, ud: punct, dependent: PUNCT, role: punctuation}

functions:
  verb_phrase:
    doc: A verb in any form, or a predicative, with its arguments in any order.
    head: VERB|AUX
    scope: [preposition, phrase, conjunct, subordinator, subject, negation, question, body_part, possessor,
            negated_object]
    left:
      clause:
        - {link: [clause, adverbs, marks]}
        - {link: coordinators, goto: after_coordinator}
        # A participle may stand for a noun.
        - {link: [prepositions, modifiers]}
        - return
      after_coordinator:
        - {link: [coordinators, marks, parataxis, interjection, vocative, particle]}
        - {link: [clause, adverbs], weight: -1}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: clause}
      clause:
        - {link: [clause, adverbs, conjuncts, marks]}
        - {link: [attributes, names, coordinators], weight: -1}
        - return
    examples:
      - Отец/2/subj купил/0/fin сыну/2/dat велосипед/2/acc
      - Мы/3/subj решили/3/auxs остаться/0/fin дома/3/adv
      - Врач/2/subj запретил/4/auxd ему/4/subj курить/0/fin
      - Она/3/subj не/3/pt купила/0/fin хлеба/3/acc
      - Я/2/subj знаю/0/fin ,/6/punct что/6/conj ты/6/subj устал/2/sent
      - Дети/2/subj пели/0/fin ,/2/conj плясали/2/homo и/4/conj смеялись/4/homo
      - Мать/2/subj вытерла/0/fin дочке/2/dat лицо/2/acc

  function_word:
    doc: A preposition or a conjunction takes little but the rest of its fixed expression.
    head: ADP|CCONJ|SCONJ
    scope: [phrase]
    left:
      word:
        - {link: [adverbs, coordinators, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: word}
      word:
        - {link: [adverbs, conjuncts, marks]}
        - return
    examples:
      - Мы/2/subj ждали/0/fin в/5/prep течение/3/part часа/2/prepnp

  punctuation_mark:
    doc: Punctuation has no dependents.
    head: PUNCT
    examples:
      - Идёт/0/fin снег/1/subj ./0/misc

  adverb_phrase:
    doc: Any other word. An adverb or a particle may be the predicate of a verbless clause.
    scope: [preposition, phrase, conjunct, subordinator, subject, question]
    left:
      clause:
        - {link: [adverbs, clause, coordinators, marks]}
        - {link: [prepositions, modifiers, attributes], weight: -0.5}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: clause}
      clause:
        - {link: [adverbs, clause, conjuncts, marks]}
        - {link: [attributes, names, modifiers], weight: -0.5}
        - return
    examples:
      - Он/2/subj говорит/0/fin слишком/4/adv тихо/2/adv
