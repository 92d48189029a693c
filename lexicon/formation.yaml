# How words that the dictionary lacks are read. Model-labelled. See docs/words.md.
version: 1

# Regular expressions over a word in lower case, each with what replaces it. These hold in any word.
old_spelling:
  ѣ: е
  ѳ: ф
  ѵ: и
  "[іi](?=[аеёийоуыэюя])|(?<=м)[іi](?=р)": и
  "(?<=[бвгджзклмнпрстфхцчшщ])ъ(?=-|$)": ""

# These hold only if they give a known word. A pattern may refer to its first group alone.
variants:
  # A particle on a hyphen.
  "(?:-(?:ка|тка|с|то|таки|де))+$": ""
  # Endings and prefixes from before 1918.
  "аго(?=(?:ся)?$)": [ого, его]
  "яго(?=(?:ся)?$)": его
  "ыя$": ые
  "(?<=[гкхнжчшщ])ия(?=(?:ся)?$)": ие
  "(?:(?<=^бе)|(?<=^ра)|(?<=^во)|(?<=^и)|(?<=^ни)|(?<=^чре))з(?=[кпстфхцчшщ])": с
  "(?<=[жчшщ])о": ё
  "^однех$": одних
  "итти$": [идти, йти]
  # Bookish and folk endings.
  "(?:(?<=ст)|(?<=зн)|(?<=рт)|(?<=ов)|(?<=сл)|(?<=щ))ию$": ью
  "(?<=..[ое])ю$": й
  "(?:(?<=л[аои])|(?<=.[юя])|(?<=т[еи]))ся$": сь
  # A stammer, and a word that is drawn out.
  '^(?:(\w)-)+(?=\1)': ""
  '(\w)(?:-\1+)+': '\1'
  '(\w)\1{2,}': ['\1', '\1\1']
  '^([аоу])\1': '\1'

# A word with one of these inflects as it does without.
prefixes: >-
  авиа авто агро анти архи аудио аэро био веб взаимо видео вице газо гео гидро гипер гипо гос евро зам зоо
  интер квази кибер кино контр крипто лже макро мега медиа мета микро мини моно мото мульти нано недо нейро
  нео онко пара полу пост прото псевдо радио сверх само спец стерео супер теле термо транс ультра фото эко
  экстра электро энерго

# First parts of a compound that never decline, though they are spelled like a form of some word.
fixed_parts: абу ад аль ан ар ас ат аш эль сан сен санта ла ле бен дайв хот поп топ фан мак вест лонг

# In a name with one of these between its hyphens, only the first part declines.
links: на над

# Verbs with productive endings that are too long for the dictionary's own analogies.
long_endings: [волноваться, разволноваться]
