# Which readings a dictionary tag offers. The weights choose among them, so offering too many is cheap
# and offering too few is not.
version: 1

# OpenCorpora's grammemes under our names. The others are dropped.
grammemes:
  {NOUN: noun, ADJF: adjective, ADJS: short_adjective, COMP: compared, VERB: verb, INFN: verb_infinitive,
   PRTF: verb_participle, PRTS: verb_short, GRND: verb_gerund, NUMR: numeral, ADVB: adverb, NPRO: pronoun,
   PRED: predicative, PREP: preposition, CONJ: conjunction, PRCL: particle, INTJ: interjection,
   nomn: nom, gent: gen, datv: dat, accs: acc, acc2: acc, ablt: ins, loct: loc,
   voct: nom vocative_form, gen2: gen partitive_form, loc2: loc locative_form, ms-f: common_gender msc fem,
   sing: sg, plur: pl, masc: msc, femn: fem, neut: neu, anim: animate, inan: inanimate,
   1per: fst, 2per: sec, 3per: trd, past: pst, pres: prs, futr: fut, indc: ind, impr: imp, incl: inclusive,
   perf: perfective, impf: imperfective, tran: transitive, pssv: passive, Supr: superlative,
   Name: given_name, Surn: surname, Patr: patronymic, Geox: place, Orgn: organization, Trad: organization,
   Abbr: abbreviation, Init: initial, Apro: pronominal, Anum: ordinal, Prnt: parenthetic, Fixd: indeclinable,
   Af-p: after_preposition, Poss: possessive_form, Coll: collective_form}

# Every rule whose condition holds adds its readings, until one says `last`.
# `lemma` gives the grammemes of the form to use as the lemma, with `?` for those wanted only if the word
# has them. Of several such forms the nearest in spelling wins, so `лучших` is not made `хороший`.
dictionary:
  initial: {if: initial, last: yes}
  unlikely_adjective: {if: unlikely adjective, as: ADJ, weight: -2.5, last: yes}
  unlikely_noun: {if: unlikely noun, as: NOUN, weight: -2.5, last: yes}
  lone_letter: {if: letter abbreviation, last: yes}
  # The dictionary has some adjectives as surnames only.
  surname_as_adjective: {if: noun surname male_surname, as: ADJ, lemma: nomn masc sing, weight: -1}
  surname_as_neuter: {if: noun surname male_surname msc sg gen|dat|ins|loc, as: ADJ neu, lemma: nomn masc sing, weight: -1}
  female_surname: {if: noun surname|patronymic fem sg capital, as: PROPN, lemma: nomn femn sing, last: yes}
  small_surname: {if: noun surname|patronymic fem sg, as: PROPN, lemma: nomn femn sing, weight: -0.1, last: yes}
  proper_noun:
    {if: [noun surname|patronymic capital, noun given_name|place|organization capital -unknown], as: PROPN,
     lemma: nomn sing masc? femn? neut?}
  # A woman's surname that ends in a consonant has no cases.
  foreign_surname:
    {if: noun surname capital nom sg msc -male_surname|common_name|unknown, as: PROPN any_case fem, weight: -2.5}
  # A town and a man may share a name, and his accusative is spelled like its genitive.
  place_as_person: {if: noun place capital msc sg gen -unknown, as: PROPN acc animate, weight: -2}
  small_name:
    {if: [noun surname|patronymic -capital, noun given_name|place|organization -capital -unknown], as: PROPN, weight: -0.1}
  noun: {if: [noun -given_name|surname|patronymic|place, noun unknown -capital], as: NOUN, lemma: nomn sing}
  capitalized_noun:
    {if: noun capital -unknown|given_name|surname|patronymic|place|organization, as: PROPN, lemma: nomn sing,
     where: mid_sentence}
  # At the start of a sentence a capital says nothing.
  opening_noun:
    {if: noun capital -unknown|given_name|surname|patronymic|place|organization, as: PROPN, lemma: nomn sing,
     where: opening, weight: -2}
  # The ending of a foreign name says little about its bearer's sex.
  guessed_name: {if: noun capital unknown -male_surname, as: PROPN msc fem, lemma: nomn sing, weight: -1}
  guessed_neuter_name: {if: noun capital unknown neu neuter_name, as: PROPN any_gender, lemma: nomn sing, weight: -1}
  # The dictionary knows the genitive in -у of only a few nouns.
  partitive: {if: noun dat sg msc partitive_noun, as: NOUN gen partitive_form, lemma: nomn sing, weight: -0.5}
  number_noun: {if: noun number_word, as: NUM any_gender}
  pronoun: {if: pronoun, as: PRON}
  pronominal: {if: adjective pronominal, as: [DET, PRON, ADJ]}
  adjective: {if: adjective -pronominal, as: ADJ, lemma: nomn masc sing}
  adjective_as_noun: {if: adjective -pronominal, as: NOUN, lemma: "nomn sing femn? neut?", weight: -1}
  adjective_as_name: {if: adjective capital -pronominal, as: PROPN, lemma: "nomn sing femn? neut?", weight: -0.5}
  one: {if: adjective =один, as: NUM}
  short_adjective: {if: short_adjective, as: ADJ short}
  short_pronominal: {if: short_adjective pronominal, as: DET short}
  adverb_from_adjective: {if: short_adjective neu, as: ADV uninflected, lemma: typed}
  comparative: {if: compared, as: ADJ comparative}
  comparative_adverb: {if: compared, as: ADV comparative, lemma: ADJS neut}
  auxiliary: {if: verb =быть -imp, as: AUX finite}
  auxiliary_imperative: {if: verb =быть imp, as: AUX imperative}
  auxiliary_infinitive: {if: verb_infinitive =быть, as: AUX infinitive}
  auxiliary_gerund: {if: verb_gerund =быть, as: AUX gerund}
  finite: {if: verb -imp, as: VERB finite}
  imperative: {if: verb imp, as: VERB imperative}
  infinitive: {if: verb_infinitive, as: VERB infinitive}
  participle: {if: verb_participle, as: VERB participle}
  participle_as_adjective: {if: verb_participle, as: [ADJ, NOUN], lemma: "PRTF nomn masc sing pssv? actv? past? pres?"}
  short_participle: {if: verb_short, as: VERB short_participle}
  short_participle_as_adjective: {if: verb_short, as: ADJ short, lemma: "PRTF nomn masc sing pssv? actv? past? pres?"}
  gerund: {if: verb_gerund, as: VERB gerund}
  numeral: {if: numeral, as: NUM}
  adverb: {if: adverb|predicative|conjunction|particle, as: ADV}
  predicative: {if: predicative, as: VERB}
  preposition: {if: preposition, as: ADP}
  conjunction: {if: conjunction, as: [CCONJ, SCONJ]}
  particle: {if: particle|conjunction|interjection, as: PART}
  interjection: {if: interjection|particle, as: INTJ}

