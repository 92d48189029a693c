# Adjective and adverb groups, and particles.
version: 1

functions:
  adjective_group:
    doc: An adjective or a determiner with its adverbs and complements. It may stand for a noun.
    head: ADJ|DET
    around: date
    scope: [conjunct, quantity, question, phrase, object]
    plain: [adverbs]
    left:
      group:
        - {link: [adverbs, objects, circumstances, inner_coordinators, asides, marks]}
        - {link: [modifiers, attributes]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: complements}
      complements:
        - {link: [adverbs, objects, circumstances, clauses, conjuncts, inner_coordinators, asides, marks]}
        - {link: [modifiers, attributes, names]}
        - return
    examples:
      - Она/3/subj очень/3/adv рада/0/krat гостям/3/dat
      - Сестра/2/subj моложе/0/krat брата/2/gen

  particle:
    doc: A particle or an interjection takes only other particles.
    head: PART|INTJ
    scope: [conjunct, question, phrase]
    left:
      word:
        - {link: [adverbs, marks]}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: word}
      word:
        - {link: [adverbs, name_parts, conjuncts, marks]}
        - return
    examples:
      - Он/4/subj вряд/4/adv ли/2/part придёт/0/fin

  adverb_group:
    doc: Any other word, with its adverbs and complements.
    scope: [conjunct, question, phrase, object]
    plain: [adverbs]
    left:
      group:
        - {link: [adverbs, objects, circumstances, inner_coordinators, marks]}
        - {link: [modifiers, attributes], weight: -0.5}
        - return
    right:
      head:
        - {link: fixed}
        - {goto: complements}
      complements:
        - {link: [adverbs, objects, circumstances, clauses, conjuncts, asides, marks]}
        - {link: [attributes, names, modifiers], weight: -0.5}
        - return
    examples:
      - Он/2/subj говорит/0/fin слишком/4/adv тихо/2/adv

call: group

links:
  adverb:
    doc: An adverb qualifies a verb, an adjective or another adverb, on either side.
    in: free_adverbs
    table: adv
    ud: advmod
    dependent: ADV -degree_adverb|=не|=ни
    role: close
    examples: |
      Он ответил [быстро].
      *Он ответил [быстрому].

  adverb_of_degree:
    doc: An adverb such as очень or более qualifies anything but a comparative.
    like: adverb
    head: -comparative
    dependent: ADV degree_adverb
    examples: |
      Этот дом [очень] высокий.
      *Этот дом [очень] выше.

  adverb_of_noun:
    doc: Only a focusing or a pronominal adverb goes freely with a noun, a pronoun or a number.
    like: adverb
    in: particles
    head: substantive|NUM|SYM|X
    dependent: ADV focusing|pronominal
    examples: |
      [Почти] все ушли.
      *[Быстро] все ушли.

  adverb_after_noun:
    doc: An adverb of place, time or kind follows its noun, unless it is made from an adjective.
    like: adverb_of_noun
    side: right
    head: substantive
    dependent: ADV -focusing|pronominal|made_adverb
    examples: |
      Дорога [домой] была долгой.
      *Дорога [быстро] была долгой.

  bounding_adverb:
    doc: A word such as более or менее makes a quantity of the genitive after it.
    like: adverb_of_noun
    side: left
    head: nominal gen
    dependent: ADV =более|=менее|=больше|=меньше|=много|=мало
    parted: no
    sets: quantity
    weight: -0.5
    examples: |
      Он спал [более] часа.
      *Он спал часа [более].

  floating_quantity:
    doc: A word of vague quantity goes with the verb, apart from the genitive that it counts.
    like: adverb
    in: free_adverbs
    head: verbal
    dependent: ADV vague_number|=больше|=меньше
    sets: quantity
    weight: -0.5
    examples: |
      Писем он написал [больше].
      *Писем он написал [быстро].

  particle:
    doc: A particle leans on a word on either side of it.
    in: particles
    table: pt
    ud: advmod
    dependent: PART -=это|proclitic|preposition_twin
    role: close
    examples: |
      Ты [же] обещал прийти.
      *Ты [о] обещал прийти.

  leading_particle:
    doc: A particle such as не, ни or пусть stands only before its word.
    like: particle
    side: left
    dependent: PART proclitic
    examples: |
      Брат [не] пришёл.
      *Брат пришёл [не].

  pointing_particle:
    doc: The particle это stresses a question word, or any other word that is no noun.
    like: particle
    head: -NOUN|PROPN
    dependent: PART =это
    examples: |
      С какой [это] стати ты уходишь?
      *Какой дом [это] вы купили?

  adverbial_phrase:
    doc: A fixed expression serves as an adverb, whatever its first word is.
    in: particles
    table: adv
    ud: advmod
    call: [group, function_word, finite_clause]
    with: phrase
    examples: |
      Он [вряд] ли придёт.
      *Он [вряд] придёт.

  adverbial_word:
    doc: A conjunction or an undeclined adjective serves, at a cost, as an adverb.
    in: particles
    table: adv
    ud: advmod
    dependent: [SCONJ|CCONJ -=и|=а|=но|=или|=что|=чтобы|=если, ADJ|DET -declined]
    call: [group, function_word, finite_clause]
    weight: -2
    examples: |
      [Зато] он жив.
      *[Или] он жив.

  lone_preposition:
    doc: За and против stand with no noun.
    in: circumstances
    table: adv
    ud: [obl, xcomp, dep]
    dependent: ADP =за|=против
    call: function_word
    ordinary: yes
    examples: |
      Все голосовали [за].
      *Все голосовали [из].

  conditional:
    doc: The particle бы makes a conditional of anything but a present or a future tense.
    in: particles
    table: by
    ud: aux
    dependent: AUX plain
    call: finite_clause
    role: close
    head: [-prs|fut|participle, plain]
    examples: |
      Я [бы] купил этот дом.
      *Я [бы] куплю этот дом.

  conditional_of_participle:
    doc: A participle takes бы too, though the strict norm avoids it.
    like: conditional
    head: participle
    call: finite_clause
    examples: |
      Нужен довод, убедивший [бы] всех.
      *Нужен довод, который убедит [бы] всех.
