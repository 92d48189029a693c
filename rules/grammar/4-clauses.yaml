# Verbs, adverbs, and the ways in which clauses join.
version: 1

links:
  adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADV, call: adverb_phrase, role: close}
  particle: {in: adverbs, table: pt, ud: advmod, dependent: PART, call: adverb_phrase, role: close}
  adverbial_phrase: {in: adverbs, table: adv, ud: advmod, with: phrase}
  loose_adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADJ|CCONJ|SCONJ|DET|ADP|NUM, weight: -2}

  copula: {in: clause, table: auxs, ud: [cop, aux:pass, aux], dependent: AUX -plain, call: verb_phrase,
           with: -subject, role: copula}
  conditional: {in: adverbs, table: by, ud: aux, dependent: AUX plain, role: close}
  link_word: {in: clause, table: pt, ud: expl, dependent: PART|PRON}
  subordinator: {in: clause, table: conj, ud: mark, dependent: SCONJ, call: function_word, sets: subordinator}
  compound_subordinator: {like: subordinator, dependent: [], with: phrase}
  loose_subordinator: {like: subordinator, dependent: ADV|PART|CCONJ|ADP, weight: -1}

  gerund: {in: clause, table: ger, ud: advcl, dependent: gerund, call: verb_phrase}
  adverbial_clause: {in: clause, table: sent, ud: advcl, dependent: content -gerund|infinitive, with: subordinator}
  purpose_clause: {like: adverbial_clause, head: -infinitive, dependent: infinitive}
  purpose_of_infinitive: {like: purpose_clause, head: infinitive, side: right}
  # Before a lone infinitive, another is far more often its conjunct.
  purpose_before_infinitive: {like: purpose_clause, head: infinitive, side: left, weight: -6}
  bare_adverbial_clause: {like: adverbial_clause, dependent: content -gerund|infinitive, with: -subordinator,
                          weight: -0.5}
  bare_purpose: {like: purpose_clause, with: -subordinator, weight: -0.5}
  secondary_predicate: {in: clause, table: pred, ud: acl, head: verbal, dependent: content, weight: -0.5}
  # Direct speech, parentheses, and clauses set side by side.
  parataxis: {in: clause, table: para, ud: parataxis, dependent: -PUNCT|INTJ|PART}
  exclamation: {like: parataxis, dependent: INTJ|PART, role: aside}
  list_item: {in: clause, table: para, ud: list, side: right, dependent: content}
  topic: {in: clause, table: para, ud: dislocated, head: -acc|dat, dependent: content}
  # What is left of a clause whose verb is gapped.
  remnant: {in: clause, table: gap, ud: orphan, head: -finite|imperative, dependent: content -nom, weight: -0.5}
  nominative_remnant: {like: remnant, head: -finite|imperative|acc|dat, dependent: content nom}
  vocative: {in: clause, table: np, ud: vocative, dependent: nominal, role: address}
  interjection: {in: clause, table: intj, ud: discourse, dependent: -PUNCT, role: aside}
  unclassified: {in: clause, table: misc, ud: dep, dependent: -PUNCT, weight: -1}

  conjunct: {in: conjuncts, table: homo, ud: conj, dependent: -PUNCT, agree: case, sets: conjunct, role: conjunct}
  unlike_conjunct: {like: conjunct, agree: [], weight: -1}
  coordinator: {in: coordinators, table: conj, ud: cc, dependent: CCONJ, call: function_word, role: coordinator}
  compound_coordinator: {like: coordinator, dependent: [], with: phrase}
  opening_coordinator: {like: coordinator, dependent: =как, sets: opens_pair, weight: 4}
  closing_coordinator: {like: coordinator, dependent: =так, with: phrase, sets: closes_pair}
  paired_conjunct: {like: conjunct, with: closes_pair, sets: [conjunct, paired]}
  loose_coordinator: {like: coordinator, dependent: PART|ADV|SCONJ|SYM, weight: -1}

  # With its verb gapped, a clause is headed by its subject: он взял вилку, а она ложку. The network has
  # seen few of these and takes the object for the head, so these links are `swapped`: scored with the two
  # words exchanged.
  gapped_object:
    {in: clause, table: gap, ud: orphan, swapped: nsubj, side: right, head: NOUN|PROPN|PRON nom,
     dependent: NOUN|PROPN|PRON acc|dat, sets: gapped}
  gapped_thing:
    {like: gapped_object, head: [NOUN|PROPN nom animate, PRON nom fst|sec|trd], dependent: NOUN nom inanimate,
     with: -preposition, sets: [gapped, gapped_thing]}
  gapped_clause:
    {in: conjuncts, table: homo, ud: conj, swapped: conj, head: VERB finite, with: gapped -gapped_thing,
     sets: conjunct, role: conjunct, weight: 3}
  gapped_transitive: {like: gapped_clause, head_with: object, with: gapped_thing coordinator, weight: 2}
  gapped_coordinator: {like: coordinator, swapped: cc, sets: [opens_gap, coordinator]}
  gapped_mark: {like: punctuation, swapped: punct, sets: opens_gap}

  listed_phrase: {table: part, ud: fixed, sets: phrase, role: close}
  fixed_word: {in: fixed, table: part, ud: fixed, dependent: -PUNCT, with: -preposition, sets: phrase,
               role: close, weight: -0.5}
  punctuation: {in: marks, table: punct, ud: punct, dependent: PUNCT, call: punctuation_mark, role: punctuation}

functions:
  verb_phrase:
    doc: A verb in any form, or a predicative, with its arguments in any order.
    head: VERB|AUX
    scope: [preposition, phrase, conjunct, subordinator, subject, negation, question, body_part, possessor,
            negated_object, object, comma]
    left:
      clause:
        - {link: [clause, adverbs, marks]}
        - {link: coordinators, goto: after_coordinator}
        # A participle may stand for a noun.
        - {link: [prepositions, modifiers]}
        - return
      after_coordinator:
        - {link: [coordinators, marks, parataxis, exclamation, interjection, vocative, particle]}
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
    scope: [preposition, phrase, conjunct, subordinator, subject, question, object]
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
