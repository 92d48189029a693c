# cython: boundscheck=False, wraparound=False
"""One JSON object for each sentence, on a line of its own. An empty sentence has one too."""

cimport cython

from syntautom.trees.branches cimport Tree
from syntautom.trees.choosing cimport ask_fields, attributes_of
from syntautom.trees.fields cimport ATTRIBUTES, INFLECTION, PRINTED_LEMMA, SUBTYPE
from syntautom.trees.formats.conllu cimport columns_of
from syntautom.trees.formats.utf8 cimport Text
from syntautom.trees.table cimport table_tree

import json

from syntautom.base.tagset import PRINTED_RELATIONS
from syntautom.trees import phrases
from syntautom.weights.factors import POINT

cdef int VERSION = 1
cdef Py_ssize_t MOST_CACHED = 1 << 14
cdef dict TAGS = {}  # a word's attributes and columns, to the members that they make
cdef tuple UD_RELATIONS = tuple([f',"ud_relation":"{name}","slots":{{'.encode() for name in PRINTED_RELATIONS])
# JSON allows these as they are, but many readers end a line at them.
cdef dict LINE_ENDS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


def render(parsed):
    return encoded(parsed).decode()


def encoded(parsed):
    return Line(parsed).whole()


cdef str escaped(str value):
    cdef Py_UCS4 letter
    for letter in value:
        if letter < 0x20 or letter in '"\\\x85\u2028\u2029':
            return _encode(value)[1:].removesuffix('"').translate(LINE_ENDS)
    return value


@cython.final
cdef class Line:
    cdef object parsed
    cdef Text text
    cdef Tree table, ud

    def __init__(self, parsed):
        self.parsed, self.text = parsed, Text.__new__(Text)
        ask_fields(parsed.segment.forms, parsed.chosen, ATTRIBUTES)
        self.table, self.ud = table_tree(parsed), phrases.ud_tree(parsed)

    cdef int number(self, bytes before, unsigned long long value) except -1:
        self.text.add_bytes(before)
        return self.text.add_number(value)

    cdef int string(self, bytes before, str value) except -1:
        """`before` ends with the opening quote, and the next member begins with the closing one."""
        self.text.add_bytes(before)
        return self.text.add(escaped(value), False)

    cdef bytes whole(self):
        parsed = self.parsed
        cdef list forms = parsed.segment.forms, spaces = parsed.segment.spaces
        cdef int word
        self.number(b'{"version":', VERSION)
        self.number(b',"line":', parsed.segment.line)
        self.text.add_bytes(b',"text":"')
        for word in range(len(forms)):
            self.string(b" " if word and spaces[word - 1] else b"", forms[word])
        self.text.add(f'","rank":{parsed.rank}' if parsed.rank else '"', False)
        self.text.add(f',"weight":{parsed.path.weight / POINT!r}', False)
        self.text.add_bytes(b',"complete":true' if parsed.complete else b',"complete":false')
        self.text.add_bytes(b',"grammatical":true' if parsed.grammatical else b',"grammatical":false')
        self.text.add_bytes(b',"words":[')
        self.words()
        self.spans(b'],"fragments":[', phrases.fragments(self.table))
        self.spans(b'],"groups":[', phrases.groups(parsed, self.table, self.ud))
        self.text.add_bytes(b'],"coordinations":[')
        for word, (members, conjunctions) in enumerate(phrases.coordinations(parsed, self.table)):
            self.places(b',{"members":[' if word else b'{"members":[', members)
            self.places(b'],"conjunctions":[', conjunctions)
            self.text.add_bytes(b"]}")
        self.text.add_bytes(b"]}\n")
        return self.text.done()

    cdef int words(self) except -1:
        parsed, segment, path = self.parsed, self.parsed.segment, self.parsed.path
        cdef list forms = segment.forms, starts = segment.starts, ends = segment.ends, spaces = segment.spaces
        cdef list chosen = parsed.chosen, heads = path.heads, relations = path.relations, rules = path.rules
        cdef list slots = phrases.slots(parsed, self.table, self.ud)
        cdef dict slips = parsed.describer.slip_kinds
        cdef int word
        for word in range(self.table.size):
            lemma, inflection = (<tuple> chosen[word])[PRINTED_LEMMA], (<tuple> chosen[word])[INFLECTION]
            self.number(b',{"id":' if word else b'{"id":', word + 1)
            self.string(b',"form":"', forms[word])
            self.string(b'","lemma":"', lemma)
            self.number(b'","head":', self.table.above[word] + 1)
            self.string(b',"relation":"', self.table.relations[word])
            self.number(b'","start":', starts[word])
            self.number(b',"end":', ends[word])
            self.text.add_bytes(b',"space_after":true,' if spaces[word] else b',"space_after":false,')
            columns = columns_of(parsed, chosen, heads, relations, word)
            self.text.add_bytes(tags(attributes_of(chosen, heads, word), columns, inflection))
            self.number(b',"ud_head":', heads[word])
            self.text.add_bytes(UD_RELATIONS[(<tuple> inflection)[SUBTYPE] or relations[word]])
            if <dict> slots[word]:
                self.text.add(",".join([f'"{slot}":{filler + 1}' for slot, filler in slots[word].items()]), False)
            if (slip := slips.get(rules[word])) is None:
                self.text.add_bytes(b'},"slip":null}')
            else:
                self.text.add(f'}},"slip":"{escaped(slip)}"}}', False)
        return 0

    cdef int spans(self, bytes before, list spans) except -1:
        cdef int place, head, first, last
        self.text.add_bytes(before)
        for place in range(len(spans)):
            kind, head, first, last = <tuple> spans[place]
            self.string(b',{"kind":"' if place else b'{"kind":"', kind)
            self.number(b'","head":', head + 1)
            self.number(b',"first":', first + 1)
            self.number(b',"last":', last + 1)
            self.text.add_bytes(b"}")
        return 0

    cdef int places(self, bytes before, tuple words) except -1:
        cdef int place
        self.text.add_bytes(before)
        for place in range(len(words)):
            self.number(b"," if place else b"", words[place] + 1)
        return 0


cdef bytes tags(tuple attributes, str columns, inflection):
    members = TAGS.get((attributes, columns))
    if members is None:
        pos, xpos, _ = columns.split("\t")
        members = _encode({"attributes": attributes, "pos": pos, "xpos": xpos, "features": inflection.features})
        members = members[1:].removesuffix("}").translate(LINE_ENDS).encode()
        if len(TAGS) < MOST_CACHED:
            TAGS[attributes, columns] = members
    return members
