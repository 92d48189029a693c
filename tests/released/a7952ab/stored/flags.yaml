# Each command's flags, and the values of those that have a list of them.
parse: >-
  --text -o --output --format table conllu tree svg html jsonl hybrid syntagrus cg3 --enhanced --jobs --nbest
  --input text lines tokens conllu syntagrus html markdown srt fb2 csv jsonl --text-field --encoding --lexicon
  --rules --weights --frequencies --split-cost --typos --exhaustive --strict
explain: >-
  --why-not --scheme table ud --input text lines tokens conllu syntagrus html markdown srt fb2 --encoding
  --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive --strict
fix: >-
  --link --reading --check --yes --scheme table ud --input text lines tokens conllu syntagrus html markdown
  srt fb2 --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive --strict
diff: >-
  -o --output --format text html --before-lexicon --before-rules --input text lines tokens conllu syntagrus
  html markdown srt fb2 --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive
  --strict
workbench: >-
  --corpus --port --no-browser --input text lines tokens conllu syntagrus html markdown srt fb2 --encoding
  --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive --strict
corpus parse: >-
  -o --output --redo --jobs --scheduler --shared --input text lines tokens conllu syntagrus html markdown srt
  fb2 csv jsonl --text-field --encoding --lexicon --rules --weights --frequencies --split-cost --typos
  --exhaustive --strict
corpus add: >-
  --jobs --scheduler --shared --input text lines tokens conllu syntagrus html markdown srt fb2 csv jsonl
  --text-field --encoding --keep-trees --lexicon --rules --weights --frequencies --split-cost --typos
  --exhaustive --strict
corpus import: >-
  -o --output --redo --jobs --scheduler --shared --encoding --lexicon --rules --weights --frequencies
  --split-cost --typos --exhaustive --strict
corpus export: >-
  -o --output --format conllu vertical
corpus query: >-
  -o --output --where --dedupe --format table csv html --limit --count --sort --sample --seed --by
corpus sketch: >-
  -o --output --pos --where --dedupe --format table csv html --limit --min-frequency --versus --by
corpus government: >-
  -o --output --pos --where --dedupe --format table csv html --limit --min-frequency --missing --lexicon
  --rules --weights --frequencies --split-cost --typos --exhaustive --strict --by
corpus similar: >-
  -o --output --pos --where --dedupe --format table csv html --limit --min-frequency
corpus clusters: >-
  -o --output --pos --where --dedupe --format table csv html --limit --min-frequency
corpus phrases: >-
  -o --output --where --dedupe --format table csv html --limit --min-frequency --candidates --rejected
  --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive --strict --by
corpus terms: >-
  -o --output --against --against-where --where --dedupe --format table csv html --limit --min-frequency
  --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive --strict
corpus compare: >-
  -o --output --against --against-where --where --dedupe --format table csv html --limit
corpus find: >-
  -o --output --where --dedupe --format table csv html --limit --head --relation --dependent --preposition
  --case nom gen dat acc ins loc
corpus frequencies: >-
  -o --output --with-shipped
eval: >-
  --raw --brief --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive
  --strict
train: >-
  -o --output --network keep tune new --passes --epochs --seed --valences --jobs --lexicon --rules --weights
teacher: >-
  -o --output --encoder --passes --seed
label: >-
  --teacher -o --output --words --input text lines tokens conllu syntagrus html markdown srt fb2 --encoding
  --lexicon --rules --weights
rebuild: >-
  --data -o --output --only letters valences weights homonyms --work --start --teacher --jobs
homonyms: >-
  --treebank -o --output
valence show: >-
  --lexicon --class verb adjective predicative noun
valence set: >-
  --lexicon --class verb adjective predicative noun
valence add: >-
  --lexicon --class verb adjective predicative noun
valence remove: >-
  --lexicon --class verb adjective predicative noun
valence check: >-
  --lexicon --rules
valence export: >-
  --lexicon --own -o --output
valence import: >-
  --lexicon --encoding
valence suggest: >-
  -o --output --top --input text lines tokens conllu syntagrus html markdown srt fb2 --encoding --lexicon
  --rules --weights --frequencies --split-cost --typos --exhaustive --strict
valence learn: >-
  -o --output --parsed
valence coverage: >-
  --lexicon --lists
