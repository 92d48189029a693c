# How a reading's properties are printed. Each entry is a printed value and the condition for it.
version: 1

# The table's attributes, in this order.
attributes:
  nn: NOUN|PROPN
  prn: PRON|DET
  adj: ADJ
  num: NUM
  vrb: VERB|AUX -plain
  prd: VERB plain
  adv: ADV
  prp: ADP
  cnj: CCONJ|SCONJ
  pt: [PART, AUX plain]
  intj: INTJ
  sym: SYM
  unk: X
  pnt: PUNCT
  sg: sg
  pl: pl
  fem: fem
  msc: msc
  neu: neu
  anm: NOUN|PROPN animate
  fin: finite|imperative
  inf: infinitive
  prt: participle|short_participle
  ger: gerund
  nom: nom
  gen: gen
  dat: dat
  acc: acc
  ins: ins
  loc: loc
  fst: fst
  sec: sec
  trd: [trd, NOUN|PROPN, PRON|DET|ADJ|NUM nom|gen|dat|acc|ins|loc -fst|sec]
  pst: VERB|AUX pst
  prs: VERB|AUX prs
  fut: VERB|AUX fut
  ind: finite
  imp: imperative
  act: VERB|AUX -plain -passive
  pass: VERB passive
  sht: short|short_participle
  cmp: comparative
  sup: superlative
  cap: PROPN capital

# Universal Dependencies features. Of those with one name, the first that holds is printed.
features:
  Abbr=Yes: [NOUN|PROPN|ADJ|ADV abbreviation|initial, PRON|DET|VERB abbreviation dotted]
  Animacy=Anim: [NOUN|PROPN|PRON animate, PRON animate_pronoun, of_animate -vague_number]
  Animacy=Inan: [NOUN|PROPN|PRON inanimate, PRON inanimate_pronoun, of_inanimate|of_animate]
  Aspect=Imp: VERB|AUX imperfective
  Aspect=Perf: VERB|AUX perfective
  Case=Nom: nom -ADP
  Case=Gen: gen -ADP
  Case=Dat: dat -ADP
  Case=Acc: acc -ADP
  Case=Ins: ins -ADP
  Case=Loc: loc -ADP
  Degree=Cmp: ADJ|ADV comparative
  Degree=Sup: ADJ superlative
  Degree=Pos: ADJ|ADV -digits|roman
  ExtPos=ADP: acts_as_preposition
  ExtPos=ADV: acts_as_adverb
  ExtPos=CCONJ: acts_as_coordinator
  ExtPos=DET: acts_as_determiner
  ExtPos=NOUN: acts_as_noun
  ExtPos=NUM: acts_as_numeral
  ExtPos=PRON: acts_as_pronoun
  ExtPos=SCONJ: acts_as_subordinator
  Foreign=Yes: X|PROPN|NOUN foreign
  Gender=Masc: msc|counts_masculine
  Gender=Fem: fem|counts_feminine
  Gender=Neut: neu|counts_neuter
  InflClass=Ind: NOUN|PROPN indeclinable -abbreviation|surname|given_name
  Mood=Ind: finite
  Mood=Imp: imperative
  Mood=Cnd: [AUX =бы, SCONJ =чтобы|=чтоб]
  Number=Sing: sg
  Number=Plur: pl
  NameType=Giv: [PROPN first_of_name, PROPN given_name|initial -unknown|later_in_name]
  NameType=Pat: [PROPN patronymic, PROPN initial later_in_name]
  NameType=Sur: PROPN surname|later_in_name
  NameType=Geo: [PROPN place -unknown|animate, PROPN names_place]
  NameType=Com: PROPN organization -unknown
  NameType=Prs: [PROPN animate unknown, PROPN mention]
  NumForm=Digit: NUM|ADJ digits
  NumForm=Roman: NUM|ADJ roman
  NumForm=Combi: [NUM mixed, ADJ ordinal mixed]
  NumForm=Word: [NUM native, ADJ ordinal native]
  NumType=Ord: ADJ ordinal
  NumType=Sets: NUM collective_form|=оба
  NumType=Frac: NUM =полтора|=пол|=полтораста
  NumType=Card: NUM
  Person=1: PRON|VERB|AUX fst
  Person=2: [PRON|VERB|AUX sec, imperative]
  Person=3: [PRON|VERB|AUX trd, finite prs|fut sg]
  Polarity=Neg: [PART|CCONJ =не|=ни|=нет, VERB negation, ADV negative_pronoun]
  Poss=Yes: [DET possessive_pronoun|=чей, ADJ possessive_form]
  PronType=Rcp: PRON =друг
  PronType=Prs: [PRON fst|sec|trd|=себя, DET|PRON possessive_pronoun]
  PronType=Dem: PRON|DET|ADV demonstrative_pronoun
  PronType=Neg: PRON|DET|ADV negative_pronoun
  PronType=Rel: PRON|DET|ADV in_dependent_clause|relative_pronoun
  PronType=Exc: PRON|DET|ADV in_exclamation
  PronType=Int: PRON|DET|ADV question_word -=ли|=ль
  PronType=Ind: [PRON|DET|ADV indefinite_pronoun, DET|PRON =один]
  PronType=Emp: PRON|DET =сам|=самый
  PronType=Tot: PRON|DET|ADV total_pronoun
  Reflex=Yes: PRON|DET =себя|=свой
  Tense=Past: VERB|AUX pst
  Tense=Pres: VERB|AUX prs
  Tense=Fut: VERB|AUX fut
  Variant=Short: ADJ|VERB short|short_participle
  VerbForm=Fin: finite|imperative
  VerbForm=Inf: infinitive
  VerbForm=Part: participle|short_participle
  VerbForm=Conv: gerund
  Voice=Pass: VERB passive|passive_in_use
  Voice=Mid: VERB reflexive -plain
  Voice=Act: VERB|AUX -plain

