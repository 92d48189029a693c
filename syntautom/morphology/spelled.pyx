"""What can be told about a written word before any context is seen, and the network's inputs from it."""

from syntautom.base.records cimport record
from syntautom.morphology.dictionary cimport Dictionary
from syntautom.morphology.fields cimport KEY, LEXEME_LEMMA, LEXEMES

from syntautom.base import spelling
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.lexemes import Spelled
from syntautom.morphology.unknown import shared_guesser

cdef enum:
    LOWER = 1
    UPPER = 2
    OPTIONAL = 4
    LETTERS = 0x600  # an alphabet beyond this merely takes the slower way
    LONGEST_PLAIN = 40

cdef unsigned char letter_kinds[LETTERS]
for _letter in spelling.ALPHABET:
    if ord(_letter) < LETTERS and ord(_letter.upper()) < LETTERS:
        letter_kinds[ord(_letter)] = LOWER | OPTIONAL * (_letter in spelling.OPTIONAL_LETTERS)
        letter_kinds[ord(_letter.upper())] = UPPER

cdef type SPELLED = Spelled
cdef Dictionary dictionary = None
cdef tuple TAG_FEATURES = ({}, {})
_CELL = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct", "gen2", "loc2", "sing", "plur"})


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


cpdef spell(str form):
    global dictionary
    if dictionary is None:
        dictionary = shared_dictionary()
    cdef str shape = plain_shape(form)
    cdef bint plain = shape is not None
    cleaned = form if plain else spelling.clean(form)
    key = form if shape == "aa" else cleaned.lower()
    cdef list lexemes = dictionary.known(key) if plain or spelling.is_native(key) else []
    known = len(lexemes) > 0
    if not known and (plain or not key.isascii()):
        usual, known, lexemes = shared_guesser().read(key)
        if usual != key:
            key, cleaned, plain = usual, spelling.with_capitals(usual, cleaned), False
    return record(SPELLED, (cleaned, key, shape if plain else spelling.shape(cleaned), known, lexemes))


cpdef str fold(str key):
    """`spelling.fold`, but quick for a word that it leaves alone."""
    cdef Py_UCS4 letter
    for letter in key:
        if letter >= LETTERS or letter_kinds[<int> letter] & OPTIONAL:
            return spelling.fold(key)
    return key


cdef tuple find_own_features(word, OwnFeature *out):
    """The inputs that name the word itself: its form, two lemmas, and its edges. Returns the strings to keep."""
    cdef str key = fold((<tuple> word)[KEY]), first = key, last = key
    cdef list lexemes = (<tuple> word)[LEXEMES]
    cdef Py_ssize_t size = len(key)
    if lexemes:
        first, last = fold((<tuple> lexemes[0])[LEXEME_LEMMA]), fold((<tuple> lexemes[-1])[LEXEME_LEMMA])
    out[0] = OwnFeature("f", <PyObject *> key, 0, size)
    out[1] = OwnFeature("l", <PyObject *> first, 0, len(first))
    out[2] = OwnFeature("l", <PyObject *> last, 0, len(last))
    if last == first:
        out[2].letter = out[2].end = 0
    out[3] = OwnFeature("e", <PyObject *> key, max(size - 2, 0), size)
    out[4] = OwnFeature("e", <PyObject *> key, max(size - 4, 0), size)
    out[5] = OwnFeature("b", <PyObject *> key, 0, min(size, 4))
    return key, first, last


def own_features(word):
    """Their names; one that the word lacks is empty."""
    cdef OwnFeature found[OWN_FEATURES]
    cdef OwnFeature own
    kept = find_own_features(word, found)
    names = [own.letter + (<str> own.text)[own.start:own.end] if own.letter else "" for own in found]
    del kept
    return names


def word_features(shape, known):
    return "s" + shape, "k" if known else "u"


def class_features(word):
    """The inputs that the word shares with many others."""
    tag = shared_dictionary().tag
    tags = [tag(lexeme.paradigm, place) for lexeme in word.lexemes for place in lexeme.places]
    return set(word_features(word.shape, word.known)).union(*[tag_features(each, word.known) for each in tags])


cpdef frozenset tag_features(frozenset tag, bint known):
    cdef dict made = TAG_FEATURES[known]
    if tag not in made:
        # OpenCorpora writes the part of speech in capitals.
        start = ("g" if known else "?") + min([name for name in tag if name.isupper()])
        made[tag] = frozenset([f"{start}+{''.join(sorted(tag & _CELL))}", *[f"{start}.{name}" for name in tag - _CELL]])
    return made[tag]
