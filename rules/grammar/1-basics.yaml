# Names that the other files use, and what hangs on *Top*.
version: 1

conditions:
  declined: nom|gen|dat|acc|ins|loc
  caseless: X|SYM
  attributive: [ADJ plain, VERB participle]
  # Any adjective or participle may stand for a noun.
  nominal: NOUN|PROPN|PRON|DET|NUM|caseless|attributive
  verbal: VERB|AUX -plain
  content: -PUNCT|ADP|CCONJ|SCONJ

# What a phrase tells its caller, beside the valence slots that it has filled.
marks:
  preposition: {}
  phrase: {}  # the first word of a fixed expression
  quantity: {}  # a numeral governs it, so its own case says nothing of its role
  conjunct: {}  # it heads a coordination
  subordinator: {}
  subject: {once: yes}
  object: {once: yes}
  negation: {from: negation}
  question: {from: question_word -SCONJ}
  body_part: {from: body_part}
  gapped: {once: yes}
  gapped_thing: {}  # its object is spelled like a nominative
  opens_gap: {needs: gapped}
  coordinator: {}
  comma: {from: "=,"}
  # A paired conjunction: its first half needs a conjunct that has the second.
  opens_pair: {needs: paired}
  closes_pair: {}
  paired: {}
  source: {from: ADP =из}
  complement: {}  # it has a prepositional or an instrumental group
  possessor: {needs: body_part}
  negated_object: {needs: negation}

links:
  root:
    ud: root
    doc: The head of the main fragment.
  split:
    ud: split
    dependent: -PUNCT
    doc: The head of any other fragment. It pays the split cost.
  loose_mark:
    ud: split
    dependent: PUNCT
    call: punctuation_mark
    share: 0.3
    doc: Punctuation between fragments pays a share of the split cost.

functions:
  sentence:
    doc: A row of fragments, of which one is the main one. The stack is empty between them.
    head: Top
    right:
      before_root:
        - {link: [split, loose_mark]}
        - {link: root, goto: after_root}
      after_root:
        - {link: [split, loose_mark]}
        - return

# The link that holds together each kind of unit that the segmenter offers.
units: {phrase: listed_phrase, name: initials, numeral: compound_numeral}

top:
  # The words whose links have frequencies, and to which a fragment may be joined.
  lexical: content -AUX|PART
  # CoNLL-U has one root, so a fragment is joined to a word by one of these. None of them fills a slot.
  joined_by: [parataxis, conj, appos, obl, nmod, advmod, advcl, acl, amod, det, nummod, case, cc, mark, cop,
              aux, vocative, discourse, list, orphan, punct, dep]

  # In the table, a fragment's head shows the first of these classes that fits.
  classes:
    misc: {if: PUNCT|SYM}
    conj: {if: CCONJ|SCONJ}
    fin: [{if: [finite|imperative, VERB plain]}, {has: auxs|auxd}]
    inf: {if: infinitive}
    krat: {if: short|short_participle|comparative}
    ger: {if: gerund}
    prepnp: {has: prep}
    np: {if: nominal}
    adv: {if: ADV}

  # Beside such a predicate the copula means "to be somewhere" or "to have", and heads the clause.
  existential:
    prepnp: {has: prep}
  # The groups of links that then stay with the noun.
  noun_group: [modifiers, prepositions, attributes, names]

  # A fragment of this kind joins the clause beside it, under this relation.
  neighbours:
    ger: {if: gerund}
    sent: {if: finite|infinitive|short|short_participle, has: conj}

  clauses: [fin, krat, inf]

  # The punctuation that ends a sentence.
  stops: =.|=!|=?|=...|=?!|=!..|=?..
  # The punctuation that parts conjuncts.
  dividers: =,|=;

  # Fragments of these classes are not alike, so a comma alone does not join them.
  unlike: [[np, prepnp], [inf]]
