# Clauses that describe a noun.
version: 1

call: any_clause

links:
  relative_clause:
    doc: A clause that opens with a word such as где or что describes the noun before it, and agrees in nothing.
    in: relatives
    table: rel
    ud: acl:relcl
    side: right
    dependent: content
    with: question -relative_word
    examples: |
      Дом, где я [вырос], снесли.
      *Дом, я [вырос], снесли.

  deep_relative_clause:
    doc: A clause describes a noun by a conjunction such as когда, or by a relative word deep inside it.
    like: relative_clause
    with: inner_question|subordinator -question -relative_word -that_clause
    weight: -1
    examples: |
      Вот писатель, чьи книги я [люблю].
      *Вот писатель, книги я [люблю].

  agreeing_clause:
    doc: The word который agrees with the noun that its clause describes in number, gender and animacy.
    like: relative_clause
    with: relative_word
    agree: relative
    ordinary: yes
    head: nominal
    examples: |
      Книга, которую я [читаю], интересна.
      *Книга, который я [читаю], интересна.

  clause_of_several:
    doc: A plural который follows a singular noun that is coordinated or counted.
    like: agreeing_clause
    head: -pl
    head_as: pl
    sets: plurality
    weight: -0.5
    examples: |
      Вот брат и сестра, которые [живут] рядом.
      *Вот брат, которые [живут] рядом.

  clause_of_collective:
    doc: A plural который follows a singular noun that names many, such as группа.
    like: agreeing_clause
    head: collective_noun|number_word|half_of -pl
    head_as: pl
    weight: -1
    examples: |
      Пришла группа, которые [хотели] помочь.
      *Пришла сестра, которые [хотели] помочь.

  clause_of_woman:
    doc: A feminine который follows a masculine name of an occupation when it means a woman.
    like: agreeing_clause
    head: occupation_noun
    head_as: fem
    ordinary: no
    weight: -2
    examples: |
      Пришла врач, которая меня [лечила].
      *Пришёл брат, которая меня [лечила].

  clause_of_name:
    doc: The word который may agree with the name beside a noun, and not with the noun itself.
    like: agreeing_clause
    head: NOUN
    head_with: has_name
    agree: []
    ordinary: no
    weight: -3
    examples: |
      Журнал «Нева», которая [выходила] давно, закрылся.
      *Журнал, которая [выходила] давно, закрылся.

  attribute_clause:
    doc: A clause with a conjunction or a question word gives the content of a noun or of то.
    in: relatives
    table: sent
    ud: acl
    dependent: content -attributive|infinitive|declined
    with: subordinator|question|in_quotes|phrase -relative_word -that_clause
    examples: |
      Вопрос, [придёт] ли он, остался открытым.
      *Вопрос он [придёт] остался открытым.

  content_clause:
    doc: A clause with что gives the content of то, or of a noun such as мысль.
    like: attribute_clause
    head: [-NOUN|PROPN, verbal_noun|noun_with_infinitive|noun_with_clause]
    with: that_clause -relative_word
    examples: |
      Мысль, что он [уедет], пугала её.
      *Лампа, что он [уедет], пугала её.

  loosely_relative_clause:
    doc: A noun of any other class may take a clause with что that gives its content, but seldom does.
    like: content_clause
    head: NOUN|PROPN
    weight: -6
    examples: |
      Он дал расписку, что [вернёт] долг.
      *Он дал расписку, [вернёт] долг.

  bare_attribute_clause:
    doc: A clause with no conjunction describes a noun, if punctuation sets it off.
    like: attribute_clause
    parted: yes
    with: -relative_word -subordinator
    examples: |
      Вся семья, [включая] детей, работала в поле.
      *Вся семья [включая] детей работала в поле.

  nominal_clause:
    doc: A clause with a conjunction and a noun for its predicate gives the content of a noun or of то.
    like: attribute_clause
    side: right
    dependent: declined -attributive
    with: subordinator subject|preposition|has_copula|elliptic|negation -relative_word
    examples: |
      Дело в том, что он [врач].
      *Дело в том он [врач].

  parted_clause:
    doc: A verbless clause with no conjunction describes a noun or то, if punctuation sets it off.
    like: nominal_clause
    parted: yes
    with: -relative_word
    examples: |
      Я не пережил того, что [он].
      *Я не пережил того [он].

  infinitive_clause:
    doc: An infinitive with чтобы or a question word gives the content of a noun or of то.
    like: attribute_infinitive
    in: relatives
    table: sent
    with: subordinator|question
    head_with: []
    head: []
    examples: |
      Он пришёл для того, чтобы [помочь].
      *Он пришёл для того [помочь].

  detached_attribute:
    doc: A detached adjective or participle with a conjunction, a copula or a subject of its own need not agree.
    in: relatives
    table: adj
    ud: acl
    dependent: attributive
    parted: yes
    with: subject|subordinator|has_copula -relative_word
    weight: -1.5
    examples: |
      Дом, хотя и [построенный] давно, ещё крепок.
      *Дом, [построенная] давно, ещё крепок.
