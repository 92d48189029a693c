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

# Quantity words with no forms of their own, and the word whose forms stand for them in the oblique cases.
vague: {много: многие, немного: немногие, мало: "", немало: "", больше: "", меньше: "", достаточно: ""}

# The genitive plural that these nouns have after a numeral.
counted: {год: лет, человек: человек}

# These follow the number of the noun that their clause describes.
relative: [который]

# A name that opens with one of these is a title, and keeps its form.
quotes: ["«", '"', "„", "“", "'", "``"]

# Spellings of a stem, which the new form keeps if the old one has them: воскресенье, воскресенья.
stems: [V-be, V-ie, V-bi, V-en]

# After a preposition a pronoun takes the form with this grammeme, as in к нему; but not after the listed ones.
after_preposition: {grammeme: Af-p, except: [благодаря, вопреки, навстречу, наперекор, подобно, согласно]}

# The nouns that have the second locative after each preposition: в лесу, на мосту.
second_locative:
  grammeme: loc2
  в: ад аэропорт бой бред быт глаз год гроб дым жар жир лес лёд мозг нос плен полк порт пот пруд пыл рай рот ряд сад
    снег строй тыл угол ход чад час шаг шкаф
  на: бал бег берег бок борт верх ветер вид дон дуб глаз край лоб луг лёд мост мыс нос плав плот пол пост свет слух
    снег счёт угол ход шаг шкаф
  во: лёд мозг рот лоб

# A name that is typed in the nominative after a thing stays so, as in у озера Байкал, except after these.
declined_after: [город, река, столица, деревня, село, планета]

# In a compound of two nouns for people both parts decline, unless the first is one of these.
fixed_first: [премьер, генерал, шеф, капитан, мастер, фельдмаршал, стюард, тролль, камер, бой, гей]

# A surname that the dictionary lacks declines like the one whose endings it has.
surnames: {иванов: [ов, ев, ёв], пушкин: [ин, ын], маяковский: [ский, цкий]}

# Any other unknown name does not decline if it has the first of these endings, and declines as it is guessed to if it
# has the second. The rest decline like the model with the same last letter, or else like the first.
undeclined: [о, е, ё, э, и, ы, у, ю]
feminine_endings: [а, я]
name_models:
  animate: [студент, зритель, герой, товарищ, принц, дервиш, кузьмич]
  inanimate: [завод, автомобиль, музей, матч, марш, пляж, абзац]

# For `generate`: what is taken where a feature is not given, and the features that a form must show if they are.
usual: {Case: Nom, Number: Sing, Gender: Masc, Animacy: Inan, Degree: Pos, Variant: Full, Mood: Ind, Person: 3}
needed: [Case, Tense, VerbForm, Mood, Variant]
