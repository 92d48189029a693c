"""The XML markup of SynTagRus."""

from syntautom.trees.formats.markup import DECLARATION, attributes, escape, rank_and_weight
from syntautom.trees.formats.nodes import Node, Scheme, join_pairs, load_scheme, word_tree
from syntautom.trees.formats.syntagrus_gaps import restore_verbs
from syntautom.trees.formats.syntagrus_links import convert
from syntautom.trees.parsed import Parsed

HEADER = DECLARATION + '<text ver="1.0">\n<body>\n'
FOOTER = "</body>\n</text>\n"
NUMBERED = '<S ID="{}"'  # `render` ends this tag


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    scheme = load_scheme("syntagrus", parsed.describer)
    tokens, root = word_tree(parsed)
    if root:
        join_pairs(root, scheme)
        restore_verbs(parsed, root, scheme)
    links = convert(root, scheme) if root else {}
    ids = {node: str(number) for number, node in enumerate(sorted(links, key=_place), 1)}
    rank, weight = rank_and_weight(parsed)
    parts, gap = [attributes({"RANK": rank, "WEIGHT": weight}), ">"], True
    for node in sorted(dict.fromkeys([*tokens, *links]), key=_place):
        written = isinstance(node.place, int)
        form = escape(parsed.segment.forms[int(node.place)]) if written else ""
        if node in links:
            master, link = links[node]
            values = {
                "DOM": ids[master] if master else "_root",
                "FEAT": _features(node, scheme),
                "ID": ids[node],
                "LEMMA": node.lemma.upper() or "_",
                "LINK": link,
                "NODETYPE": "" if written else "FANTOM",
            }
            # A line break stands only where the text has a space.
            parts += ("\n" * gap, f"<W{attributes(values)}", f">{form}</W>" if written else "/>")
        else:
            parts += (" " * gap, form)
        if written:
            gap = parsed.segment.spaces[int(node.place)]
    return "".join(parts) + "\n</S>\n"


def _place(node: Node) -> float:
    return node.place


def _features(node: Node, scheme: Scheme) -> str:
    pos = next(scheme.labels("parts_of_speech", node.properties))
    return " ".join([pos, *scheme.labels("features", node.properties)])
