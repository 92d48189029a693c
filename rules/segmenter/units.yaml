# Runs of tokens that may act as one word. Each is only an option for the parser.
# In the examples, a unit stands between ⟦ and ⟧.
version: 1

patterns:
  tag: "'#' (word&glued | digits&glued | '_'&glued | '-'&glued)+"

units:
  initials_and_surname:
    match: capital&length1&!latin '.'&glued letter_and_dot? capital&!length1&!starter
    kind: name
    examples: ["стихи ⟦А. С. Пушкина⟧"]
  surname_and_initials:
    match: surname letter_and_dot letter_and_dot
    unless: surname
    kind: name
    examples: ["подписал ⟦Петров И. И.⟧ вчера"]
  numeral_in_words:
    match: hundreds (tens ones? | teens | ones) | tens ones
    kind: numeral
    examples: ["⟦сто двадцать два⟧ дома"]
  digit_groups:
    match: (digits&length1 | digits&length2 | digits&length3) (digits&length3&!glued)+
    kind: numeral
    examples: ["в 2020 году ⟦1 250 000⟧ рублей"]
  concessive_formula:
    match: "'бы' ('то' | 'там') 'ни' 'было' | 'что' 'ни' 'на' 'есть'"
    kind: formula
    examples: ["без каких ⟦бы то ни было⟧ условий", "самый ⟦что ни на есть⟧ простой"]
  hashtags:
    match: tag tag+
    kind: list
    examples: ["Хороший день ⟦#лето #море2020 #мой_отпуск⟧ у нас", "Наш #кот спит"]
