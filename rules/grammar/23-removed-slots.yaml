# A word that would fill a slot which a user has removed. It is marked, so that no absurd link hides it.
# `rules check` tries these examples as if the slot had been removed from each verb.
version: 1

links:
  removed_subject:
    doc: The head has a subject, though a user has removed its slot `subj`.
    like: subject
    table: misc
    ud: [nsubj, nsubj:pass, dep]
    call: phrase
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have a subject, such as {word}"
      ru: "ваш словарь запрещает подлежащее при слове {head}, а здесь стоит {word}"
    examples: |
      [Собака] лает.
      *[Собаку] кормят.

  removed_object:
    doc: The head has an accusative object, though a user has removed its slot `acc`.
    like: object
    table: misc
    ud: [obj, dep]
    call: phrase
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have an accusative object, such as {word}"
      ru: "ваш словарь запрещает дополнение в винительном падеже при слове {head}, а здесь стоит {word}"
    examples: |
      Он купил [хлеб].
      *Он живёт в [доме].

  removed_genitive:
    doc: The head has a genitive object, though a user has removed its slot `gen`.
    like: genitive_object
    table: misc
    ud: [obj, obl, iobj, dep]
    call: group
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have a genitive object, such as {word}"
      ru: "ваш словарь запрещает дополнение в родительном падеже при слове {head}, а здесь стоит {word}"
    examples: |
      Она стесняется [гостей].
      *Он вышел из [дома].

  removed_dative:
    doc: The head has a dative, though a user has removed its slot `dat`.
    like: unlisted_dative
    table: misc
    ud: [iobj, obl, dep]
    call: group
    dependent: nominal dat
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have a dative, such as {word}"
      ru: "ваш словарь запрещает дополнение в дательном падеже при слове {head}, а здесь стоит {word}"
    examples: |
      Он помог [другу].
      *Он шёл к [другу].

  removed_instrumental:
    doc: The head has an instrumental, though a user has removed its slot `ins`.
    like: unlisted_instrumental
    table: misc
    ud: [obl, iobj, xcomp, obj, dep]
    call: group
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have an instrumental, such as {word}"
      ru: "ваш словарь запрещает дополнение в творительном падеже при слове {head}, а здесь стоит {word}"
    examples: |
      Она гордится [сыном].
      *Она гуляет с [сыном].

  removed_infinitive:
    doc: The head has an infinitive, though a user has removed its slot `inf`.
    like: unlisted_infinitive
    table: misc
    ud: [xcomp, csubj, dep]
    call: infinitive_phrase
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have an infinitive, such as {word}"
      ru: "ваш словарь запрещает инфинитив при слове {head}, а здесь стоит {word}"
    examples: |
      Он хочет [спать].
      *Он пришёл, чтобы [спать].

  removed_clause:
    doc: The head has a clause, though a user has removed its slot `chto`.
    like: object_clause
    table: misc
    ud: [ccomp, csubj, dep]
    call: any_clause
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have a clause, such as {word}"
      ru: "ваш словарь запрещает придаточное при слове {head}, а здесь стоит {word}"
    examples: |
      Он думает, что ты [спишь].
      *Он думает, а ты [спишь].

  removed_question:
    doc: The head has a question clause, though a user has removed its slot `wh`.
    like: question_clause
    table: misc
    ud: [ccomp, csubj, dep]
    call: any_clause
    role: none
    slip: valence
    despite: slot
    removed: yes
    weight: -3
    message:
      en: "your lexicon does not let {head} have a question clause, such as {word}"
      ru: "ваш словарь запрещает косвенный вопрос при слове {head}, а здесь стоит {word}"
    examples: |
      Он спросил, где ты [живёшь].
      *Он спросил, и ты [ответил].
