# cython: boundscheck=False, wraparound=False
"""CoNLL-U. It is compiled because it runs once for every token of a corpus."""

import re
from unicodedata import normalize

from syntautom.automata.results import MOST_WORDS
from syntautom.weights.factors import UNIT
from syntautom.weights.layout import RELATIONS

NUMBERED = "# sent_id = {}\n"

cdef list NUMBERS = [str(number) for number in range(MOST_WORDS + 1)]
cdef list RELATION_COLUMNS = [f"\t{name}\t_\t" for name in RELATIONS]
cdef tuple MISC = ("SpaceAfter=No\n", "_\n", "Fragment=Yes|SpaceAfter=No\n", "Fragment=Yes\n")
_has_id = re.compile(r"#\s*sent_id\s*=").match
_has_text = re.compile(r"#\s*text\s*=").match


cdef inline str number(Py_ssize_t value):
    return NUMBERS[value] if value < len(NUMBERS) else str(value)


def render(parsed):
    segment, chosen, path, _, rank = parsed
    cdef list forms = segment.forms, spaces = segment.spaces, heads = path.heads, relations = path.relations
    cdef list fragments = path.fragments, parts = [], text = []
    cdef Py_ssize_t word
    if not forms:
        return ""
    loose = set(fragments) if fragments else ()
    for word in range(len(forms)):
        own = <tuple> (<list> chosen)[word]
        parts.append(
            f"{number(word + 1)}\t{nfc(forms[word])}\t{<str> own[0]}\t{<str> (<tuple> own[1])[3]}\t"
            f"{number(heads[word])}{<str> RELATION_COLUMNS[relations[word]]}"
            f"{<str> MISC[<bint> spaces[word] + 2 * (word in loose)]}"
        )
        text.append(forms[word])
        if spaces[word] and word + 1 < len(forms):
            text.append(" ")
    comments = list(segment.comments)
    if rank:
        comments = [f"{each}.{rank}" if _has_id(each) else each for each in comments]
        comments += [f"# rank = {rank}", f"# weight = {path.weight / UNIT:.3f}"]
    if not any(map(_has_text, comments)):
        comments.append("# text = " + "".join(text))
    return "".join([*[nfc(comment) + "\n" for comment in comments], *parts, "\n"])


def needs_number(parsed):
    return not any(map(_has_id, parsed.segment.comments))


cdef str nfc(str text):
    cdef Py_UCS4 letter
    for letter in text:
        # The ranges below, which hold nearly every character of real text, never change or combine.
        if not (letter < 0x300 or 0x400 <= letter < 0x483 or 0x2010 <= letter < 0x2060):
            return normalize("NFC", text)
    return text
