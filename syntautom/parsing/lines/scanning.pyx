# cython: boundscheck=False, wraparound=False
"""Finds the few words of a sentence on which a user's lines may bear. It runs for every word, so it is compiled."""

from libc.stdint cimport uint8_t
from libc.string cimport memset

from syntautom.parsing.lines.profiles cimport CODE_BYTES, CODE_ROOM, MOST_CODES, Codes, Profile, add_code

cdef enum:
    MANY_KEYS = 100  # it is then quicker to look the sentence's words up among them


def headings_in(list words, dict index):
    """Each word that heads a line whose other word, or whose preposition, the sentence may have too.

    With its place and its lines come whether a preposition of theirs may be there, a dependent, or a term's next word.
    """
    cdef uint8_t present[CODE_BYTES]
    cdef Profile word
    cdef list found = []
    cdef Py_ssize_t place, number
    memset(present, 0, sizeof(present))
    for word in words:
        if word.own.count > MOST_CODES:
            for key in (*word.keys, word.preposition):
                mark(present, <size_t> hash(key) % <size_t> CODE_ROOM)
        for number in range(word.own.count if word.own.count <= MOST_CODES else 0):
            mark(present, word.own.each[number])
    for place in range(len(words)):
        word = words[place]
        if word.index is not index:
            list_wanted(word, index)
        if word.wanted.count > MOST_CODES or has_any(present, &word.wanted):
            for key in word.keys:
                heading = index.get(key)
                if heading is not None:
                    _, _, prepositions, pairs, terms = <tuple> heading
                    found.append((place, heading, has_key(present, prepositions), has_key(present, pairs),
                                  has_key(present, terms)))
    return found


cdef inline void mark(uint8_t *present, size_t code) noexcept:
    present[code >> 3] |= 1 << (code & 7)


cdef inline bint has_any(const uint8_t *present, const Codes *codes) noexcept:
    cdef int number
    for number in range(codes.count):
        if present[codes.each[number] >> 3] >> (codes.each[number] & 7) & 1:
            return True
    return False


cdef bint has_key(const uint8_t *present, keys) except -1:
    cdef size_t code
    if len(keys) > MANY_KEYS:
        return True
    for key in keys:
        code = <size_t> hash(key) % <size_t> CODE_ROOM
        if present[code >> 3] >> (code & 7) & 1:
            return True
    return False


cdef int list_wanted(Profile word, dict index) except -1:
    cdef Codes wanted
    wanted.count = 0
    for key in word.keys:
        if key in index:
            for others in (<tuple> index[key])[2:]:
                for other in others if wanted.count <= MOST_CODES else ():
                    add_code(&wanted, other)
    word.wanted, word.index = wanted, index
    return 0


def forms_in(list words, forms):
    cdef Py_ssize_t place
    cdef Profile word
    cdef list found = []
    for place in range(len(words)):
        word = words[place]
        if word.unlisted_in is not forms:
            if word.form in forms:
                found.append(place)
            else:
                word.unlisted_in = forms
    return found


def places_of(list words, str key):
    cdef Py_ssize_t place
    return [place for place in range(len(words)) if key in (<Profile?> words[place]).keys]


def keys_among(list words, dict keys):
    """Those that name some word, in a fixed order."""
    cdef Profile word
    return sorted({key for word in words for key in word.keys if key in keys})


def nearest_preposition(list words, int head, str name, int step, int reach):
    """Its position, if no punctuation and at most `reach` words part it from the head on that side; or -1."""
    cdef int place = head + step
    cdef Profile word
    while 0 <= place < len(words) and abs(place - head) <= reach + 1:
        word = words[place]
        if word.preposition == name:
            return place
        if word.is_parting:
            break
        place += step
    return -1
