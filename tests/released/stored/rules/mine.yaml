version: 1
conditions:
  speaker: PRON dat fst
marks:
  concern: {once: yes}
links:
  ethical_dative:
    {in: clause, table: ethic, ud: iobj, head: VERB imperative, dependent: speaker, with: -preposition,
     sets: concern, weight: 3}
  slang_subject: {like: subject, table: slang_subj, dependent: NOUN nom =зумер, weight: 2}
  # A shipped link, copied and given another weight.
  loose_subject: {like: subject, dependent: content -dat, with: [], agree: [], weight: -6}
  title_of_office: {like: title, in: names, call: noun_phrase, head: NOUN animate, weight: -1.5}
