# Lemmas that the treebanks write otherwise than the dictionary. Model-labelled.
# Under the dictionary's lemma stand a condition, how the forms concerned begin, and the lemma to print.
version: 1

lemmas:
  # Old or rare variants that the dictionary puts first.
  сот: {lemma: сто}
  основный: {lemma: основной}
  родный: {lemma: родной}
  печный: {lemma: печной}
  заводский: {lemma: заводской}
  языковый: {lemma: языковой}
  запасный: {lemma: запасной}
  ветр: {lemma: ветер}
  огнь: {lemma: огонь}
  получас: {lemma: полчаса}
  достигнуть: {begins: достич достигл достигш, lemma: достичь}
  постигнуть: {begins: постич, lemma: постичь}
  настигнуть: {begins: настич, lemma: настичь}

  # Plurals that are words of their own.
  деньга: {if: pl, lemma: деньги}
  мемуар: {lemma: мемуары}
  окова: {lemma: оковы}
  литавра: {lemma: литавры}
  руина: {if: pl, lemma: руины}
  заросль: {if: pl, lemma: заросли}
  многий: {if: pl PRON|NOUN, lemma: многие}
  переговор: {if: pl, lemma: переговоры}

  # Two words that the dictionary keeps in one paradigm.
  ребёночек: {begins: дет, lemma: детка}
  честь: {if: VERB, begins: чт, lemma: чтить}
  больший: {begins: наи, lemma: наибольший}
  большой: {begins: вели, lemma: великий}
  небольшой: {begins: невели, lemma: невеликий}
  маленький: {if: short, lemma: малый}
  высоко: {if: ADJ, lemma: высокий}
  должный: {if: short, lemma: должен}
  намеренный: {if: short -neu, lemma: намерен}
  таковой: {if: short, lemma: таков}
  каковой: {if: short, lemma: каков}
  бы: [{begins: бы, lemma: бы}, {lemma: б}]

  # Adverbs in the comparative.
  поздне: [{begins: позже, lemma: позже}, {begins: позднее, lemma: позднее}, {lemma: поздно}]
  ранний: [{if: ADV, begins: раньше, lemma: раньше}, {if: ADV, lemma: рано}]
  далеко: {begins: дальше, lemma: дальше}
