"""Turns a Universal Dependencies tree into that of SynTagRus, where function words are heads."""

from collections import defaultdict

from syntautom.trees.formats.nodes import Node, Scheme

Links = dict[Node, tuple[Node | None, str]]
Spine = dict[str, Node]

_COMPLEMENT = "компл"
_MOST_COMPLEMENTS = 5


def convert(root: Node, scheme: Scheme) -> Links:
    """Each word's head and link."""
    links: Links = {}
    spines: dict[Node, Spine] = {}
    last_conjuncts: dict[Node, Node] = {}
    for node in root.below():
        if node in links:  # a function word, which its head has placed
            continue
        spine = spines[node] = _spine(node, scheme)
        chain, head = list(spine.values()), node.head
        for above, word in zip(chain, chain[1:], strict=False):
            links[word] = above, scheme.choose("governed", node, above)
        if head is None:
            links[chain[0]] = None, ""
            continue
        if head not in spines:
            master = head
        elif node.relation == "conj":
            master = _fellow(node, spine, spines[last_conjuncts.get(head, head)], scheme)
            last_conjuncts[head] = node
        else:
            master = _master(node, spines[head], scheme)
        links[chain[0]] = master, scheme.choose("links", node, head)
    _number_complements(links, spines, scheme)
    return links


def _spine(node: Node, scheme: Scheme) -> Spine:
    """The words that stand above a word, outermost first, and the word itself."""
    found = {
        # The first of two paired conjunctions leads nothing.
        "coordinator": [child for child in node.by("cc") if "paired" not in child.properties],
        "subordinator": node.by("mark"),
        "auxiliary": [child for child in node.children if scheme.holds("auxiliary", child)],
        "preposition": node.by("case"),
        "word": [node],
    }
    return {part: words[0] for part, words in found.items() if words}


def _master(node: Node, above: Spine, scheme: Scheme) -> Node:
    """The word of its head's spine that a phrase hangs on."""
    if "auxiliary" in above and scheme.holds("of_clause", node):
        return above["auxiliary"]
    head = above["word"]
    if len(above) > 1 and scheme.holds("mobile", node):
        for part in ("auxiliary", "preposition"):
            if part in above and (node.place < above[part].place) != (head.place < above[part].place):
                return above[part]
    return head


def _fellow(node: Node, own: Spine, previous: Spine, scheme: Scheme) -> Node:
    """Like is joined to like: a conjunct with its own preposition hangs on the previous preposition."""
    for part in ("subordinator", "auxiliary", "preposition"):
        if part in own and part in previous:
            return previous[part]
    return _master(node, previous, scheme)


def _number_complements(links: Links, spines: dict[Node, Spine], scheme: Scheme) -> None:
    complements: dict[Node, list[tuple[bool, float, Node]]] = defaultdict(list)
    for node, spine in spines.items():
        top = next(iter(spine.values()))
        master, link = links[top]
        if master and link == _COMPLEMENT:
            is_first = scheme.holds("first_complement", node)
            complements[master].append((not is_first, -1 if node.relation == "obj" else node.place, top))
    for master, own in complements.items():
        own.sort(key=lambda complement: complement[:2])
        lacks_object = own[0][0] and scheme.holds("transitive", master)
        for number, (_, _, top) in enumerate(own, 1 + lacks_object):
            links[top] = master, f"{min(number, _MOST_COMPLEMENTS)}-{_COMPLEMENT}"
