# Slips in case and in verb form, and in what the valence lists allow.
version: 1

call: phrase

links:
  loose_preposition:
    doc: A noun is not in any case that its preposition governs.
    like: preposition
    call: function_word
    slip: government
    despite: case
    weight: -3.5
    head: nominal
    message:
      en: "{head} is not in a case that the preposition {word} takes"
      ru: "{head} стоит не в том падеже, которого требует предлог {word}"
    examples: |
      Он подошёл [к] окном.
      *Он подошёл [к] дому.

  bare_pronoun:
    doc: A third-person pronoun lacks the н that it takes after a preposition.
    like: preposition
    head: PRON trd -after_preposition
    call: function_word
    slip: government
    weight: -3
    message:
      en: "after the preposition {word}, the pronoun {head} needs an initial н"
      ru: "после предлога {word} местоимению {head} нужно начальное н"
    examples: |
      Я подошёл [к] ему.
      *Я подошёл [к] нему.

  dative_of_completion:
    doc: По in the sense of "after" has a dative in place of the locative.
    like: preposition
    head: completion dat
    dependent: ADP =по
    call: function_word
    slip: government
    weight: -2
    message:
      en: "when {word} means 'after', {head} must be in the prepositional case"
      ru: "после {word} в значении «после» слово {head} ставится в предложном падеже"
    examples: |
      Позвоните [по] приезду.
      *Позвоните [по] приезде.

  loose_preposition_of_count:
    doc: A numeral is a nominative or an accusative after a preposition that governs neither.
    like: preposition_of_count
    dependent: ADP
    call: function_word
    slip: government
    weight: -3
    message:
      en: "the numeral with {head} is not in a case that the preposition {word} takes"
      ru: "числительное при слове {head} стоит не в том падеже, которого требует предлог {word}"
    examples: |
      Он стоял [у] пять столов.
      *Он стоял [у] пяти столов.

  loose_noun_attribute:
    doc: A noun depends on another with no preposition, in a case that the other does not take.
    in: noun_complements
    table: attr
    ud: nmod
    head: -finite|imperative
    dependent: nominal
    with: -preposition
    slip: government
    weight: -6
    message:
      en: "{word} is not in a case that {head} takes"
      ru: "{word} стоит не в том падеже, которого требует слово {head}"
    examples: |
      Чтение [книгу] полезно.
      *Чтение [книг] полезно.

  oblique_subject:
    doc: What can only be the subject is not in the nominative.
    like: subject
    head: [predicate_like, -verbal]
    dependent: nominal gen|acc|ins|loc
    agree: []
    slip: government
    weight: -4.5
    message:
      en: "{word} seems to be the subject of {head}, but is not in the nominative"
      ru: "{word} похоже на подлежащее при слове {head}, но стоит не в именительном падеже"
    examples: |
      [Брата] купил машину.
      *[Брат] купил машину.

  oblique_object:
    doc: The object of a transitive verb is not in the accusative.
    like: object
    dependent: nominal nom|gen|dat|ins|loc
    slip: government
    weight: -3
    message:
      en: "{word} seems to be the object of {head}, but is not in the accusative"
      ru: "{word} похоже на прямое дополнение при слове {head}, но стоит не в винительном падеже"
    examples: |
      Он читает [книга].
      *Он читает [книгу].

  loose_oblique:
    doc: A noun with no preposition stands in a case for which its clause has no use.
    in: objects
    table: obl
    ud: [obl, xcomp]
    dependent: nominal nom|gen|acc|loc
    with: -preposition -opens_pair
    slip: government
    weight: -4.5
    message:
      en: "{word} needs a preposition or another case beside {head}"
      ru: "при слове {head} слову {word} нужен предлог или другой падеж"
    examples: |
      Он живёт [городе].
      *Он живёт в [городе].

  misplaced_group:
    doc: A prepositional group stands in place of the complement that its head cannot do without.
    like: prepositional_group
    stands_in: no
    obliged: yes
    slip: government
    weight: -3
    message:
      en: "{head} takes another preposition or case than {word} has"
      ru: "{head} требует другого предлога или падежа, чем у слова {word}"
    examples: |
      Всё зависит на [погоду].
      *Всё зависит от [погоды].

  unlisted_object:
    doc: A word has an accusative object for which its valence entry has no slot.
    like: object
    slip: valence
    despite: slot
    weight: -4
    message:
      en: "{head} does not take {word} in the accusative"
      ru: "{head} не управляет винительным падежом, в котором стоит {word}"
    examples: |
      Он помогает [маму].
      *Он помогает [маме].

  unlisted_dative:
    doc: A person stands in the dative beside a word whose valence entry has no slot for one.
    like: dative
    ud: [iobj, obl, obj]
    head: VERB|AUX|ADJ|ADV
    dependent: nominal dat -inanimate
    slip: valence
    despite: slot
    weight: -4
    stands_in: no
    message:
      en: "{head} does not take {word} in the dative"
      ru: "{head} не управляет дательным падежом, в котором стоит {word}"
    examples: |
      Я горжусь [брату].
      *Я помогаю [брату].

  unlisted_dative_thing:
    doc: A thing in the dative can only be meant as an object, so its head must be able to have one.
    like: unlisted_dative
    head: transitive|reflexive|passive|AUX|ADJ|ADV
    dependent: nominal dat inanimate
    message:
      en: "{head} does not take {word} in the dative"
      ru: "{head} не управляет дательным падежом, в котором стоит {word}"
    examples: |
      Он интересуется [музыке].
      *Он интересуется [музыкой].

  unlisted_instrumental:
    doc: An instrumental has no slot in its head's entry; it costs little, as the case has many free uses.
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: []
    slip: valence
    despite: slot
    weight: -2
    stands_in: no
    message:
      en: "{head} does not take {word} in the instrumental"
      ru: "{head} не управляет творительным падежом, в котором стоит {word}"
    examples: |
      Он знает [правилом].
      *Он знает [правило].

  unlisted_infinitive:
    doc: A word has an infinitive for which its valence entry has no slot.
    like: infinitive
    ud: [xcomp, csubj]
    head: VERB|AUX|ADJ|ADV
    call: infinitive_phrase
    slip: valence
    despite: slot
    weight: -5.5
    message: {en: "{head} does not take an infinitive such as {word}", ru: "{head} не сочетается с инфинитивом {word}"}
    examples: |
      Он гордится [плавать].
      *Он умеет [плавать].

  perfective_infinitive:
    doc: A verb of beginning, going on or ending has a perfective infinitive.
    like: phase_infinitive
    dependent: infinitive perfective
    call: infinitive_phrase
    slip: government
    weight: -3
    message:
      en: "{head} needs an imperfective infinitive, and {word} is perfective"
      ru: "при слове {head} нужен инфинитив несовершенного вида, а не {word}"
    examples: |
      Он начал [написать] письмо.
      *Он начал [писать] письмо.

  perfective_future:
    doc: The future with буду is made of a perfective infinitive.
    like: auxiliary
    head: infinitive perfective
    call: finite_clause
    slip: government
    weight: -3
    dependent: AUX -plain
    message:
      en: "{word} needs an imperfective infinitive, and {head} is perfective"
      ru: "при слове {word} нужен инфинитив несовершенного вида, а не {head}"
    examples: |
      Я [буду] написать письмо.
      *Я [буду] писать письмо.

  past_future:
    doc: A past form of быть stands with an infinitive, as only its future may.
    like: auxiliary
    dependent: AUX pst -neu
    call: finite_clause
    slip: government
    weight: -3
    message:
      en: "{word} does not make a past tense with the infinitive {head}"
      ru: "{word} не образует прошедшего времени с инфинитивом {head}"
    examples: |
      Он [был] писать письмо.
      *Он [будет] писать письмо.

  unreal_present:
    doc: Бы stands with a present or a future in place of the past.
    like: conditional
    head: prs|fut
    call: finite_clause
    slip: government
    weight: -3
    message:
      en: "with {word}, the verb {head} must be in the past tense"
      ru: "с частицей {word} глагол {head} должен стоять в прошедшем времени"
    examples: |
      Я [бы] пойду домой.
      *Я [бы] пошёл домой.

  purpose_in_present:
    doc: Чтобы opens a clause whose verb is a present, a future or an imperative.
    like: subordinator_of_purpose
    head: prs|fut|imperative
    call: function_word
    slip: government
    weight: -3
    message:
      en: "after {word}, the verb {head} must be in the past tense or the infinitive"
      ru: "после союза {word} глагол {head} должен стоять в прошедшем времени или в инфинитиве"
    examples: |
      Я хочу, [чтобы] ты придёшь.
      *Я хочу, [чтобы] ты пришёл.

  infinitive_of_noun:
    doc: An infinitive depends on a noun that is not among those that take one.
    like: attribute_infinitive
    head: nominal
    call: infinitive_phrase
    slip: valence
    weight: -4
    message:
      en: "the noun {head} does not take an infinitive such as {word}"
      ru: "существительное {head} не сочетается с инфинитивом {word}"
    examples: |
      Интерес [рисовать] у него пропал.
      *Желание [рисовать] у него пропало.

  unlisted_clause:
    doc: A word has a clause with что for which its valence entry has no slot.
    like: object_clause
    ud: [ccomp, csubj, advcl]
    call: any_clause
    with: that_clause
    slip: valence
    despite: slot
    weight: -5.5
    message:
      en: "{head} does not take a clause with что, such as that of {word}"
      ru: "{head} не присоединяет придаточное с союзом «что», в котором стоит {word}"
    examples: |
      Он критикует, что цены [растут].
      *Он говорит, что цены [растут].
