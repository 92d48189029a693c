# Verbs, adverbs, and the ways in which clauses join.
version: 1

links:
  adverb: {in: adverbs, table: adv, ud: advmod, dependent: ADV, call: adverb_phrase, role: close}
  floating_quantity:
    {like: adverb, head: verbal, dependent: ADV|NUM vague_number|=больше|=меньше, sets: quantity, weight: -0.5}
  particle: {in: adverbs, table: pt, ud: advmod, dependent: PART -=это, call: adverb_phrase, role: close}
  # как это, кто это там
  pointing_particle: {like: particle, head: -NOUN|PROPN, dependent: PART =это, call: adverb_phrase}
  adverbial_phrase: {in: adverbs, table: adv, ud: advmod, with: phrase}
  # только что, сколько ни проси, он за
  adverbial_word:
    {in: adverbs, table: adv, ud: advmod, dependent: [CCONJ|SCONJ, ADJ|DET -declined, NUM -gen|dat|ins|loc,
     ADP =за|=против],
     weight: -2}

  copula:
    {in: clause, table: auxs, ud: [cop, aux:pass, aux], head: -finite|imperative, dependent: AUX -plain,
     call: verb_phrase, with: -subject, agree: predicate, sets: has_copula, role: copula, ordinary: yes}
  # пошёл было
  abandoned: {like: copula, head: finite|imperative, dependent: AUX neu pst, agree: [], ordinary: no}
  conditional: {in: adverbs, table: by, ud: aux, dependent: AUX plain, role: close}
  link_word: {in: clause, table: pt, ud: expl, dependent: [PART, PRON nom|acc], sets: points}
  pointing_word: {like: link_word, head: verbal, dependent: PART, sets: []}
  subordinator: {in: clause, table: conj, ud: mark, dependent: SCONJ, call: function_word, sets: subordinator}
  compound_subordinator: {like: subordinator, dependent: [], with: phrase}
  adverb_as_subordinator:
    {like: subordinator, dependent: ADV|PART|CCONJ conjunction|question_word|pronominal|=поэтому|unknown, weight: -1}

  gerund: {in: clause, table: ger, ud: advcl, dependent: gerund, call: verb_phrase}
  adverbial_clause: {in: clause, table: sent, ud: advcl, dependent: content -gerund|infinitive,
                     with: subordinator -that_clause}
  # так устал, что заснул
  consequence: {like: adverbial_clause, dependent: content -gerund, with: that_clause, sets: consequence}
  purpose_clause: {like: adverbial_clause, head: -infinitive, dependent: infinitive}
  purpose_of_infinitive: {like: purpose_clause, head: infinitive, side: right}
  # Before a lone infinitive, another is far more often its conjunct.
  purpose_before_infinitive: {like: purpose_clause, head: infinitive, side: left, weight: -6}
  bare_adverbial_clause: {like: adverbial_clause, dependent: content -gerund|infinitive, with: -subordinator,
                          parted: yes, weight: -0.5}
  unparted_clause: {like: bare_adverbial_clause, dependent: content -declined|gerund|infinitive, parted: no}
  bare_purpose: {like: purpose_clause, with: -subordinator, parted: yes, weight: -0.5}
  # она сама пришла, сижу усталый
  secondary_predicate:
    {in: clause, table: pred, ud: [acl, obl], head: verbal|short, dependent: [attributive|DET|NUM nom,
     short|short_participle],
     agree: number_gender, weight: -0.5}
  # ему самому решать, нашли его больного
  oblique_predicate:
    {like: secondary_predicate, ud: acl, dependent: attributive|DET|NUM dat|acc|ins, agree: [], weight: -1.5}
  detached_predicate: {like: secondary_predicate, ud: acl, dependent: content, agree: [], parted: yes, weight: -1.5}
  # Direct speech, parentheses, and clauses set side by side.
  parataxis: {in: clause, table: para, ud: parataxis, dependent: -PUNCT|INTJ|PART, with: -that_clause, parted: yes}
  # Informal writing leaves the comma out, but a noun or an infinitive alone is then no clause.
  run_on: {like: parataxis, dependent: [-PUNCT|INTJ|PART|declined|infinitive, name_like -native], parted: no}
  run_on_clause:
    {like: run_on, dependent: declined|infinitive,
     with: subject|subordinator|preposition|phrase|question|in_quotes -that_clause}
  run_on_noun: {like: run_on, dependent: nominal nom, sets: points, weight: -2}
  run_on_nouns: {like: run_on_noun, head: nominal nom, sets: []}
  exclamation: {like: parataxis, dependent: INTJ|PART, parted: either, role: aside}
  list_item: {in: clause, table: para, ud: list, side: right, dependent: content, parted: yes}
  close_list_item: {like: list_item, head: -verbal, dependent: content name_like, parted: no}
  topic: {in: clause, table: para, ud: dislocated, head: -acc|dat, dependent: content, parted: yes}
  # What is left of a clause whose verb is gapped.
  remnant: {in: clause, table: gap, ud: orphan, head: -finite|imperative, dependent: content -nom, weight: -0.5}
  nominative_remnant: {like: remnant, head: -finite|imperative|acc|dat, dependent: content nom}
  vocative: {in: clause, table: np, ud: vocative, dependent: [nominal nom, caseless], parted: yes, role: address}
  # A bare first name that a comma sets off from a predicate is an address, sooner than a second predicate.
  vocative_by_name:
    {like: vocative, head: finite|short, dependent: PROPN given_name nom sg, with: -coordinator|subject|preposition,
     weight: 2}
  # With no comma, only an imperative shows that someone is addressed.
  bare_vocative: {like: vocative, head: imperative, dependent: NOUN|PROPN nom animate, parted: no, weight: -2}
  # Or a user name does, or another word that is the subject.
  mention: {like: vocative, dependent: mixed|foreign nom|caseless, parted: no}
  vocative_beside_subject: {like: bare_vocative, head: [], dependent: NOUN|PROPN nom, sets: points, weight: -2}
  vocative_of_state: {like: bare_vocative, head: ADV|INTJ|PART}
  interjection: {in: clause, table: intj, ud: discourse, dependent: [-PUNCT|declined|verbal, PRON nom|dat], role: aside}
  parted_interjection: {like: interjection, dependent: declined|verbal, parted: yes}
  # Pieces of a word that is typed apart, and words of other languages.
  unclassified: {in: clause, table: misc, ud: dep, dependent: [-PUNCT|declined|verbal, =то|unknown|letter], weight: -1}

  conjunct:
    {in: conjuncts, table: homo, ud: conj, dependent: -PUNCT|finite, agree: case, sets: conjunct, role: conjunct}
  conjunct_clause: {like: conjunct, dependent: finite, with: subject -that_clause}
  joined_that_clause: {like: conjunct_clause, with: subject that_clause coordinator}
  # With no conjunction, a clause with что goes on another subordinate one: знал, что ты ждёшь, что я нужен.
  second_that_clause: {like: conjunct_clause, with: subject that_clause -coordinator, sets: [conjunct, echoed]}
  # A verb with no subject of its own shares that of the first: она пришла и села.
  conjunct_predicate: {like: conjunct, dependent: finite, with: -subject, agree: predicate, ordinary: yes}
  # Or it needs none: он пришёл, и его накормили; стало светло.
  subjectless_conjunct:
    {like: conjunct_predicate, dependent: finite neu|pl|fst|sec|trd, agree: [], weight: -0.5, ordinary: no}
  parted_predicate: {like: subjectless_conjunct, dependent: finite, parted: yes, weight: -1}
  # A preposition, a numeral or a clause of its own accounts for a conjunct's case.
  unlike_conjunct:
    {like: conjunct, with: preposition|quantity|subject|in_quotes|has_copula|subordinator, agree: [], weight: -1}
  parted_conjunct: {like: unlike_conjunct, with: [], parted: yes}
  conjunct_of_quantity: {like: unlike_conjunct, with: [], head: nominal gen, sets: [conjunct, counted]}
  conjunct_of_state: {like: unlike_conjunct, with: [], head: [attributive, name_like]}
  conjunct_of_circumstance: {like: unlike_conjunct, with: [], dependent: [name_like -finite, ins, gen]}
  # A run of hashtags is one flat list, however far from its head the network loses sight of that.
  next_hashtag: {table: homo, ud: conj, role: conjunct, weight: 10}
  coordinator:
    {in: coordinators, table: conj, ud: cc, dependent: CCONJ, call: function_word, sets: coordinator, role: coordinator}
  compound_coordinator: {like: coordinator, dependent: [], with: phrase}
  opening_coordinator: {like: coordinator, dependent: =как, sets: opens_pair, weight: 4}
  closing_coordinator: {like: coordinator, dependent: =так, with: phrase, sets: closes_pair}
  paired_conjunct: {like: conjunct, dependent: -PUNCT, with: closes_pair, sets: [conjunct, paired]}
  word_as_coordinator: {like: coordinator, dependent: [PART|SCONJ|SYM, ADV conjunction|particle|unknown], weight: -1}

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
            negated_object, object, comma, quantity, coordinator]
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
