# cython: boundscheck=False, wraparound=False
"""The paper's table."""

from syntautom.trees.branches cimport Tree
from syntautom.trees.formats.utf8 cimport Text
from syntautom.trees.parsed cimport Parsed
from syntautom.trees.table cimport table_tree

from syntautom.weights.factors import POINT


def render(parsed):
    return encoded(parsed).decode()


def encoded(Parsed parsed not None):
    if not parsed.segment.size:
        return b""
    parsed.ask_printed()
    cdef Tree tree = table_tree(parsed)
    cdef Text text = Text.__new__(Text)
    cdef int word
    if parsed.rank:
        text.add(f"# rank = {parsed.rank}, weight = {parsed.weight / POINT:.3f}\n", False)
    text.add_bytes(b"0\t*Top*\t*Top*\t0\t_\t/\n")
    for word in range(tree.size):
        text.add_number(word + 1)
        text.add_bytes(b"\t")
        text.add_form(parsed.segment, word, True)
        text.add(<str> parsed.tokens.at[word].lemma, True)
        text.add_number(tree.above[word] + 1)
        text.add_bytes(b"\t")
        text.add(tree.relations[word], True)
        text.add_bytes(b"/")
        text.add(parsed.shown(word).slashed, False)
        text.add_bytes(b"/\n")
    text.add_bytes(b"\n")
    return text.done()
