"""Says in the automaton's terms, which are those of UD, what a constraint may look like."""

from collections.abc import Iterator

from syntautom.grammar.model import Grammar, relation_bits
from syntautom.parsing.alternatives import ANY_RELATION, SPLIT, Matrix
from syntautom.parsing.constraints import RequireLink, Unit

# For some words, the relations that each may have to each head. A word's own place stands for *Top*.
Shape = dict[int, dict[int, int]]


def restricted(allowed: Matrix, size: int, shape: Shape) -> "Matrix | None":
    """None if some word is left without a link."""
    narrower = allowed[:]
    for word, heads in shape.items():
        for head in range(size):
            narrower[word * size + head] &= heads.get(head, 0)
        if not any(narrower[word * size : (word + 1) * size]):
            return None
    return narrower


def ud_shape(link: RequireLink) -> Shape:
    word, relations = link.word - 1, relation_bits(link.relation) if link.relation else ANY_RELATION
    if link.head == 0:
        return {word: {word: relations & relation_bits("root")}}
    return {word: {link.head - 1: relations, word: SPLIT}}  # a fragment may be joined by this very link


def unit_shapes(unit: Unit, size: int) -> Iterator[Shape]:
    """One for each word that might be its head."""
    inside = range(unit.first - 1, unit.last)
    outside = [word for word in range(size) if word not in inside]
    for head in inside:
        shape = dict.fromkeys([head, *outside], dict.fromkeys([head, *outside], ANY_RELATION))
        for word in inside:
            if word != head:
                shape[word] = {other: ANY_RELATION for other in inside if other != word}
        yield shape


def table_shapes(link: RequireLink, size: int, grammar: Grammar) -> Iterator[Shape]:
    """The link as it stands, and each arrangement from which `trees/table.pyx` might make it."""

    def of_roles(*roles: str) -> int:
        return relation_bits(
            *(name for rule in grammar.links if rule.role in roles for name in rule.relations)
        )

    word, head = link.word - 1, link.head - 1
    everywhere = range(size)
    others = [other for other in everywhere if other not in (word, head)]
    named = relation_bits(
        *(name for rule in grammar.links if rule.table == link.relation for name in rule.relations)
    )
    own = ANY_RELATION if link.relation is None else named
    infinitive = of_roles("infinitive")
    if link.head == 0:
        own = relation_bits("root", "split")
        yield {word: {word: own}}
        yield {word: dict.fromkeys(others, of_roles("address", "aside", "punctuation"))}
        for modal in others:
            yield {word: {modal: infinitive}, modal: {modal: own}}
        return
    yield {word: {head: own}}
    if link.relation in (None, "auxs", "auxd"):
        yield {head: {word: infinitive}}
    if link.relation in (None, *(relation for relation, _ in grammar.top.neighbours)):
        yield {word: {word: SPLIT}}
    moved = own | of_roles("object") * (link.relation == "subj")
    separator = of_roles("coordinator", "punctuation") * (link.relation in (None, "conj"))
    chained = dict.fromkeys(everywhere, of_roles("infinitive", "conjunct", "numeral"))
    for other in others:
        yield {word: {other: moved | separator}, head: chained}
        yield {word: {other: infinitive}, other: {head: own}}
        yield {word: {other: separator}, other: {head: of_roles("conjunct")}}
