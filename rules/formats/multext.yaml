# MULTEXT-East tags. The first category that fits is spelled out: a name among `positions` gives the first
# letter whose condition holds, or a hyphen; anything else stands for itself. Hyphens at the end are dropped.
version: 1

positions:
  gender: {m: msc, f: fem, n: neu}
  number: {s: sg, p: pl}
  case: {n: nom, g: gen, d: dat, a: acc, i: ins, l: loc}
  person: {1: fst, 2: [sec, imperative], 3: trd}
  animacy: {y: animate, n: inanimate}
  noun_type: {c: NOUN, p: PROPN}
  degree: {c: comparative, s: superlative, p: ADJ}
  comparative: {c: comparative}
  verb_form: {i: finite, m: imperative, n: infinitive, g: gerund}
  tense: {p: prs, f: fut, s: pst}
  voice: {p: passive, m: reflexive, a: VERB|AUX}
  aspect: {p: perfective, e: imperfective}
  perfective: {p: perfective}
  pronoun_type: {a: DET|pronominal, n: PRON}
  numeral_type: {o: ADJ, c: NUM}
  numeral_form: {d: digits, r: roman}

categories:
  N noun_type gender number case animacy: NOUN|PROPN
  P - person gender number case pronoun_type: [PRON|DET, ADJ pronominal]
  M numeral_type gender number case numeral_form: [NUM, ADJ ordinal]
  A f degree gender number n s: ADJ short
  A f degree gender number case: ADJ
  V m p tense - number gender voice f aspect case: VERB participle
  V m p tense - number gender voice s aspect: VERB short_participle
  V m verb_form tense person number gender voice - perfective: VERB|AUX -plain
  P - - - - - r:
    - ADV question_word
    - ADV =там|=тут|=здесь|=туда|=сюда|=оттуда|=отсюда|=так|=тогда|=потому|=поэтому|=всегда|=везде|=всюду
    - ADV =никогда|=нигде|=никуда|=никак|=иногда|=где-то|=куда-то|=когда-то|=как-то|=почему-то
  R comparative: ADV|VERB
  S p - case: ADP
  C: CCONJ|SCONJ
  Q: PART|AUX
  I: INTJ
  Z: PUNCT
