"""Builds the hybrid tree: dependencies, with constituents for coordination, clauses and nested sentences."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from syntautom.trees.formats.hybrid_marks import Extent, Marks
from syntautom.trees.formats.vertices import Vertex, join_pairs, load_scheme, word_tree
from syntautom.trees.parsed import Parsed

_JUNCTIONS = ("cc", "mark")
_SUBJECTS = ("nsubj", "nsubj:pass", "csubj")
_NUMBERS = {"sg", "pl"}


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    place: int  # orders it among its siblings
    attributes: dict[str, str]
    children: "list[Element]" = field(default_factory=list)


def hybrid_tree(parsed: Parsed) -> Element:
    return _Builder(parsed).sentence()


class _Builder:
    def __init__(self, parsed: Parsed) -> None:
        self.parsed, self.scheme = parsed, load_scheme("hybrid", parsed.describer)
        self.tokens, self.root = word_tree(parsed)
        self.marks = Marks(parsed, self.tokens, self.scheme)
        self.fragments = set(parsed.path.fragments)
        self.unplaced = set(self.marks.places)
        self.spans: dict[Vertex, Extent] = {}
        self.vertices: dict[Vertex, Element] = {}
        self.phrases: dict[Vertex, Element] = {}
        self.nested: dict[Vertex, Element] = {}

    def sentence(self) -> Element:
        top = Element("S", 0, {"T": self.text(0, len(self.tokens) - 1)})
        last_word = -1
        if self.root:
            join_pairs(self.root, self.scheme)
            self.flatten_junctions(self.root)
            root = self.raise_reporting_verb(self.root)
            for vertex in reversed(root.below()):  # dependents first; a tree may be too deep for recursion
                self.spans[vertex] = self.span(vertex)
                if vertex.relation not in _JUNCTIONS:
                    self.vertices[vertex] = self.vertex(vertex)
                    self.phrases[vertex] = self.phrase(vertex)
            top.children.append(self.phrases[root])
            last_word = self.spans[root][1]
        for place in sorted(self.unplaced):
            self.place_mark(place, top, last_word)
        return top

    def flatten_junctions(self, root: Vertex) -> None:
        """A conjunction is no vertex, so its dependents go to its head."""
        for vertex in root.below():
            if vertex.head and vertex.head.relation in _JUNCTIONS:
                junction = vertex.head
                vertex.attach(
                    junction.head, junction.relation if vertex.relation == "fixed" else vertex.relation
                )
                vertex.properties |= junction.properties & {"paired"}

    def raise_reporting_verb(self, root: Vertex) -> Vertex:
        """Speech depends on the verb that reports it, even where that verb follows."""
        for verb in root.children:
            if not self.scheme.holds("reporting", verb):
                continue
            first = min(int(vertex.place) for vertex in verb.below())
            inverted = all(subject.place > verb.place for subject in verb.by(*_SUBJECTS))
            if self.marks.is_a("dash", first - 1) and first - 2 in self.marks.places and inverted:
                verb.attach(None, "root")
                root.attach(verb, "parataxis")
                root.properties.add("speech")
                return verb
        return root

    def phrase(self, vertex: Vertex) -> Element:
        """The word with all that is under it, and the punctuation that sets it off."""
        conjuncts = vertex.by("conj")
        shared = [
            child for child in vertex.children if conjuncts and self.is_shared(child, vertex, conjuncts)
        ]
        own = [child for child in vertex.children if child not in shared and child not in conjuncts]
        whole = self.governed(self.vertices[vertex], vertex, own)
        if conjuncts:
            first = self.introduced(whole, vertex, own)
            whole = self.governed(self.coordination(vertex, first, own, conjuncts), vertex, shared)
        loose = shared if conjuncts else own
        whole = self.bounded(whole, vertex, loose)
        if vertex.relation != "conj":
            whole.children += self.junctions(
                "Conn", (int(child.place) for child in loose if child.relation == "cc")
            )
            if vertex.head:
                whole.attributes["Link"] = self.scheme.choose("links", vertex, vertex.head)
        return whole

    def is_shared(self, child: Vertex, first: Vertex, conjuncts: list[Vertex]) -> bool:
        """Whether a dependent of the first conjunct belongs to them all."""
        if child.relation == "conj":
            return False
        if child.place > conjuncts[-1].place:
            return True
        if child.relation == "cc":  # unless it is one of a pair, it joins the whole to something else
            return "paired" not in child.properties
        if child.relation in ("case", "mark"):
            return not any(each.by(child.relation) for each in conjuncts)
        if child.relation in _SUBJECTS:
            return not any(
                each.by(*_SUBJECTS) or "nominal" in each.properties - first.properties for each in conjuncts
            )
        if self.scheme.holds("auxiliary", child):
            return not any(self.scheme.holds("clause", each) for each in conjuncts)
        return child.relation in ("amod", "det") and "pl" in child.properties and "sg" in first.properties

    def governed(self, core: Element, vertex: Vertex, dependents: list[Vertex]) -> Element:
        """Adds dependents to a word or a coordination. Its preposition and auxiliary go above it."""
        words = [child for child in dependents if child.relation not in _JUNCTIONS]
        preposition = next((child for child in words if child.relation == "case"), None)
        auxiliary = next((child for child in words if self.scheme.holds("auxiliary", child)), None)
        # One that is coordinated or set off itself is more than a vertex, and stays a dependent.
        above = [
            each for each in (preposition, auxiliary) if each and self.phrases[each] is self.vertices[each]
        ]
        for child in words:
            if child in above:
                continue
            holder = core
            for word in above:
                lies_between = (child.place < word.place) != (vertex.place < word.place)
                of_clause = word is auxiliary and self.scheme.holds("of_clause", child)
                if of_clause or lies_between and self.scheme.holds("mobile", child):
                    holder = self.vertices[word]
            holder.children.append(self.phrases[child])
        for word in above:
            core.attributes["Link"] = "Control"
            self.vertices[word].children.append(core)
            core = self.vertices[word]
            core.attributes.pop("Link", None)
        return core

    def coordination(
        self, vertex: Vertex, first: Element, own: list[Vertex], conjuncts: list[Vertex]
    ) -> Element:
        members = [vertex, *conjuncts]
        numbers = {number for member in members for number in member.properties & _NUMBERS}
        number = "pl" if self.scheme.holds("summed", vertex) or len(numbers) > 1 else "".join(numbers)
        group = Element("Group", -1, {"GV": self.grammar_value(vertex), "Number": number}, [first])
        separators = [int(child.place) for child in own if child.relation == "cc"]
        for member in conjuncts:
            group.children.append(self.phrases[member])
            before = self.marks.extent(*self.spans[member])[0] - 1
            separators += [before] * (before in self.marks.places and not self.marks.is_paired(before))
            # Where the member is a coordination itself, a conjunction may be in its own group already.
            inner = member.by("conj")
            separators += [
                int(child.place)
                for child in member.by("cc")
                if not inner or self.is_shared(child, member, inner)
            ]
        group.children += self.junctions("Sepr", separators)
        return Element("Coord", int(vertex.place), {}, [group])

    def introduced(self, core: Element, vertex: Vertex, dependents: list[Vertex]) -> Element:
        """A clause under its conjunction, if it has one."""
        conjunctions = [int(child.place) for child in dependents if child.relation == "mark"]
        return self.subordinate(core, vertex, conjunctions) if conjunctions else core

    def subordinate(self, core: Element, vertex: Vertex, conjunctions: list[int]) -> Element:
        children = [core, *self.junctions("Isol", conjunctions)]
        return Element("Subord", int(vertex.place), {"GV": self.grammar_value(vertex)}, children)

    def bounded(self, core: Element, vertex: Vertex, dependents: list[Vertex]) -> Element:
        """Makes a phrase a subordinate clause, a nested sentence or a detached phrase, if it is one."""
        scheme, span = self.scheme, self.spans[vertex]
        whole = self.introduced(core, vertex, dependents)
        if vertex.head is None or vertex.relation == "conj":
            return whole
        extent, pairs = self.marks.extent(*span), self.marks.enclosing(*span)
        is_clause = scheme.holds("clause", vertex)
        is_quoted = any(self.marks.is_a("quote", place) for place in pairs)
        if "speech" in vertex.properties or is_clause and (is_quoted or scheme.holds("side_by_side", vertex)):
            children = [whole, *self.junctions("Conn", pairs)]
            self.nested[vertex] = Element("S", int(vertex.place), {"T": self.text(*extent)}, children)
            return self.nested[vertex]
        if whole is core and is_clause and scheme.holds("subordinate", vertex):
            whole = self.subordinate(core, vertex, [])
        if whole is not core or scheme.holds("detachable", vertex):
            near, far = self.marks.isolators(extent, vertex.place > vertex.head.place)
            brackets = [place for place in pairs if not self.marks.is_a("quote", place)]
            whole.children += self.junctions("Isol", brackets or near + far * bool(near or whole is not core))
        return whole

    def place_mark(self, place: int, top: Element, last_word: int) -> None:
        """A mark that bounds no phrase goes to its head, and the closing punctuation to the sentence."""
        head = self.tokens[place].head
        while head and head not in self.vertices:
            head = head.head
        holder = self.vertices[head] if head else top
        if place > last_word and not self.marks.is_paired(place):
            holder = top
        elif head and head.head and head in self.nested:
            first, last = self.marks.extent(*self.spans[head])
            if not first <= place <= last:  # it joins the nested sentence to the outer one
                self.vertices[head.head].children += self.junctions("Conn", [place])
                return
            if not self.spans[head][0] < place < self.spans[head][1]:
                holder = self.nested[head]
        is_a = self.marks.is_a
        isolates = is_a("comma", place) and not is_a("dash", place + 1)
        isolates = isolates or is_a("opening_bracket", place) or is_a("closing_bracket", place)
        holder.children += self.junctions("Isol" if isolates and holder.tag != "S" else "Conn", [place])

    def junctions(self, role: str, places: Iterable[int]) -> list[Element]:
        elements = [Element(role, place, self.token(place)) for place in places]
        self.unplaced.difference_update(element.place for element in elements)
        return elements

    def vertex(self, vertex: Vertex) -> Element:
        place = int(vertex.place)
        attributes = self.token(place) | {
            "GV": self.grammar_value(vertex),
            "Lemma": vertex.lemma,
            "Feat": " ".join(self.parsed.chosen[place].inflection.attributes),
            "Fragment": "yes" * (place in self.fragments),
        }
        return Element("V", place, attributes)

    def token(self, place: int) -> dict[str, str]:
        return {"W": self.parsed.segment.forms[place], "ID": str(place + 1)}

    def grammar_value(self, vertex: Vertex) -> str:
        return next(self.scheme.labels("grammar_values", vertex.properties))

    def span(self, vertex: Vertex) -> Extent:
        edges = [int(vertex.place), *(edge for child in vertex.children for edge in self.spans[child])]
        return min(edges), max(edges)

    def text(self, first: int, last: int) -> str:
        forms, spaces = self.parsed.segment.forms, self.parsed.segment.spaces
        return "".join(
            forms[place] + " " * (spaces[place] and place < last) for place in range(first, last + 1)
        )
