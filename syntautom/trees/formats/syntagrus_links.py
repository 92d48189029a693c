"""Turns a Universal Dependencies tree into that of SynTagRus, where function words are heads."""

from collections import defaultdict

from syntautom.trees.formats.vertices import Scheme, Vertex

Links = dict[Vertex, tuple[Vertex | None, str]]
Spine = dict[str, Vertex]

_COMPLEMENT = "компл"
_MOST_COMPLEMENTS = 5


def convert(root: Vertex, scheme: Scheme) -> Links:
    """Each word's head and link."""
    links: Links = {}
    spines: dict[Vertex, Spine] = {}
    last_conjuncts: dict[Vertex, Vertex] = {}
    for vertex in root.below():
        if vertex in links:  # a function word, which its head has placed
            continue
        spine = spines[vertex] = _spine(vertex, scheme)
        chain, head = list(spine.values()), vertex.head
        for above, word in zip(chain, chain[1:], strict=False):
            links[word] = above, scheme.choose("governed", vertex, above)
        if head is None:
            links[chain[0]] = None, ""
            continue
        if head not in spines:
            master = head
        elif vertex.relation == "conj":
            master = _fellow(vertex, spine, spines[last_conjuncts.get(head, head)], scheme)
            last_conjuncts[head] = vertex
        else:
            master = _master(vertex, spines[head], scheme)
        links[chain[0]] = master, scheme.choose("links", vertex, head)
    _number_complements(links, spines, scheme)
    return links


def _spine(vertex: Vertex, scheme: Scheme) -> Spine:
    """The words that stand above a word, outermost first, and the word itself."""
    found = {
        # The first of two paired conjunctions leads nothing.
        "coordinator": [child for child in vertex.by("cc") if "paired" not in child.properties],
        "subordinator": vertex.by("mark"),
        "auxiliary": [child for child in vertex.children if scheme.holds("auxiliary", child)],
        "preposition": vertex.by("case"),
        "word": [vertex],
    }
    return {part: words[0] for part, words in found.items() if words}


def _master(vertex: Vertex, above: Spine, scheme: Scheme) -> Vertex:
    """The word of its head's spine that a phrase hangs on."""
    if "auxiliary" in above and scheme.holds("of_clause", vertex):
        return above["auxiliary"]
    head = above["word"]
    if len(above) > 1 and scheme.holds("mobile", vertex):
        for part in ("auxiliary", "preposition"):
            if part in above and (vertex.place < above[part].place) != (head.place < above[part].place):
                return above[part]
    return head


def _fellow(vertex: Vertex, own: Spine, previous: Spine, scheme: Scheme) -> Vertex:
    """Like is joined to like: a conjunct with its own preposition hangs on the previous preposition."""
    for part in ("subordinator", "auxiliary", "preposition"):
        if part in own and part in previous:
            return previous[part]
    return _master(vertex, previous, scheme)


def _number_complements(links: Links, spines: dict[Vertex, Spine], scheme: Scheme) -> None:
    complements: dict[Vertex, list[tuple[bool, float, Vertex]]] = defaultdict(list)
    for vertex, spine in spines.items():
        top = next(iter(spine.values()))
        master, link = links[top]
        if master and link == _COMPLEMENT:
            is_first = scheme.holds("first_complement", vertex)
            complements[master].append((not is_first, -1 if vertex.relation == "obj" else vertex.place, top))
    for master, own in complements.items():
        own.sort(key=lambda complement: complement[:2])
        lacks_object = own[0][0] and scheme.holds("transitive", master)
        for number, (_, _, top) in enumerate(own, 1 + lacks_object):
            links[top] = master, f"{min(number, _MOST_COMPLEMENTS)}-{_COMPLEMENT}"
