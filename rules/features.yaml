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
  Abbr=Yes: [NOUN|PROPN|ADJ|ADV abbreviation|initial]
  Animacy=Anim: NOUN|PROPN|PRON animate
  Animacy=Inan: NOUN|PROPN|PRON inanimate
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
  Foreign=Yes: X|PROPN foreign
  Gender=Masc: msc
  Gender=Fem: fem
  Gender=Neut: neu
  Mood=Ind: finite
  Mood=Imp: imperative
  Mood=Cnd: [AUX =бы, SCONJ =чтобы|=чтоб]
  Number=Sing: sg
  Number=Plur: pl
  Person=1: PRON|VERB|AUX fst
  Person=2: [PRON|VERB|AUX sec, imperative]
  Person=3: PRON|VERB|AUX trd
  Polarity=Neg: [PART =не|=ни|=нет, VERB =нет]
  Tense=Past: VERB|AUX pst
  Tense=Pres: VERB|AUX prs
  Tense=Fut: VERB|AUX fut
  Variant=Short: ADJ|VERB short|short_participle
  VerbForm=Fin: finite|imperative
  VerbForm=Inf: infinitive
  VerbForm=Part: participle|short_participle
  VerbForm=Conv: gerund
  Voice=Pass: VERB passive
  Voice=Mid: VERB reflexive -plain
  Voice=Act: VERB|AUX -plain
