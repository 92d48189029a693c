version: 1
seed: 2
network: {embedding: 32, hidden: 32, layers: 2, link: 32, label: 32}
teacher: {encoder: encoder, passes: 1}
first: {passes: 3, epochs: 1, pace: 1}
second: {passes: 2, epochs: 1, pace: 0.8}
smaller: {hidden: 16, layers: 2, link: 16, label: 16, passes: 2, epochs: 0, pace: 0.5}
hard_cases: {swapped: 3, broken: 3, gapped: 3, listed: 3, share: 1, joints: [", а"], dashes: ["—", ""]}
sources:
  - {treebank: own.conllu, share: 1, first: 100, second: 100, teacher: 1, valences: 1, homonyms: 1}
  - {silver: corpus.conllu, first: 1, second: 1, teacher: 0.5}
  - {text: text.txt, input: text, words: 20, second: 1, letters: 1}
  - {gapping: gaps.tsv, part: 1, share: 1}
