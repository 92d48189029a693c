"""CoNLL-U with Enhanced Universal Dependencies in DEPS, for `--enhanced`."""

from syntautom.trees.enhanced import Graph, Node
from syntautom.trees.formats import conllu, numbering
from syntautom.trees.parsed import Parsed
from syntautom.trees.structure import Structure

NUMBERED, Numbering, needs_number = conllu.NUMBERED, numbering.Numbering, conllu.needs_number
_LEMMA, _UPOS, _DEPS = 2, 3, 8


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    lines, size = conllu.render(parsed).split("\n")[:-2], len(parsed.chosen)
    rows = {(word, 0): line.split("\t") for word, line in enumerate(lines[-size:], 1)}
    graph = Graph(Structure(parsed))
    for node, word in graph.copies.items():
        rows[node] = [_id(node), "_", *rows[word + 1, 0][_LEMMA : _UPOS + 1], *"_____", f"CopyOf={word + 1}"]
    for node, row in rows.items():
        row[_DEPS] = "|".join(f"{_id(head)}:{label}" for head, label in sorted(graph.heads[node].items()))
    return "\n".join([*lines[:-size], *("\t".join(rows[node]) for node in sorted(rows)), "", ""])


def _id(node: Node) -> str:
    return f"{node[0]}.{node[1]}" if node[1] else str(node[0])
