"""A tree whose words can be moved, put in and taken out."""

from dataclasses import dataclass

from syntautom.base import tagset
from syntautom.treebank.gold import GoldTree, Tags, tree_of
from syntautom.treebank.scores import rows_of
from syntautom.trees.parsed import Parsed

# Of what a gapped verb leaves, Universal Dependencies makes the first of these the clause's head.
REMNANTS = ("nsubj", "nsubj:pass", "obj", "iobj", "obl", "advmod", "csubj", "xcomp", "ccomp", "advcl")


@dataclass(eq=False, slots=True)
class Node:
    form: str
    lemma: str
    tags: Tags
    relation: str
    head: "Node | None" = None

    @property
    def pos(self) -> str:
        return self.tag(tagset.PARTS_OF_SPEECH)

    def tag(self, category: tuple[str, ...]) -> str:
        value = self.tags[tagset.CATEGORIES.index(category)]
        return category[value] if value >= 0 else "none"


def function_word(form: str, pos: str, relation: str, head: Node) -> Node:
    tags = (tagset.PARTS_OF_SPEECH.index(pos), *[0] * (len(tagset.CATEGORIES) - 1))
    return Node(form, form, tags, relation, head)


def parsed_tree(parsed: Parsed) -> GoldTree:
    return tree_of([[*row, "_", "_"] for row in rows_of(parsed)])


def nodes_of(tree: GoldTree) -> list[Node]:
    relations = (tagset.RELATIONS[number] for number in tree.relations)
    nodes = list(map(Node, tree.forms, tree.lemmas, tree.tags, relations))
    for node, head in zip(nodes, tree.heads, strict=True):
        node.head = nodes[head - 1] if head else None
    return nodes


def tree_from(nodes: list[Node]) -> GoldTree:
    places = {node: place for place, node in enumerate(nodes, 1)}
    return GoldTree(
        [node.form for node in nodes],
        [node.lemma for node in nodes],
        [node.tags for node in nodes],
        [places[node.head] if node.head else 0 for node in nodes],
        [tagset.relation_number(node.relation) for node in nodes],
    )


def children(nodes: list[Node], head: Node, *relations: str) -> list[Node]:
    return [node for node in nodes if node.head is head and (not relations or node.relation in relations)]


def span_of(nodes: list[Node], top: Node) -> range | None:
    """The places of a word and all below it, unless other words stand among them."""
    below = [top]
    for node in below:
        below += [child for child in children(nodes, node) if child is not top]
    places = [nodes.index(node) for node in below]
    return range(min(places), max(places) + 1) if max(places) - min(places) < len(places) else None


def lower_first(nodes: list[Node]) -> bool:
    """Takes a sentence's capital off before words move, and returns whether it had one."""
    first = nodes[0]
    had_capital = first.form[0].isupper()
    if first.pos not in ("PROPN", "X") and first.form[1:] == first.form[1:].lower():
        first.form = first.form.lower()
    return had_capital


def elide(nodes: list[Node], verb: Node, remnants: list[Node], dash: str) -> None:
    """Takes the verb out, or leaves the dash in its place. A remnant takes over its links."""
    first = min(remnants, key=lambda node: (*REMNANTS, node.relation).index(node.relation))
    for child in children(nodes, verb):
        child.head, child.relation = first, "orphan" if child in remnants else child.relation
    first.head, first.relation = verb.head, verb.relation
    place = nodes.index(verb)
    following = next((node for node in nodes[place:] if node in remnants), first)
    nodes[place : place + 1] = [function_word(dash, "PUNCT", "punct", following)] if dash else []
