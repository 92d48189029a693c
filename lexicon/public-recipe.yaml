# A recipe from published sources alone. Put raw Russian text into DIR/text, and run
# `syntautom rebuild lexicon/public-recipe.yaml --data DIR -o made`. See docs/recipe.md.
version: 1
seed: 1

network: {embedding: 128, hidden: 96, layers: 4, link: 96, label: 64}
teacher: {encoder: FacebookAI/xlm-roberta-large, revision: c23d21b0620b635a76227c604d44e43a9f0ee389, tuned: 11, passes: 5}
first: {passes: 7, epochs: 4}
second: {passes: 10, epochs: 3, pace: 0.8}
smaller: {hidden: 80, layers: 3, link: 64, passes: 10, epochs: 3, pace: 0.45}

hard_cases:
  swapped: 2000
  inverted: 1200
  broken: 800
  gapped: 1500
  listed: 1000
  examples: 3
  joints: [", а", ", а", ", а", ",", ",", ", и", ";"]
  dashes: ["—", "—", "–", "-", "-", ""]

# Tuning is slow, so the teacher sees a part of each treebank in a pass.
sources:
  - vectors: https://storage.yandexcloud.net/natasha-navec/packs/navec_news_v1_1B_250K_300d_100q.tar
    sha256: f07270833d78523edc5781538d67038e95b43975e4a7ae757c693b687f9cbfca
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-GSD/r2.15/ru_gsd-ud-train.conllu
    share: 2
    teacher: 0.3
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-Taiga/r2.15/ru_taiga-ud-train.conllu
    share: 2
    teacher: 0.3
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-Poetry/r2.15/ru_poetry-ud-train.conllu
    teacher: 0.2
  # SynTagRus is under CC BY-NC-SA 4.0. Delete its three sources if the weights are for commercial use.
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-SynTagRus/r2.15/ru_syntagrus-ud-train-a.conllu
    teacher: 0.1
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-SynTagRus/r2.15/ru_syntagrus-ud-train-b.conllu
    teacher: 0
  - treebank: https://raw.githubusercontent.com/UniversalDependencies/UD_Russian-SynTagRus/r2.15/ru_syntagrus-ud-train-c.conllu
    teacher: 0
  - {text: text, words: 1000000}
