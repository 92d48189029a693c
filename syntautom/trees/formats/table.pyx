# cython: boundscheck=False, wraparound=False
"""The paper's table."""

from syntautom.morphology.fields cimport POS
from syntautom.trees.branches cimport Tree
from syntautom.trees.choosing cimport ask_fields, attributes_of
from syntautom.trees.fields cimport CHOSEN_READING, INFLECTION, PRINTED_LEMMA, SLASHED
from syntautom.trees.formats.utf8 cimport Text
from syntautom.trees.table cimport table_tree

from syntautom.weights.factors import POINT


def render(parsed):
    return encoded(parsed).decode()


def encoded(parsed):
    cdef list chosen = parsed.chosen, forms = parsed.segment.forms, heads = parsed.path.heads
    if not chosen:
        return b""
    ask_fields(forms, chosen, SLASHED)
    cdef Tree tree = table_tree(parsed)
    cdef Text text = Text.__new__(Text)
    cdef int word
    if parsed.rank:
        text.add(f"# rank = {parsed.rank}, weight = {parsed.path.weight / POINT:.3f}\n", False)
    text.add_bytes(b"0\t*Top*\t*Top*\t0\t_\t/\n")
    for word in range(tree.size):
        own = <tuple> chosen[word]
        text.add_number(word + 1)
        text.add_bytes(b"\t")
        text.add(forms[word], True)
        text.add(own[PRINTED_LEMMA], True)
        text.add_number(tree.above[word] + 1)
        text.add_bytes(b"\t")
        text.add(tree.relations[word], True)
        text.add_bytes(b"/")
        if <str> (<tuple> own[CHOSEN_READING])[POS] == "ADP":
            text.add("/".join(attributes_of(chosen, heads, word)), False)
        else:
            text.add((<tuple> own[INFLECTION])[SLASHED], False)
        text.add_bytes(b"/\n")
    text.add_bytes(b"\n")
    return text.done()
