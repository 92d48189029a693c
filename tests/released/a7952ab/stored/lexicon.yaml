version: 1
# Every kind of line that the release added.
prepositions:
  книга: [в+loc]
  ждать: [never на+loc]
  any gadget: [для+gen]
  знать noun: [при+loc]
classes:
  gadget: [чайник]
links:
  - видеть takes с+ins бинокль
  - решение takes о+loc переезд rather than принять
  - любить takes acc мать as obj on the left
  - сидеть never takes у+gen окно
  - Top takes устать rather than сказать
readings:
  - белок is белка beside видеть
  - стекло is стекло NOUN
  - кринж is кринжовый ADJ before any NOUN
terms:
  - право человека
  - чёрная/2/amod дыра/0
examples:
  - 5:3 | Он читает книгу в саду.
  - ud tokens 4:2:nsubj 1=мать | Мать любит старшая дочь .