# Properties that only the tree shows. A word takes them from the first rule that holds, among the rules that ask
# for the same `child`, or for none. `as`, `child`, `no_child` and `clause` list relations: its own, its dependents', and
# that of the nearest clause. `head` and `last` are conditions on its head and on the sentence's last token.
in_context:
  agent: {if: NOUN|PROPN|PRON ins -circumstance|measure, as: obl, head: VERB passive, no_child: case, gives: obl:agent}
  agent_of_reflexive:
    {if: [NOUN|PROPN ins animate, PRON ins fst|sec|trd], as: obl, no_child: case,
     head: VERB reflexive imperfective -linking_verb|becoming_verb|naming_verb, gives: obl:agent,
     head_gets: passive_in_use}
  reflexive_passive: {if: VERB reflexive, child: nsubj:pass, gives: passive_in_use}
  relative_word:
    {if: PRON|DET|ADV question_word -relative_pronoun|=ли|=ль, clause: [acl, acl:relcl, advcl, ccomp, csubj],
     gives: in_dependent_clause}
  exclamation: {if: PRON|DET|ADV =как|=какой|=каков|=сколько, last: "=!", gives: in_exclamation}
  masculine_two: {if: NUM =два|=оба|=полтора, as: [nummod, nummod:gov], head: msc, gives: counts_masculine}
  feminine_two: {if: NUM =два|=оба|=полтора, as: [nummod, nummod:gov], head: fem, gives: counts_feminine}
  neuter_two: {if: NUM =два|=оба|=полтора, as: [nummod, nummod:gov], head: neu, gives: counts_neuter}
  later_name:
    {if: [PROPN unknown animate, PROPN initial], as: flat:name, head: PROPN -surname, gives: later_in_name}
  unknown_place: {if: PROPN unknown inanimate loc native, gives: names_place}
  first_name: {if: PROPN unknown animate -surname, child: flat:name, gives: first_of_name}
  # The first word of a fixed expression has the part of speech of the whole, where Universal Dependencies allows it.
  fixed_adverb:
    {if: ADJ|ADP|ADV|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|SCONJ|SYM|VERB, as: advmod, child: fixed, gives: acts_as_adverb}
  fixed_aside: {if: ADP|ADV|PART|PRON|SCONJ, as: parataxis, child: fixed, gives: acts_as_adverb}
  fixed_preposition: {if: ADP|ADV|CCONJ|DET|PRON|SCONJ|VERB|X, as: case, child: fixed, gives: acts_as_preposition}
  fixed_coordinator: {if: ADJ|ADP|ADV|CCONJ|PART|PRON|SCONJ|VERB, as: cc, child: fixed, gives: acts_as_coordinator}
  fixed_subordinator: {if: ADP|ADV|CCONJ|PART|PRON|SCONJ, as: mark, child: fixed, gives: acts_as_subordinator}
  fixed_determiner: {if: ADJ|DET|PART|PRON, as: det, child: fixed, gives: acts_as_determiner}
  fixed_numeral: {if: ADJ|NUM, as: [nummod, nummod:gov], child: fixed, gives: acts_as_numeral}
  fixed_pronoun: {if: PRON|DET, as: [nsubj, obj, iobj, obl, nmod], child: fixed, gives: acts_as_pronoun}
  fixed_noun: {if: ADV, as: conj, child: fixed, gives: acts_as_noun}
