# Tags by the Russian specification of MULTEXT-East (Sharoff, Kopotev, Erjavec, Feldman and Divjak).
# The first category that fits is spelled out: a name among `positions` gives the first letter whose condition holds,
# or a hyphen; anything else stands for itself. Hyphens at the end are dropped.
version: 1

positions:
  gender: {m: msc, f: fem, n: neu}
  noun_gender: {c: common_gender, m: msc, f: fem, n: neu}
  number: {s: sg, p: pl}
  case: {n: nom, g: gen, d: dat, a: acc, i: ins, l: loc}
  noun_case: {v: vocative_form, n: nom, g: gen, d: dat, a: acc, i: ins, l: loc}
  second_case: {p: partitive_form, l: locative_form}
  governed_case: {g: gen, d: dat, a: acc, l: loc, i: ins}
  person: {1: fst, 2: [sec, imperative], 3: trd}
  animacy: {y: animate|of_animate|animate_pronoun, n: inanimate|of_inanimate|inanimate_pronoun}
  noun_type: {c: NOUN, p: PROPN}
  adjective_type: {s: possessive_form, f: ADJ}
  degree: {c: comparative, s: superlative, p: ADJ|ADV|VERB}
  definiteness: {s: short|short_participle, f: [ADJ plain, participle]}
  verb_type: {a: AUX, m: VERB}
  verb_form: {i: finite, m: imperative, n: infinitive, p: participle|short_participle, g: gerund}
  tense: {p: prs, f: fut, s: pst}
  voice: {p: passive|passive_in_use, m: reflexive, a: VERB|AUX}
  aspect: {e: perfective, p: imperfective}
  pronoun_type:
    x: =себя|=друг
    s: possessive_pronoun
    p: fst|sec|trd
    d: demonstrative_pronoun
    z: negative_pronoun
    r: relative_pronoun|in_dependent_clause
    q: question_word
    i: indefinite_pronoun|=один
    n: total_pronoun|=сам|=самый
  syntactic_type: {r: ADV, a: [DET|ADJ, relative_pronoun], n: PRON|NOUN|PROPN}
  numeral_type: {o: ADJ, l: collective_form|=оба, c: NUM}
  numeral_form: {d: digits|mixed, r: roman, l: native}
  conjunction_type: {c: CCONJ, s: SCONJ}
  formation: {c: acts_as_preposition|acts_as_coordinator|acts_as_subordinator|=из-за|=из-под, s: ADP|CCONJ|SCONJ|PART|AUX|INTJ}

categories:
  Y syntactic_type gender number case: NOUN|ADV abbreviation dotted
  N noun_type noun_gender number noun_case animacy second_case: NOUN|PROPN
  P pronoun_type person gender number case syntactic_type animacy:
    - PRON|DET
    - ADJ pronominal -ordinal
    - ADV demonstrative_pronoun|negative_pronoun|indefinite_pronoun|question_word|=всегда|=везде|=всюду|=иногда
  M numeral_type gender number case numeral_form animacy: [NUM, ADJ ordinal]
  A adjective_type degree gender number case definiteness: ADJ
  V verb_type verb_form tense person number gender voice definiteness aspect case: VERB|AUX -plain
  R degree: ADV|VERB
  S p formation governed_case: ADP
  C conjunction_type formation: CCONJ|SCONJ
  Q formation: PART|AUX
  I formation: INTJ
  Z: PUNCT
