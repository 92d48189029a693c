# The subject, and how its predicate and copula agree with it.
version: 1

conditions:
  made_adverb: ADV short_adjective
  subject_like: [nominal nom, caseless]
  # A passive promotes the object, and a word that is no verb is a predicate without any list.
  slotless: [-verbal, passive]
  predicate_like: [verbal -imperative|gerund|participle, passive, short|short_participle, attributive nom|ins]

links:
  subject:
    {in: clause, table: subj, ud: [nsubj, nsubj:pass], head: [finite -passive, AUX plain], dependent: subject_like,
     with: -preposition -subject -coordinator, agree: predicate, slot: subj, sets: subject, role: subject,
     ordinary: yes}
  # A conjunction before a subject needs a second conjunct: пришёл и брат, и сват. Alone, и is a particle.
  paired_subject: {like: subject, with: coordinator conjunct -preposition -subject}
  # он будет читать
  subject_of_future: {like: subject, head: infinitive, sets: [subject, needs_copula]}
  # ты иди, все вставайте, никто не двигайся
  subject_of_imperative:
    {like: subject, head: imperative -inclusive, dependent: PRON|DET nom -fst|trd, agree: number_gender}
  subject_of_invitation: {like: subject, head: imperative inclusive, dependent: PRON nom fst, agree: []}
  # будь он здесь, дай бог
  subject_of_wish: {like: subject, head: imperative sg -inclusive, side: right, agree: [], ordinary: no}
  # как он ни старайся
  subject_of_condition: {like: subject_of_wish, side: left, dependent: subject_like -inanimate, weight: -2.8}
  # царица хохотать; человек, сам себя сделавший
  subject_of_nonfinite: {like: subject, head: infinitive|gerund|participle -passive, weight: -2, ordinary: no}
  subject_of_state:
    {in: clause, table: subj, ud: [nsubj, nsubj:pass], head: slotless -NOUN|PROPN|gen|dat|acc|ins|loc|made_adverb,
     dependent: subject_like, with: -preposition -subject, agree: predicate, sets: subject, role: subject,
     ordinary: yes}
  # Spelled like a neuter short form, which has to agree.
  subject_of_adverb: {like: subject_of_state, head: made_adverb, dependent: [subject_like neu, caseless]}
  # Right before a noun, an adjective is its attribute and not its subject.
  subject_of_noun: {like: subject_of_state, head: NOUN|PROPN nom, dependent: subject_like -adjectival|NOUN|NUM}
  # Two nouns want a dash or a copula between them.
  undashed_subject: {like: subject_of_noun, dependent: [NOUN nom -adjectival, NUM nom -native], weight: -1.5}
  parted_subject: {like: subject_of_state, head: slotless -acc|dat, parted: yes, ordinary: no}
  following_subject: {like: parted_subject, dependent: subject_like -NOUN, side: right, parted: no}
  subject_with_copula:
    {like: subject_of_state, head: slotless nom|gen|ins, sets: [subject, needs_copula]}
  subject_of_place: {like: subject_of_state, head: gen|dat|acc|ins|loc, sets: [subject, placed], ordinary: no}
  # он высокого роста; что это вы такой бледной
  subject_of_quality:
    {like: subject_of_noun, head: slotless gen|ins, dependent: subject_like -adjectival, weight: -1, ordinary: no}

  plural_subject:
    doc: Conjuncts take a plural verb, whatever the number and person of the first.
    like: subject
    head: predicate_like
    with: conjunct|has_company -preposition
    dependent_as: [pl, trd]
  # я и брат уедем, мы с братом уедем
  plural_speaker: {like: plural_subject, dependent: PRON nom, dependent_as: [pl, fst, sec]}
  # брат и я уедем
  late_speaker: {like: plural_speaker, dependent: subject_like -inanimate, weight: -2.5, ordinary: no}
  # A verb after conjuncts may agree with the nearest: и стол, и лампа упала.
  nearest_subject:
    {like: plural_subject, side: left, dependent: subject_like -animate, with: conjunct -preposition, agree: [],
     weight: -2, ordinary: no}
  quantity_subject:
    {like: subject, head: verbal -passive, dependent: nominal, with: quantity, dependent_as: [pl, neu]}
  quantity_of_state:
    {like: subject_of_state, head: slotless, dependent: nominal, with: quantity, dependent_as: [pl, neu]}
  # пришла тысяча человек, прошёл 21 год
  subject_of_number_noun:
    {like: quantity_subject, head: [predicate_like, -verbal], with: quantity -direct_quantity, dependent_as: [msc,
     fem], weight: -0.5}
  # большинство решили, пятеро ушло, те, кто пришли
  collective_subject:
    {like: subject, head: predicate_like, dependent: nom collective_noun, dependent_as: pl, weight: -0.5}
  number_subject: {like: collective_subject, dependent: nom number_word|half_of|NUM -=один, dependent_as: [pl, neu]}
  # врач пришла
  woman_subject: {like: subject, head: predicate_like, dependent: occupation_noun nom, dependent_as: fem, weight: -1}
  # The predicate may agree with a name, and not with the noun before it: глава МИД Иванова сказала.
  named_subject:
    {like: subject, head: predicate_like, dependent: [NOUN nom msc sg -man, NOUN nom inanimate sg,
     undeclined -known_name],
     with: has_name -preposition,
     dependent_as: [msc, fem], weight: -1}
  # A foreign name says little about its bearer's sex, and an abbreviation about its noun's gender.
  foreign_subject:
    {like: subject, head: predicate_like,
     dependent: PROPN nom sg -common_name|male_surname|place|patronymic given_name|surname,
     dependent_as: [msc, fem], weight: -2.5, ordinary: no}
  abbreviated_subject:
    {like: foreign_subject, dependent: PROPN|NOUN nom abbreviation, dependent_as: [msc, fem, neu, pl]}
  # The same kinds of subject, where the copula alone shows number and gender: брат и сестра были врачами.
  compound_subject_of_copula:
    {like: subject_with_copula, head: -verbal, with: conjunct|has_company|has_name|in_quotes -preposition, agree: [],
     weight: -0.5}
  sense_subject_of_copula:
    {like: compound_subject_of_copula, dependent: nom collective_noun|number_word|half_of|NUM|occupation_noun,
     with: -preposition}
  # A title agrees as the noun for its kind does: «Известия» вышла, «Зенит» победили.
  quoted_subject:
    {like: subject, head: predicate_like, dependent: content -gen|dat|ins|loc, with: in_quotes -preposition,
     dependent_as: [msc, fem, neu, pl, trd], weight: -2, ordinary: no}
  # это был сон; те, что пришли; кто она была
  pointing_subject:
    {like: subject, head: [-verbal|short, finite linking_verb], dependent: PRON nom =это|=то|=что|=кто|=всё,
     dependent_as: [msc, fem, neu, pl]}
  relative_subject:
    {like: pointing_subject, head: predicate_like, dependent: PRON nom =что|=кто, side: left, weight: -1}
  # вы такой добрый
  polite_subject: {like: subject_of_state, head: attributive, dependent: PRON nom =вы, agree: []}

  negated_subject:
    {like: subject, head: verbal -passive, dependent: bare gen -stark_name, dependent_as: [neu, trd], sets: [subject,
     negated_object]}
  # ошибок не должно быть
  negated_state: {like: negated_subject, head: short neu, slot: [], weight: -1}
  # гостей оказалось много
  counted_subject: {like: negated_subject, sets: [subject, counted], weight: -1.5, ordinary: no}
  # народу набежало, воды прибыло
  partitive_subject:
    {like: negated_subject, head: finite -transitive, dependent: substantive gen, side: left, sets: subject,
     weight: -4, ordinary: no}
  genitive_of_state:
    {like: subject_of_state, head: [negation, ADV|NUM|number_word, short_participle neu, short neu vague_number],
     dependent: nominal gen,
     dependent_as: [neu, trd]}
  # около ста человек, по одному
  approximate_subject:
    {like: subject, head: [predicate_like, -verbal], dependent: [NUM|number_word, gen|dat], with: preposition,
     dependent_as: [pl, neu, trd],
     weight: -3, ordinary: no}
  # много пришло; завтра наступит
  uninflected_subject:
    {like: subject, head: [predicate_like, -verbal], dependent: ADV|NUM|INTJ -declined|=всё, agree: [], weight: -3,
     ordinary: no}
