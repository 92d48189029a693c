# Names that the other files use, and what hangs on *Top*.
version: 1

conditions:
  declined: nom|gen|dat|acc|ins|loc
  caseless: X|SYM
  attributive: [ADJ plain, VERB participle]
  # Any adjective or participle may stand for a noun.
  undeclined: left_undeclined  # a word that has cases, read as if it had none
  nominal: NOUN|PROPN|PRON|DET|NUM|caseless|attributive -undeclined
  bare: nominal -after_preposition  # it may stand with no preposition, as его may and него may not
  stark_name: PROPN -inflected  # its form shows no case
  substantive: NOUN|PROPN|PRON -undeclined
  adjectival: ADJ|DET|adjective|verb_participle
  name_like: PROPN|X|SYM|capital|digits|roman|mixed|foreign|letter|abbreviation|unknown
  occupation_noun: NOUN animate msc sg occupation -man
  personal_pronoun: PRON fst|sec|trd|=себя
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
  negation: {from: negation, everywhere: yes}
  question: {from: [question_word -SCONJ, question_word -=что|=как|=когда]}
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
  complement: {everywhere: yes}  # it has a prepositional or an instrumental group
  possessor: {needs: body_part}
  negated_object: {needs: negation}
  # A genitive object of an infinitive waits for a negation on one of the modals above it.
  bare_infinitive: {from: infinitive, rises: []}
  awaits_negation: {needs: [negation, bare_infinitive], rises: [xcomp, csubj]}
  relative_word:
    doc: The word may lie deep in its clause, as in город, на улицах которого он вырос.
    from: relative_pronoun
    rises: [nsubj, csubj, obj, iobj, obl, nmod, xcomp, det, amod, nummod]
    agrees: yes
  inner_question:
    {from: question_word -SCONJ, rises: [nsubj, csubj, obj, iobj, obl, nmod, xcomp, det, amod, nummod, advmod, cop]}
  that_clause: {from: SCONJ|ADV|PART =что, everywhere: yes}
  echoed: {needs: [that_clause, subordinator, question, inner_question, relative_word], everywhere: yes}
  degree_word: {from: degree_word, rises: [nsubj, obj, iobj, obl, nmod, xcomp, det, amod, nummod, advmod, cc]}
  consequence: {needs: degree_word, everywhere: yes}
  in_quotes: {from: '="', everywhere: yes}
  has_name: {everywhere: yes}
  needs_name: {needs: [has_name, in_quotes], everywhere: yes}
  placed: {needs: preposition, everywhere: yes}
  points: {needs: subject, everywhere: yes}
  has_copula: {everywhere: yes}
  needs_copula: {needs: has_copula, everywhere: yes}
  company: {from: ADP =с|=со, everywhere: yes}
  has_company: {everywhere: yes}
  long_numeral: {everywhere: yes}
  direct_quantity: {everywhere: yes}  # its numeral is a nominative or an accusative
  counted: {needs: quantity, everywhere: yes}
  plurality: {needs: [quantity, conjunct, has_company], everywhere: yes}  # a singular head stands for several
  completed: {needs: [ins, inf, chto], everywhere: yes}
  affected: {needs: [object, chto, wh, inf], everywhere: yes}

concord:
  predicates: [finite|short|short_participle, attributive nom|ins -neu]
  third_person: nominal
  parting: PUNCT
  naming: capital|foreign|="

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
units: {phrase: listed_phrase, name: initials, numeral: compound_numeral, list: next_hashtag}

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
