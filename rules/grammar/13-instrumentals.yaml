# The instrumental, and other second predicates.
version: 1

call: group

links:
  instrumental:
    in: objects
    table: ins
    ud: [obl, iobj, xcomp]
    head: [-no_lone_instrumental, passive]
    dependent: bare ins
    with: -preposition -subject
    slot: ins
    sets: complement
    ordinary: yes
    stands_in: yes

  direct_instrumental:
    like: instrumental
    ud: obj
    head: VERB -no_lone_instrumental
    sets: [object, any_object]

  instrumental_beside_object:
    like: instrumental
    head: no_lone_instrumental -passive
    sets: [complement, affected]
    dependent: bare ins -DET|pronominal

  own_instrumental:
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: no_lone_instrumental -passive
    own_entry: yes

  agent:
    like: instrumental
    ud: [obl, iobj, xcomp, obj]
    head: [passive, AUX]
    slot: []
    favours: ins
    stands_in: no

  reflexive_agent:
    like: agent
    head: reflexive imperfective
    stands_in: yes
    weight: -1

  cause_of_state:
    like: agent
    ud: [obl, iobj, xcomp]
    head: ADJ|ADV
    dependent: [NOUN|PRON|NUM ins, caseless]
    stands_for: ins
    stands_in: yes

  respect:
    like: cause_of_state
    head: -verbal|ADJ|ADV
    dependent: NOUN ins dimension|body_part
    stands_for: []
    ordinary: no

  circumstance:
    like: cause_of_state
    head: [-transitive, -verbal]
    dependent: ins circumstance|measure
    stands_for: []
    stands_in: no
    ordinary: yes

  circumstance_of_transitive:
    like: circumstance
    head: verbal transitive
    weight: -0.5

  means:
    like: cause_of_state
    head: [verbal -transitive -no_lone_instrumental, AUX]
    dependent: [NOUN ins -adjectival|animate, PROPN ins inflected -animate|undeclined,
                PRON ins -fst|sec|after_preposition]
    stands_for: ins
    ordinary: no

  instrument:
    like: means
    head: transitive|no_lone_instrumental
    sets: [complement, affected]
    dependent: [NOUN ins -adjectival|animate, PROPN ins inflected -animate|undeclined,
                PRON ins -fst|sec|after_preposition|pronominal]
    weight: -0.5

  tool:
    like: means
    head: transitive|no_lone_instrumental
    dependent: NOUN ins tool
    ordinary: yes
    weight: -0.5

  material:
    like: tool
    dependent: NOUN ins substance
    ordinary: no
    weight: -2

  pronoun_of_means:
    like: tool
    side: left
    dependent: PRON ins =что|relative_pronoun
    weight: -1

  instrument_of_nonfinite:
    like: means
    head: transitive|no_lone_instrumental participle|infinitive|gerund
    weight: -1.5

  rank:
    like: means
    head: verbal
    dependent: ins ordinal|verb_participle|=первый|=последний
    stands_for: ins
    weight: -1

  depictive:
    like: rank
    dependent: ADJ|DET ins -ordinal -=весь|=этот|=свой|=один
    weight: -1.5

  time_of_life:
    like: rank
    dependent: NOUN ins age
    ordinary: yes

  gesture:
    like: circumstance
    dependent: ins body_part
    weight: -0.5
    head: []

  role:
    like: means
    head: [motion_verb -transitive, linking_verb]
    dependent: nominal ins -personal_pronoun
    stands_for: ins

  role_of_object:
    like: role
    head: regarding_verb
    dependent: [nominal ins animate|adjectival|capital -personal_pronoun]
    sets: [complement, affected]
    ordinary: yes

  role_of_name:
    like: role_of_object
    head: naming_verb
    sets: complement

  predicative_complement:
    in: objects
    table: pred
    ud: xcomp
    head: [linking_verb|becoming_verb|naming_verb|motion_verb, ADJ short]
    dependent: [content -declined|infinitive|finite, attributive|DET nom|acc]
    call: any_clause
    with: -preposition
    sets: complement
    weight: -0.5

  named_complement:
    like: predicative_complement
    head: naming_verb
    dependent: content nom
    call: any_clause

  nominative_complement:
    like: named_complement
    head: linking_verb -becoming_verb|=казаться|=остаться|=оставаться
    weight: -2.5

  secondary_predicate:
    in: circumstances
    table: pred
    ud: [acl, obl]
    head: verbal|short
    dependent: [attributive|DET|NUM nom, short|short_participle]
    call: [group, finite_clause]
    agree: number_gender
    weight: -1.5

  oblique_predicate:
    like: secondary_predicate
    ud: acl
    dependent: attributive|DET|NUM dat|acc|ins
    agree: []
    weight: -3.5

  detached_predicate:
    like: secondary_predicate
    ud: acl
    dependent: content
    call: any_clause
    parted: yes
    agree: []
    weight: -1.5
