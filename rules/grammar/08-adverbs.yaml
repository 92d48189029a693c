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
      - Он/4/subj вряд/4/pt ли/2/part придёт/0/fin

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
    in: free_adverbs
    table: adv
    ud: advmod
    dependent: ADV -degree_adverb
    role: close

  adverb_of_degree:
    like: adverb
    head: -comparative
    dependent: ADV degree_adverb

  adverb_of_noun:
    like: adverb
    in: particles
    head: substantive|NUM|SYM|X
    dependent: ADV focusing|pronominal

  adverb_after_noun:
    like: adverb_of_noun
    side: right
    head: substantive
    dependent: ADV -focusing|pronominal|made_adverb

  bounding_adverb:
    like: adverb_of_noun
    side: left
    head: nominal gen
    dependent: ADV =более|=менее|=больше|=меньше|=много|=мало
    parted: no
    sets: quantity
    weight: -0.5

  floating_quantity:
    like: adverb
    in: free_adverbs
    head: verbal
    dependent: ADV|NUM vague_number|=больше|=меньше
    sets: quantity
    weight: -0.5

  particle:
    in: particles
    table: pt
    ud: advmod
    dependent: PART -=это|proclitic|preposition_twin
    role: close

  leading_particle:
    like: particle
    side: left
    dependent: PART proclitic

  pointing_particle:
    like: particle
    head: -NOUN|PROPN
    dependent: PART =это

  adverbial_phrase:
    in: particles
    table: adv
    ud: advmod
    call: [group, function_word, finite_clause]
    with: phrase

  adverbial_word:
    in: particles
    table: adv
    ud: advmod
    dependent: [SCONJ|CCONJ -=и|=а|=но|=или|=что|=чтобы|=если, ADJ|DET -declined, NUM -gen|dat|ins|loc,
                ADP =за|=против]
    call: [group, function_word, finite_clause]
    weight: -2

  conditional:
    in: particles
    table: by
    ud: aux
    dependent: AUX plain
    call: finite_clause
    role: close
    head: [-prs|fut|participle, plain]

  conditional_of_participle:
    like: conditional
    head: participle
    call: finite_clause
