"""Restores the verb of a gapped clause as a phantom vertex."""

from syntautom.morphology.reading import CASES, GENDERS
from syntautom.trees.formats.vertices import Scheme, Vertex
from syntautom.trees.parsed import Parsed

_PERSONS = frozenset({"fst", "sec", "trd"})
_NUMBERS = frozenset({"sg", "pl"})
_SUBJECTS = ("nsubj", "nsubj:pass")
_OF_THE_CLAUSE = ("cc", "mark", "advcl", "parataxis", "discourse", *_SUBJECTS)


def restore_verbs(parsed: Parsed, root: Vertex, scheme: Scheme) -> None:
    for vertex in root.below():
        if not scheme.holds("verbless", vertex):
            continue
        verb = vertex.head
        # With no verb of its own, the clause may have been joined to the word that it is parallel to.
        if verb and scheme.holds("parallel", verb) and vertex.by(*_SUBJECTS):
            verb = verb.head
        if verb and scheme.holds("prototype", verb) and (remnants := _remnants(parsed, vertex, verb, scheme)):
            _restore(parsed, remnants, verb, scheme)


def _remnants(parsed: Parsed, vertex: Vertex, verb: Vertex, scheme: Scheme) -> list[Vertex]:
    """What is left of a gapped clause, beginning with the word that stands in for its verb; or nothing."""
    if orphans := vertex.by("orphan"):
        return [vertex, *orphans]
    if not verb.by(*_SUBJECTS) or any(scheme.holds("no_contrast", child) for child in vertex.children):
        return []
    if scheme.holds("contrasted", vertex):
        return [vertex] if _parallel(parsed, vertex, verb, scheme) else []
    if scheme.holds("lone_subject", vertex):
        for child in vertex.by("appos", "nmod"):
            if _parallel(parsed, child, verb, scheme):
                return [vertex, child]
    return []


def _restore(parsed: Parsed, remnants: list[Vertex], verb: Vertex, scheme: Scheme) -> None:
    promoted = remnants[0]
    phantom = Vertex(promoted.place, verb.lemma, promoted.relation, verb.properties - {"fills_slot"})
    phantom.attach(verb, promoted.relation)
    for child in promoted.by(*_OF_THE_CLAUSE):
        child.attach(phantom, child.relation)
    for remnant in sorted(remnants, key=lambda vertex: vertex.place):
        remnant.attach(phantom, "orphan")
        is_subject = "nom" in remnant.properties and not phantom.by(*_SUBJECTS) and verb.by(*_SUBJECTS)
        if not is_subject and (twin := _parallel(parsed, remnant, verb, scheme)):
            remnant.relation = twin.relation
            remnant.properties = remnant.properties - {*CASES} | twin.properties & {*CASES, "fills_slot"}
        else:
            relation = scheme.choose("remnants", remnant, phantom)
            remnant.relation = "obl" if relation in _SUBJECTS and phantom.by(*_SUBJECTS) else relation
    first = next(child for child in phantom.children if child in remnants or child.relation in _SUBJECTS)
    phantom.place = max(vertex.place for vertex in first.below()) // 1 + 0.5
    for subject in phantom.by(*_SUBJECTS)[:1]:
        _agree(phantom, subject)


def _parallel(parsed: Parsed, remnant: Vertex, verb: Vertex, scheme: Scheme) -> Vertex | None:
    """The verb's dependent whose part the remnant could play. Having no verb, it may have been misread."""
    own = parsed.chosen[int(remnant.place)]
    cases = {own.reading.case} | {
        reading.case
        for reading in own.sense.bundle.readings
        if reading.pos == own.reading.pos and reading.cells & own.reading.cells
    }
    for twin in verb.children:
        alike = twin.properties & cases - {"nom"} or "ADV" in twin.properties & remnant.properties
        if alike and scheme.holds("parallel", twin) and bool(twin.by("case")) == bool(remnant.by("case")):
            return twin
    return None


def _agree(verb: Vertex, subject: Vertex) -> None:
    """A past tense agrees in gender and number, any other in person and number."""
    own = subject.properties
    number = {"pl"} if subject.by("conj") else own & _NUMBERS or verb.properties & _NUMBERS
    if "pst" in verb.properties:
        rest = set() if "pl" in number else own & {*GENDERS} or verb.properties & {*GENDERS}
    else:
        rest = own & _PERSONS or {"trd"}
    verb.properties = verb.properties - {*_NUMBERS, *_PERSONS, *GENDERS} | number | rest
