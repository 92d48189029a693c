# Each command's flags, and the values of those that have a list of them.
parse: >-
  -o --output --format table conllu tree svg html jsonl hybrid syntagrus --jobs --nbest --input text lines
  tokens conllu syntagrus --encoding --lexicon --rules --weights --frequencies --split-cost --typos
  --exhaustive
explain: >-
  --why-not --input text lines tokens conllu syntagrus --encoding --lexicon --rules --weights --frequencies
  --split-cost --typos --exhaustive
diff: >-
  -o --output --format text html --before-lexicon --before-rules --input text lines tokens conllu syntagrus
  --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive
corpus parse: >-
  -o --output --jobs --scheduler --text-field --redo --input text lines tokens conllu syntagrus --encoding
  --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive
corpus export: >-
  -o --output
corpus sketch: >-
  -o --output --pos --format table csv html --limit --min-frequency
corpus similar: >-
  -o --output --pos --format table csv --limit --min-frequency
corpus phrases: >-
  -o --output --format table csv --limit --min-frequency --candidates --rejected --encoding --lexicon
  --rules --weights --frequencies --split-cost --typos --exhaustive
corpus find: >-
  -o --output --head --relation --dependent --preposition --case nom gen dat acc ins loc --format table csv
  --limit
corpus frequencies: >-
  -o --output --with-shipped
eval: >-
  --raw --brief --encoding --lexicon --rules --weights --frequencies --split-cost --typos --exhaustive
train: >-
  -o --output --network keep tune new --passes --epochs --seed --valences --lexicon --rules --weights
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
  -o --output --top --input text lines tokens conllu syntagrus --encoding --lexicon --rules --weights
  --frequencies --split-cost --typos --exhaustive
valence learn: >-
  -o --output
valence coverage: >-
  --lexicon --lists
