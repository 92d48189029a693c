# Slips in the part of speech and in the build of a phrase, and missing punctuation or negation.
version: 1

call: anything

links:
  doubled_degree:
    doc: A word of degree, such as более or очень, qualifies what is already a comparative.
    like: adverb_of_degree
    head: comparative
    call: group
    slip: category
    weight: -3
    message:
      en: "{word} cannot qualify the comparative {head}"
      ru: "{word} не сочетается со сравнительной степенью {head}"
    examples: |
      Он бегает [более] быстрее.
      *Он бегает [более] быстро.

  loose_word:
    doc: A word that no other rule can place hangs on a neighbour; as the last resort, it costs the most.
    in: asides
    table: misc
    ud: [dep, amod, compound]
    dependent: -PUNCT
    call: [anything, function_word]
    slip: category
    weight: -6
    message: {en: "{word} has no place beside {head}", ru: "{word} не связывается по форме со словом {head}"}
    examples: |
      Мы живём в [бежал] доме.
      *Мы живём в [построенном] доме.

  loose_subordinator:
    doc: A preposition, an adverb or a particle opens a clause in place of a conjunction.
    like: subordinator
    dependent: ADV|PART|CCONJ|ADP
    call: [function_word, group, finite_clause]
    slip: category
    weight: -4
    message:
      en: "{word} is not a conjunction that can open the clause of {head}"
      ru: "{word} не может служить союзом в придаточном со словом {head}"
    examples: |
      Я ушёл, [из-за] он опоздал.
      *Я ушёл, [ибо] он опоздал.

  doubled_preposition:
    doc: A noun has a second preposition before its own.
    table: prep
    ud: case
    dependent: ADP
    call: function_word
    slip: structure
    weight: -3
    message: {en: "{word} is a second preposition before {head}", ru: "перед словом {head} лишний предлог {word}"}
    examples: |
      Он живёт [в] в городе.
      *Он живёт [в] городе.

  stray_preposition:
    doc: A preposition has no noun to govern.
    in: particles
    table: misc
    ud: [dep, case]
    dependent: ADP
    call: [anything, function_word]
    slip: structure
    weight: -3.5
    message: {en: "the preposition {word} has no noun", ru: "после предлога {word} нет существительного"}
    examples: |
      Он долго смотрел [на].
      *Он долго смотрел [на] море.

  doubled_coordinator:
    doc: A conjunct has a second conjunction before its own.
    table: conj
    ud: cc
    dependent: CCONJ
    call: function_word
    role: coordinator
    slip: structure
    weight: -4
    message: {en: "{word} is a second conjunction before {head}", ru: "перед словом {head} лишний союз {word}"}
    examples: |
      Мы купили хлеб [и] и рыбу.
      *Мы купили хлеб [и] рыбу.

  stray_coordinator:
    doc: A coordinating conjunction has no conjunct to lead.
    like: doubled_coordinator
    in: inner_coordinators
    call: function_word
    weight: -4
    message: {en: "the conjunction {word} joins nothing", ru: "союз {word} ничего не соединяет"}
    examples: |
      Он побежал [и] ...
      *Он побежал [и] упал.

  unjoined_conjunct:
    doc: Two conjuncts have neither a comma nor a conjunction between them.
    like: conjunct
    dependent: content
    call: any_clause
    parted: no
    agree: []
    slip: punctuation
    weight: -4
    head: []
    message:
      en: "a comma or a conjunction is missing between {head} and {word}"
      ru: "между словами {head} и {word} пропущена запятая или союз"
    examples: |
      Мы купили хлеб [рыбу] и молоко.
      *Мы купили хлеб, [рыбу] и молоко.

  loose_genitive:
    doc: A genitive stands before the noun that it depends on.
    like: genitive
    side: left
    dependent: NOUN|PROPN|PRON|NUM gen -undeclined
    call: phrase
    slip: structure
    weight: -3
    message:
      en: "the genitive {word} should follow {head}"
      ru: "{word} в родительном падеже должно стоять после слова {head}"
    examples: |
      [Брата] машина сломалась.
      *Машина [брата] сломалась.

  undashed_pair:
    doc: A subject and a predicate that are both nouns have no dash between them.
    like: subject_of_state
    head: NOUN|PROPN nom
    dependent: [NOUN|PROPN nom -adjectival, NUM nom -native]
    call: phrase
    parted: no
    slip: punctuation
    weight: -3
    message:
      en: "a dash is missing between the subject {word} and the predicate {head}"
      ru: "между подлежащим {word} и сказуемым {head} пропущено тире"
    examples: |
      [Математика] наука.
      *[Математика] — наука.

  unparted_gerund:
    doc: A gerund phrase is not set off by commas.
    like: gerund
    call: gerund_phrase
    parted: no
    slip: punctuation
    weight: -4
    head: []
    dependent: gerund
    message:
      en: "the phrase with the gerund {word} needs commas"
      ru: "деепричастный оборот со словом {word} нужно выделить запятыми"
    examples: |
      [Допив] чай он встал.
      *[Допив] чай, он встал.

  dangling_gerund:
    doc: A gerund stands in a clause that has no subject able to do its act.
    like: gerund
    head: finite|short_participle
    call: gerund_phrase
    slip: structure
    weight: -3
    dependent: gerund
    message:
      en: "the clause of {head} has no subject that does the act of {word}"
      ru: "деепричастие {word} и сказуемое {head} должны относиться к одному действующему лицу"
    examples: |
      [Прочитав] письмо, погасла лампа.
      *[Прочитав] письмо, она погасила лампу.

  unparted_aside:
    doc: A clause or a parenthesis runs into another with no punctuation.
    like: parataxis
    ud: [parataxis, ccomp, advcl]
    dependent: content
    parted: no
    slip: punctuation
    weight: -4
    message:
      en: "punctuation is missing between the parts with {head} and {word}"
      ru: "между частями со словами {head} и {word} пропущен знак препинания"
    examples: |
      Я знаю он [придёт].
      *Я знаю, он [придёт].

  unnegated_word:
    doc: A negative adverb or an oblique negative pronoun depends on a verb with no не.
    in: circumstances
    table: adv
    ud: [advmod, obl, iobj]
    head: finite|imperative
    dependent: content
    with: negative_word
    sets: denied
    slip: structure
    weight: -3
    head_with: -negation
    message: {en: "with {word}, the verb {head} needs не", ru: "при слове {word} глаголу {head} нужна частица «не»"}
    examples: |
      Он [никогда] опаздывает.
      *Он [никогда] не опаздывает.

  unnegated_subject:
    doc: A negative pronoun is the subject of a verb with no не.
    like: subject
    call: phrase
    with: negative_word -preposition
    sets: [subject, denied]
    slip: structure
    weight: -3
    head_with: -negation
    message:
      en: "with the subject {word}, the verb {head} needs не"
      ru: "при подлежащем {word} глаголу {head} нужна частица «не»"
    examples: |
      [Никто] пришёл.
      *[Никто] не пришёл.

  unnegated_object:
    doc: A negative pronoun is the object of a verb with no не.
    like: object
    head: finite|imperative
    dependent: bare acc|gen
    call: phrase
    with: negative_word -preposition
    sets: [object, any_object, denied]
    slip: structure
    weight: -3
    head_with: -negation
    message:
      en: "with the object {word}, the verb {head} needs не"
      ru: "при дополнении {word} глаголу {head} нужна частица «не»"
    examples: |
      Я [никого] видел.
      *Я [никого] не видел.