# Which of two words with one lemma is meant, where nothing else decides: `проходит` is a present, not a future.
preferred: [VERB imperfective prs, VERB imperfective -usually_perfective, VERB perfective usually_perfective -fut]

# A word with a capital has each of these properties below, if one of its readings above meets the condition.
facts:
  # It surely has cases. A rare given name, or a bare stem, may as well be a foreign name that has none.
  inflected:
    - NOUN|PRON|DET|ADJ|NUM nom|dat|ins|loc -indeclinable -given_name
    - NOUN|PRON|DET|ADJ|NUM sg gen|acc -indeclinable -given_name
    - PROPN sg common_name|surname|patronymic|place -indeclinable
  known_name: PROPN sg common_name|surname|patronymic|place -indeclinable

# The same for a token as a whole, from the way it is written. Its lemma is the token itself.
tokens:
  punctuation: {if: mark, as: PUNCT}
  symbol: {if: [sign, mark -clause_mark], as: SYM}
  number: {if: digits, as: [NUM any_case, ADJ any_case ordinal]}
  roman_number: {if: roman, as: [NUM any_case, ADJ any_case ordinal]}
  foreign_word: {if: [foreign, letter -dotted -inflected, mixed unknown], as: X}
  foreign_name: {if: [foreign, mixed unknown], as: [PROPN any_case, NOUN any_case]}
  code: {if: mixed unknown, as: [NUM any_case, ADJ any_case, SYM], weight: -1}
  initial: {if: letter capital, as: PROPN any_case initial}
  indeclinable_name: {if: native capital -letter -inflected -male_surname, as: PROPN any_case sg msc fem, weight: -2}
  neuter_name: {if: native capital neuter_name -letter -inflected, as: PROPN any_case sg neu, weight: -2}
  plural_name: {if: native capital plural_name -letter -inflected, as: PROPN any_case pl, weight: -2}
  # A short word in capitals may be an acronym, whatever else it spells.
  acronym: {if: short_capitals inflected, as: PROPN any_case sg, weight: -1.5}
  male_surname: {if: native capital male_surname -known_name, as: PROPN nom sg msc animate, weight: -1}
  # A word that the dictionary declines may be left undeclined in a longer name or a title.
  undeclined_name: {if: native inflected -letter, as: PROPN any_case left_undeclined, weight: -2, where: beside_name}
  # A common word with a capital in mid-sentence may be a foreign name that is spelled the same.
  namesake: {if: native inflected -known_name -letter, as: PROPN any_case sg msc fem, weight: -2, where: mid_sentence}
  unknown_word:
    {if: [native unknown -letter -capital, letter -capital], as: [NOUN any_case, ADJ any_case, ADV, INTJ, X], weight: -2.5}
  unknown_capital:
    {if: native unknown -letter capital, as: [NOUN any_case msc fem, ADJ any_case, ADV, INTJ, X], weight: -2.5}
