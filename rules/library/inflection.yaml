# How `inflect` picks a form from a paradigm of the dictionary.
version: 1

# OpenCorpora's grammemes for each value. The first is the one that is produced.
grammemes:
  case: {nom: [nomn, voct], gen: [gent, gen2], dat: datv, acc: [accs, acc2], ins: ablt, loc: [loct, loc2]}
  number: {sg: sing, pl: plur}
  gender: {msc: masc, fem: femn, neu: neut}
  animacy: {animate: anim, inanimate: inan}

# The new form has just those of these that the old one has.
kept: [NOUN, ADJF, ADJS, COMP, VERB, INFN, PRTF, PRTS, GRND, NUMR, NPRO, Supr, past, pres, futr, actv, pssv,
       indc, impr, incl, excl, 1per, 2per, 3per]

# Forms to avoid.
odd: [Abbr, Erro, Dist, Infr, Arch, Litr, Slng, V-oy, V-ey, V-be, V-ie, V-bi, V-en, Coun, Af-p]

# What is written of an ordinal's ending after digits; the first that fits.
ordinal_endings: [го, му, ми, й, я, е, ю, м, х]

# What a numeral does to its noun in the nominative. Any other takes the genitive plural.
numerals:
  one: [один]
  few: [два, три, четыре, оба, полтора]
  # These take the genitive plural in every case.
  nouns: [ноль, нуль, тысяча, миллион, миллиард, триллион]

# The genitive plural that these nouns have after a numeral.
counted: {год: лет, человек: человек}

# These follow the number of the noun that their clause describes.
relative: [который]

# A name that opens with one of these is a title, and keeps its form.
quotes: ["«", '"', "„", "“", "'"]
