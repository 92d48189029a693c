"""The Universal Dependencies tree in a form that the XML formats can rearrange, and their rule files."""

from collections.abc import Iterator, Set
from dataclasses import dataclass, field
from itertools import product
from threading import Lock
from typing import NamedTuple

from cachetools import LRUCache, cached

from syntautom.base import datafile
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.resources import RULES
from syntautom.base.tagset import RELATIONS
from syntautom.trees.describer import Describer
from syntautom.trees.parsed import Parsed

# What a condition may ask of a vertex, beside its reading. `@obj` is its relation, `has_obj` a dependent's.
_FACTS = ("before_head", "fills_slot", *(mark + name for mark in ("@", "has_") for name in RELATIONS))

_PAIRED = ("cc", "mark", "advmod", "case")


@dataclass(slots=True, eq=False)
class Vertex:
    place: float  # from 0; a restored word stands between two written ones
    lemma: str
    relation: str
    properties: set[str]
    head: "Vertex | None" = None
    children: "list[Vertex]" = field(default_factory=list)  # from left to right

    def by(self, *relations: str) -> "list[Vertex]":
        return [child for child in self.children if child.relation in relations]

    def below(self) -> "list[Vertex]":
        """The vertex and all under it, each after its head."""
        phrase = [self]
        for vertex in phrase:
            phrase += vertex.children
        return phrase

    def attach(self, head: "Vertex | None", relation: str) -> None:
        if self.head:
            self.head.children.remove(self)
        self.head, self.relation = head, relation
        if head:
            head.children.append(self)
            head.children.sort(key=lambda child: child.place)

    def facts(self) -> set[str]:
        found = {"@" + self.relation, *self.properties, *("has_" + child.relation for child in self.children)}
        return found | {"before_head"} if self.head and self.place < self.head.place else found


def word_tree(parsed: Parsed) -> tuple[list[Vertex], Vertex | None]:
    """A vertex for each token, and the root. Punctuation knows its head, but is among nobody's children."""
    path, describer = parsed.path, parsed.describer
    vertices = [
        Vertex(place, own.lemma, RELATIONS[relation], {*describer.widen(own.inflection.properties)})
        for place, (own, relation) in enumerate(zip(parsed.chosen, path.relations, strict=True))
    ]
    marks = [own.reading.pos == "PUNCT" for own in parsed.chosen]
    root = None
    for place, vertex in enumerate(vertices):
        vertex.properties.add("=" + parsed.chosen[place].sense.key)
        if describer.grammar.links[path.rules[place]].slot:
            vertex.properties.add("fills_slot")
        head = path.heads[place]
        while head and marks[head - 1]:
            head = path.heads[head - 1]
        vertex.head = vertices[head - 1] if head else None
        if marks[place]:
            continue
        if not head:  # several words are left without a head where punctuation is the root
            vertex.head, vertex.relation = root, "parataxis" if root else "root"
            root = root or vertex
        if vertex.head:
            vertex.head.children.append(vertex)
    return vertices, root


class Case(NamedTuple):
    word: Condition
    head: Condition
    name: str


class Scheme:
    """A file of `rules/formats/`: named conditions, ordered labels, and lists of cases to choose from."""

    def __init__(self, name: str, describer: Describer) -> None:
        known = {*describer.vocabulary.morphology.rules.properties, *describer.grammar.conditions, *_FACTS}
        file = datafile.load(RULES / "formats" / f"{name}.yaml", ("conditions", "labels", "choices"))
        self._conditions = {
            key: read_condition(value, known) for key, value in file["conditions"].mapping().items()
        }
        self._labels = {
            group: {label: read_condition(value, known) for label, value in labels.mapping().items()}
            for group, labels in file["labels"].mapping().items()
        }
        self._choices = {
            group: [_read_case(case, known) for case in cases.items()]
            for group, cases in file["choices"].mapping().items()
        }

    def holds(self, name: str, vertex: Vertex) -> bool:
        return self._conditions[name].holds(vertex.facts())

    def labels(self, group: str, facts: Set[str]) -> Iterator[str]:
        return (label for label, condition in self._labels[group].items() if condition.holds(facts))

    def choose(self, group: str, vertex: Vertex, head: Vertex | None) -> str:
        """The name of the first case that fits, if any."""
        own, above = vertex.facts(), head.facts() if head else set()
        return next(
            (name for word, of, name in self._choices[group] if word.holds(own) and of.holds(above)), ""
        )


def join_pairs(root: Vertex, scheme: Scheme) -> None:
    """Makes both parts of a paired conjunction `cc`, however they were read, and marks the first `paired`."""
    for vertex in root.below():
        for conjunct in vertex.by("conj"):
            for first, second in product(vertex.by(*_PAIRED), conjunct.by(*_PAIRED)):
                repeated = first.relation == second.relation == "cc" and first.lemma == second.lemma
                if first.place < vertex.place and (repeated or scheme.choose("pairs", second, first)):
                    first.relation = second.relation = "cc"
                    first.properties.add("paired")


def _read_case(value: datafile.Value, known: Set[str]) -> Case:
    fields = value.mapping(("if", "head", "as"))
    word, head = (read_condition(fields.get(key), known) for key in ("if", "head"))
    return Case(word, head, value.require("as").text())


load_scheme = cached(LRUCache(4), lock=Lock())(Scheme)
