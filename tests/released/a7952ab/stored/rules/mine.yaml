version: 1
slips:
  style: A word that the house style forbids.
marks:
  own_relative: {from: =каковой, rises: [obl], agrees: yes, everywhere: yes}
links:
  frowned_upon: {like: adverb, dependent: ADV =ужасно, slip: style, weight: 4, doc: An adverb that the editor dislikes.}
  woman_subject: {like: subject, dependent: NOUN nom =токарь, dependent_as: fem, parted: "no", ordinary: yes, weight: -1}
  loose_subject: {like: subject, slip: agreement, despite: predicate, roams: yes, weight: -3}
  own_dative: {like: dative, table: own_dat, own_entry: yes, weight: 0.5}
  tuned_verb: {like: subject, head: VERB =рдеть, head_as: pl, slot: [], weight: -9}
