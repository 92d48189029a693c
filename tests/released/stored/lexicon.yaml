version: 1
# Every section that a lexicon could have.
words:
  зумер: {like: тренер}
  кринжово: [кринжово ADV]
  мыш: [мышь NOUN nom acc sg fem animate, dictionary]
classes:
  body_part: [бицепс]
  measure: [семестр]
  slang: [зумер]
governs:
  gen: [супротив]
abbreviations:
  leading: [зверосовх]
  trailing: [усл]
phrases:
  - чёрная дыра
  - {pos: ADP, cases: [gen], forms: [по линии]}
valences:
  гореть: [subj dat ins]
  вещать: [subj acc, subj dat inf:other]
  знать noun: [dat]
  светать: [none]
