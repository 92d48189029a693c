"""The hybrid tree as XML."""

from syntautom.trees.formats.hybrid_tree import Element, hybrid_tree
from syntautom.trees.formats.markup import DECLARATION, attributes, rank_and_weight
from syntautom.trees.parsed import Parsed

HEADER = DECLARATION + '<hybrid version="1">\n'
FOOTER = "</hybrid>\n"


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    sentence = hybrid_tree(parsed)
    sentence.attributes["Rank"], sentence.attributes["Weight"] = rank_and_weight(parsed)
    lines = []
    waiting: list[tuple[str, Element | str]] = [("", sentence)]
    while waiting:
        indent, element = waiting.pop()
        if isinstance(element, str):
            lines.append(f"{indent}</{element}>\n")
            continue
        ending = ">" if element.children else "/>"
        lines.append(f"{indent}<{element.tag}{attributes(element.attributes)}{ending}\n")
        if element.children:
            children = sorted(element.children, key=lambda child: child.place)
            waiting += [(indent, element.tag), *((indent + "  ", child) for child in reversed(children))]
    return "".join(lines)
