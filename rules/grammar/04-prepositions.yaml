# Prepositions, and the groups that they make.
version: 1

functions:
  prepositional_group:
    doc: One preposition stands before the whole group. Only a particle, or the start of a range, comes before it.
    around: [group, infinitive_phrase, finite_clause]
    scope: [preposition, source]
    left:
      before:
        - {link: leading_prepositions, goto: governed}
      governed:
        - {link: [adverbs, inner_coordinators, noun_complements, asides, marks]}
        - {link: [comparison, compound_preposition, preposition_of_bound, doubled_preposition]}
        - {link: [adjectives, numerals, genitives], weight: -1}
        - return
    examples:
      - с/4/prep очень/3/adv старым/4/adj другом/0/prepnp

  postpositional_group:
    doc: A few prepositions follow their noun, and so does any that goes with a rough number.
    around: group
    right:
      before:
        - {link: postpositions, goto: governed}
      governed:
        - {link: [numerals, attributes, appositions, adverbs, conjuncts, asides, marks]}
        - return
    examples:
      - Он/2/subj вернулся/0/fin минут/2/prepnp через/3/prep десять/3/card

  function_word:
    doc: A preposition or a conjunction takes little but the rest of its fixed expression.
    head: ADP|CCONJ|SCONJ
    scope: [phrase]
    left:
      word:
        - {link: [adverbs, coordinators, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: word}
      word:
        - {link: [adverbs, conjuncts, marks]}
        - return
    examples:
      - Мы/2/subj ждали/0/fin в/5/prep течение/3/part часа/2/prepnp

call: function_word

links:
  preposition:
    doc: A preposition governs the case of its noun, and a pronoun of the third person then begins with н.
    in: leading_prepositions
    table: prep
    ud: case
    head: [nominal -PRON|completion, completion -dat, nominal -trd|completion, nominal after_preposition|pronominal]
    dependent: ADP
    agree: case
    sets: preposition
    ordinary: yes
    head_with: -direct_quantity
    examples: |
      Мы подошли [к] дому.
      *Мы подошли [к] домом.

  preposition_of_pronoun:
    doc: After a preposition that comes from an adverb or a verb, a pronoun of the third person needs no н.
    like: preposition
    head: PRON trd -after_preposition
    dependent: [ADP governs_dat -=к|=ко|=по, ADP prepositional,
                ADP -governs_gen|governs_dat|governs_acc|governs_ins|governs_loc]
    examples: |
      Мы победили [благодаря] ему.
      *Мы подошли [к] ему.

  preposition_of_completion:
    doc: A noun such as окончание is dative after any preposition but по, which means after and takes the locative.
    like: preposition
    head: completion dat
    dependent: ADP -=по
    examples: |
      Всё готово [к] приезду гостей.
      *Позвони мне [по] приезду.

  preposition_of_word:
    doc: A preposition governs a word that has no case, such as the adverb завтра.
    like: preposition
    head: [governed_adverb -declined, -nominal|undeclined|native, -nominal|undeclined unknown|abbreviation]
    ordinary: no
    examples: |
      Отложим разговор [до] завтра.
      *Отложим разговор [до] быстро.

  preposition_of_name:
    doc: A preposition governs a name whose first word is left undeclined.
    like: preposition
    head: undeclined
    sets: [preposition, needs_name]
    ordinary: no
    examples: |
      Он приехал [на] «Форд Фокусе».
      *Он приехал [на] Форде.

  preposition_of_quantity:
    doc: A preposition governs a fraction or a noun of number, whatever the case of the noun that is counted.
    in: leading_prepositions
    table: prep
    ud: case
    dependent: ADP
    head_with: quantity -direct_quantity
    sets: preposition
    examples: |
      Цена выросла [на] 2,5 процента.
      *Цена выросла [на] процента.

  preposition_of_count:
    doc: A preposition that governs the accusative takes a numeral in that case, while the noun is genitive.
    like: preposition_of_quantity
    dependent: ADP governs_acc
    head_with: direct_quantity
    examples: |
      Он вернётся [через] два дня.
      *Он вернётся [к] два дня.

  compound_preposition:
    doc: A fixed expression that is no listed preposition stands as one before a genitive or a word with no case.
    in: leading_prepositions
    table: prep
    ud: case
    head: [gen, -declined]
    call: [function_word, group, gerund_phrase]
    with: phrase
    sets: preposition
    weight: -0.5
    examples: |
      Он позвал всех, [в] том числе соседей.
      *Он позвал всех, [в] соседей.

  comparison:
    doc: A conjunction of comparison stands before a noun as a preposition does, but governs no case.
    in: leading_prepositions
    table: conj
    ud: case
    dependent: SCONJ comparing
    sets: preposition
    examples: |
      Он дрожал, [как] лист.
      *Он дрожал, [если] лист.

  preposition_of_rank:
    doc: After в, the accusative plural of a rank that one joins is spelled like the nominative.
    in: leading_prepositions
    table: prep
    ud: case
    head: NOUN animate nom pl
    dependent: ADP =в|=во
    sets: preposition
    weight: -1
    examples: |
      Он пошёл [в] солдаты.
      *Он пошёл [на] солдаты.

  preposition_of_estimate:
    doc: In a rough number the noun comes first, and the preposition stands after it, before the numeral.
    in: postpositions
    table: prep
    ud: case
    side: right
    head: NOUN gen
    dependent: ADP
    sets: [preposition, counted]
    weight: -1
    examples: |
      Он вернулся минут [через] десять.
      *Он вернулся минут [через].

  preposition_of_rough_place:
    doc: In a rough distance or time, в or к follows the noun that it governs and stands before the numeral.
    like: preposition_of_estimate
    head: distance loc|dat pl
    dependent: ADP =в|=к
    parted: no
    agree: case
    weight: 6
    examples: |
      Дом стоял шагах [в] десяти от реки.
      *Дом стоял шагов [в] десяти от реки.

  preposition_of_rough_count:
    doc: A preposition of the accusative stands before a measure whose numeral follows it to make the number rough.
    like: preposition_of_count
    head: measure gen
    dependent: ADP governs_acc
    head_with: -quantity
    sets: [preposition, counted]
    ordinary: yes
    weight: -1
    examples: |
      Он вернётся [через] минут десять.
      *Он вернётся [через] минут.

  postposition:
    doc: A few prepositions, such as ради and спустя, may follow their noun.
    like: preposition
    in: postpositions
    dependent: ADP postposed
    weight: -1
    examples: |
      Он сказал это шутки [ради].
      *Он сказал это шутки [для].

  preposition_of_bound:
    doc: A second preposition stands before a quantity that has one already, such as около.
    like: preposition_of_quantity
    head_with: preposition quantity
    weight: -1
    examples: |
      Он купил дом [за] около миллиона рублей.
      *Он купил дом [за] около реки.

  preposition_of_title:
    doc: A title in quotes keeps its own case after a preposition.
    in: leading_prepositions
    table: prep
    ud: case
    dependent: ADP
    head_with: in_quotes
    sets: preposition
    weight: -2
    examples: |
      Он снялся [в] «Летят журавли».
      *Он снялся [в] летят журавли.

  preposition_of_sort:
    doc: In что за, which asks what sort of thing it is, за stands before a nominative.
    in: leading_prepositions
    table: prep
    ud: case
    head: nom
    dependent: ADP =за
    sets: preposition
    weight: -2
    examples: |
      Что это [за] птица?
      *Что это [на] птица?

  derived_preposition:
    doc: An adverb, a gerund or a sign serves as a preposition.
    in: leading_prepositions
    table: prep
    ud: case
    dependent: [ADV prepositional|comparative|unknown, SYM, gerund]
    call: [function_word, group, gerund_phrase]
    sets: preposition
    weight: -3
    examples: |
      Поезд идёт со скоростью 90 км [/] ч.
      *Поезд идёт [быстро] вокзала.

  listed_phrase:
    doc: The words of a listed fixed expression hang on its first word.
    table: part
    ud: fixed
    call: [function_word, group, finite_clause]
    sets: phrase
    role: close
    examples: |
      Мы ждали в [течение] часа.
      *Мы вошли в [течение].

  formula:
    doc: The words of a set formula hang together whatever their grammar, since the whole formula is a sure sign.
    like: listed_phrase
    weight: 10
    call: [function_word, group, finite_clause]
    examples: |
      Он не хотел видеть кого бы [то] ни было.
      *Он не хотел видеть [то] письмо.

  fixed_word:
    doc: A particle or a conjunction makes one expression with the function word just before it.
    in: fixed
    table: part
    ud: fixed
    head: CCONJ|SCONJ|PART|ADV|DET|PRON
    dependent: [PART -proclitic|preposition_twin, PART|CCONJ =и|=ни, SCONJ =что|=как|=чем|=чтобы|=если]
    call: [function_word, group, finite_clause]
    parted: no
    with: -preposition
    sets: phrase
    role: close
    weight: -0.5
    examples: |
      Он ушёл, прежде [чем] стемнело.
      *Он только, [что] пришёл.
