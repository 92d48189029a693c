"""What can be told about a written word before any context is seen, and the network's inputs from it."""

cimport cython

from syntautom.morphology.dictionary cimport Dictionary

import unicodedata

from syntautom.base import spelling
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.unknown import shared_guesser

cdef enum:
    LOWER = 1
    UPPER = 2
    OPTIONAL = 4
    LETTERS = 0x600  # an alphabet beyond this merely takes the slower way
    LONGEST_PLAIN = 40
    LONGEST_SHAPE = 9

cdef unsigned char letter_kinds[LETTERS]
for _letter in spelling.ALPHABET:
    if ord(_letter) < LETTERS and ord(_letter.upper()) < LETTERS:
        letter_kinds[ord(_letter)] = LOWER | OPTIONAL * (_letter in spelling.OPTIONAL_LETTERS)
        letter_kinds[ord(_letter.upper())] = UPPER

cdef Dictionary dictionary = None
cdef tuple TAG_FEATURES = ({}, {})
_CELL = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct", "gen2", "loc2", "sing", "plur"})


@cython.no_gc
@cython.freelist(4)
cdef class Spelled:
    def with_entries(self, list entries not None, bint known):
        return spelled(self.cleaned, self.key, self.shape, known, entries)


cdef Spelled spelled(str cleaned, str key, str shape, bint known, list entries):
    cdef Spelled word = Spelled.__new__(Spelled)
    word.cleaned, word.key, word.folded, word.shape, word.known, word.entries = (
        cleaned, key, fold(key), shape, known, entries)
    return word


cdef str plain_shape(str form):
    """The shape of a word that needs no cleaning, as most do; otherwise None."""
    cdef Py_UCS4 letter
    cdef Py_ssize_t place = 0
    cdef int first = 0, kind
    if not 2 <= len(form) <= LONGEST_PLAIN:
        return None
    for letter in form:
        kind = letter_kinds[<int> letter] if letter < LETTERS else 0
        if not kind & (LOWER if place else LOWER | UPPER):
            return None
        first, place = first or kind, place + 1
    return "Aa" if first == UPPER else "aa"


cdef str shape_of(str cleaned):
    """Letter case and script, with runs cut short: `Aa` native, `Zz` foreign, `9` digits."""
    cdef list shape = []
    cdef Py_UCS4 letter, own, before = 0
    cdef int run = 0
    for letter in cleaned:
        if letter < LETTERS and letter_kinds[<int> letter]:
            own = "A" if letter_kinds[<int> letter] == UPPER else "a"
        elif letter.isalpha():
            own = "Z" if letter.isupper() else "z"
        elif letter.isdigit() or letter < 0x80:
            own = "9" if letter.isdigit() else letter
        else:
            own = "." if unicodedata.category(letter)[0] == "P" else "☺"
        run, before = run + 1 if own == before else 1, own
        if run <= (5 if own == "9" else 2):
            shape.append(own)
    return "Aa" if shape == ["A", "a", "a"] else "".join(shape[:LONGEST_SHAPE])


cpdef Spelled spell(str form):
    global dictionary
    if dictionary is None:
        dictionary = shared_dictionary()
    cdef str shape = plain_shape(form)
    cdef bint plain = shape is not None
    cleaned = form if plain else spelling.clean(form)
    key = form if shape == "aa" else cleaned.lower()
    cdef list entries = dictionary.known(key) if plain or spelling.is_native(key) else []
    known = len(entries) > 0
    if not known and (plain or not key.isascii()):
        usual, known, entries = shared_guesser().read(key)
        if usual != key:
            key, cleaned, plain = usual, spelling.with_capitals(usual, cleaned), False
    return spelled(cleaned, key, shape if plain else shape_of(cleaned), known, entries)


cpdef str fold(str key):
    """`spelling.fold`, but quick for a word that it leaves alone."""
    cdef Py_UCS4 letter
    for letter in key:
        if letter >= LETTERS or letter_kinds[<int> letter] & OPTIONAL:
            return spelling.fold(key)
    return key


def own_features(Spelled word not None):
    """The inputs that name the word itself: its form, two lemmas, and its edges. One that it lacks is empty."""
    key = word.folded
    first, last = [fold(word.entries[place].lemma) if word.entries else key for place in (0, -1)]
    return ["f" + key, "l" + first, "l" + last if last != first else "", "e" + key[-2:], "e" + key[-4:], "b" + key[:4]]


def word_features(shape, known):
    return "s" + shape, "k" if known else "u"


def class_features(word):
    """The inputs that the word shares with many others."""
    tag = shared_dictionary().tag
    tags = [tag(entry.paradigm, place) for entry in word.entries for place in entry.places]
    return set(word_features(word.shape, word.known)).union(*[tag_features(each, word.known) for each in tags])


cpdef frozenset tag_features(frozenset tag, bint known):
    cdef dict made = TAG_FEATURES[known]
    if tag not in made:
        # OpenCorpora writes the part of speech in capitals.
        start = ("g" if known else "?") + min([name for name in tag if name.isupper()])
        made[tag] = frozenset([f"{start}+{''.join(sorted(tag & _CELL))}", *[f"{start}.{name}" for name in tag - _CELL]])
    return made[tag]
