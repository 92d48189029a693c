# The kinds of slip, and slips of agreement. A slip keeps a faulty sentence in one tree, and says what is wrong.
version: 1

slips:
  agreement: Two words differ where they must agree.
  government: A word is not in a case that its head or its preposition allows.
  valence: A word has a dependent for which the valence lists give it no slot.
  category: A word does the work of another part of speech.
  structure: A word is missing, doubled, or has no place in its phrase.
  punctuation: Two parts of a sentence run together.

call: phrase

links:
  loose_attribute:
    doc: An adjective, a participle or a determiner differs from its noun in case, number or gender.
    like: attribute
    ud: [amod, det, acl]
    head: -undeclined|doubtful
    dependent: attributive|DET
    slip: agreement
    despite: [case, number_gender, animacy]
    roams: yes
    weight: -2.5
    message:
      en: "{word} does not agree with {head} in case, number or gender"
      ru: "{word} не согласуется со словом {head} в падеже, числе или роде"
    examples: |
      Мы купили [новый] машину.
      *Мы купили [новую] машину.

  loose_attribute_of_name:
    doc: An attribute disagrees with a name or an unknown word; it costs more, as the dictionary may err.
    like: loose_attribute
    head: doubtful -undeclined
    weight: -4
    message:
      en: "{word} does not seem to agree with {head} in case, number or gender"
      ru: "{word}, по-видимому, не согласуется со словом {head} в падеже, числе или роде"
    examples: |
      Мы любим [старый] Москву.
      *Мы любим [старую] Москву.

  loose_relative_clause:
    doc: Который differs in number, gender or animacy from the noun that its clause describes.
    like: agreeing_clause
    call: any_clause
    slip: agreement
    despite: relative
    roams: yes
    weight: -4
    message:
      en: "the relative pronoun in the clause of {word} does not agree with {head}"
      ru: "союзное слово в придаточном со словом {word} не согласуется со словом {head}"
    examples: |
      Девушка, который [поёт], живёт здесь.
      *Девушка, которая [поёт], живёт здесь.

  loose_numeral:
    doc: A numeral and its noun are not in the forms that they ask of each other.
    in: numerals
    table: card
    ud: [nummod:gov, nummod]
    dependent: NUM|number_word
    sets: quantity
    role: numeral
    slip: agreement
    weight: -4
    message:
      en: "the forms of the numeral {word} and of {head} do not match"
      ru: "формы числительного {word} и слова {head} не соответствуют друг другу"
    examples: |
      Он купил [две] стола.
      *Он купил [два] стола.

  loose_name:
    doc: A part of a name is not in the case of the first part.
    like: name
    dependent: -PUNCT
    slip: agreement
    despite: case
    weight: -4
    message:
      en: "{word} is not in the same case as {head}, though they make one name"
      ru: "части имени {head} и {word} стоят в разных падежах"
    examples: |
      Мы говорили с Али [хан].
      *Мы говорили с Али [ханом].

  loose_apposition:
    doc: A noun in apposition, with no comma before it, is not in the case of its head.
    like: apposition
    parted: no
    agree: []
    slip: agreement
    weight: -5
    message:
      en: "{word} is not in the same case as {head}, which it describes"
      ru: "приложение {word} не согласуется со словом {head} в падеже"
    examples: |
      Книга о птице [синицу] вышла.
      *Книга о птице [синице] вышла.

  loose_subject:
    doc: A subject differs from its verb in person, number or gender.
    like: subject
    head: verbal -passive
    slip: agreement
    despite: predicate
    weight: -2
    dependent: subject_like -doubtful
    message:
      en: "the subject {word} and the verb {head} do not agree"
      ru: "подлежащее {word} и сказуемое {head} не согласованы"
    examples: |
      [Девочка] читал книгу.
      *[Девочка] читала книгу.

  loose_name_subject:
    doc: A name or an unknown word disagrees with its verb; it costs more, as the dictionary may err.
    like: loose_subject
    dependent: subject_like doubtful
    weight: -2.5
    message:
      en: "the subject {word} and the verb {head} do not seem to agree"
      ru: "подлежащее {word} и сказуемое {head}, по-видимому, не согласованы"
    examples: |
      [Мария] читали книгу.
      *[Мария] читала книгу.

  loose_subject_of_state:
    doc: A subject differs in number or gender from a predicate that is no finite verb.
    like: subject_of_state
    head: slotless -dat|acc|loc
    slip: agreement
    despite: predicate
    weight: -4
    message:
      en: "the subject {word} and the predicate {head} do not agree"
      ru: "подлежащее {word} и сказуемое {head} не согласованы"
    examples: |
      [Дверь] открыт.
      *[Дверь] открыта.

  loose_copula:
    doc: A form of быть disagrees with the subject or with the rest of the predicate.
    like: copula
    head: []
    call: [finite_clause, infinitive_phrase, gerund_phrase]
    slip: agreement
    despite: predicate
    weight: -3.5
    message:
      en: "{word} does not agree with {head} or with the subject"
      ru: "связка {word} не согласуется со словом {head} или с подлежащим"
    examples: |
      Дверь [был] открыта.
      *Дверь [была] открыта.

  loose_predicate:
    doc: Two predicates that share a subject differ in person, number or gender.
    like: conjunct_predicate
    call: coordination
    slip: agreement
    despite: predicate
    weight: -5
    message:
      en: "the predicates {head} and {word} share a subject but differ in person, number or gender"
      ru: "однородные сказуемые {head} и {word} различаются лицом, числом или родом"
    examples: |
      Она пришла и [сел].
      *Она пришла и [села].

  personal_infinitive:
    doc: An impersonal verb, such as удаться, has a personal form beside its infinitive.
    like: infinitive
    ud: [xcomp, csubj]
    head: impersonal_verb finite
    call: infinitive_phrase
    slip: agreement
    weight: -3
    message:
      en: "{head} must be impersonal beside the infinitive {word}"
      ru: "при инфинитиве {word} глагол {head} должен стоять в безличной форме"
    examples: |
      Мы удались [купить] билеты.
      *Нам удалось [купить] билеты.

  loose_conjunct:
    doc: Two conjuncts differ in case, and nothing accounts for it.
    like: conjunct
    call: coordination
    slip: agreement
    despite: case
    weight: -5
    head: []
    dependent: -PUNCT|finite
    message:
      en: "{head} and {word} are joined but are in different cases"
      ru: "однородные члены {head} и {word} стоят в разных падежах"
    examples: |
      Мы купили хлеб и [рыбе].
      *Мы купили хлеб и [рыбу].
