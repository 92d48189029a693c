# How everything learned in this folder is made: `syntautom rebuild --data DIR -o lexicon`. See docs/recipe.md.
version: 1
seed: 1

network: {embedding: 128, hidden: 96, layers: 4, link: 96, label: 64}
teacher: {encoder: FacebookAI/xlm-roberta-large, passes: 20}
first: {passes: 7, epochs: 4}
second: {passes: 10, epochs: 3, pace: 0.8}
smaller: {hidden: 80, layers: 3, link: 64, passes: 10, epochs: 0, pace: 0.45}

hard_cases:
  swapped: 4000
  broken: 1500
  gapped: 3000
  listed: 2000
  joints: [", а", ", а", ", а", ",", ",", ", и", ";"]
  dashes: ["—", "—", "–", "-", "-", ""]

# `share` holds for every use that has no number of its own, and 0 leaves a source out of that use.
sources:
  - {treebank: treebank/train-pud.conllu, share: 4, teacher: 1, homonyms: 1.5}
  - {treebank: treebank/train-gsd.conllu, share: 4, teacher: 1, homonyms: 1.5}
  - {treebank: treebank/train-taiga.conllu, share: 4, second: 5, teacher: 1, homonyms: 1.5}
  - {treebank: treebank/train-poetry.conllu, share: 2, teacher: 0.35, homonyms: 1.5}
  - {silver: silver/news.conllu.xz, first: 1.7, second: 1.5, homonyms: 0}
  - {silver: silver/wiki.conllu.xz, first: 2, second: 1.5, teacher: 0.4, homonyms: 1.5}
  - {silver: silver/official.conllu.xz, first: 0.7, second: 0.4, homonyms: 1.5}
  - {silver: silver/everyday.conllu.xz, first: 1, second: 0.6, homonyms: 1.5}
  - {silver: silver/classics.conllu.xz, first: 0.7, second: 0.25, homonyms: 0}
  - {text: text/web.txt.xz, input: lines, second: 2, homonyms: 1.5, letters: 0}
  - {text: text/reference.txt.xz, input: lines, words: 560000, second: 2, homonyms: 1.5, letters: 0}
  - {text: text/news.txt.xz, second: 0, homonyms: 1.5}
  - {text: text/classics.txt.xz, second: 0, homonyms: 0.5}
  - {gapping: sets/gapping.tsv, part: 0.6666, share: 3}
