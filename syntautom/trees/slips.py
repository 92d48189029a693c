"""Says in words what a slip breaks."""

from collections.abc import Iterator

from syntautom.grammar.model import Link
from syntautom.morphology.reading import PLURAL, SUITS, Reading
from syntautom.trees.parsed import Parsed
from syntautom.valence.slots import BITS

_CASES = {
    "nom": "nominative", "gen": "genitive", "dat": "dative", "acc": "accusative", "ins": "instrumental",
    "loc": "locative",
}  # fmt: skip
_PERSONS = {"fst": "first person", "sec": "second person", "trd": "third person"}
_GENDERS = ("masculine", "feminine", "neuter")


def in_words(parsed: Parsed, word: int, language: str = "en") -> str:
    """For a word whose link is a slip. Only English can compare the two words, or fall back on the kind."""
    link, head, forms = _link(parsed, word), parsed.path.heads[word] - 1, parsed.segment.forms
    language = language if link.message.get(language) else "en"
    if language == "en" and head >= 0 and (cause := next(_causes(parsed, link, word, head), "")):
        return cause
    if message := link.message.get(language):
        return message.format(word=forms[word], head=forms[head] if head >= 0 else "*Top*")
    meaning = parsed.describer.grammar.slips[link.slip or ""].removesuffix(".")
    return meaning[:1].lower() + meaning[1:]


def _causes(parsed: Parsed, link: Link, word: int, head: int) -> Iterator[str]:
    forms, own, above = parsed.segment.forms, parsed.chosen[word].reading, parsed.chosen[head]
    if link.lacks:
        is_listed = parsed.describer.valence(above.sense).frame.slots & BITS[link.lacks]
        yield f"{above.lemma} has no {'free ' * bool(is_listed)}{link.lacks} slot for {forms[word]}"
    if governed := [name for case, name in _CASES.items() if f"governs_{case}" in own.properties]:
        counting = (each for each in _below(parsed, head) if _link(parsed, each).role == "numeral")
        for other in (*counting, head):
            case = _CASES.get(parsed.chosen[other].reading.case)
            if own.pos == "ADP" and case and case not in governed:
                yield f"{forms[word]} takes the {' or the '.join(governed)}, {forms[other]} is {case}"
    for first, second, aspects in _parties(parsed, link, word, head):
        for aspect in aspects:
            ours, theirs = (_values(parsed, each, aspect) for each in (first, second))
            if ours and theirs and set(ours).isdisjoint(theirs):
                yield f"{forms[first]} is {' or '.join(ours)}, {forms[second]} is {' or '.join(theirs)}"


def _parties(parsed: Parsed, link: Link, word: int, head: int) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    """The pairs of words that ought to agree, and in what."""
    if "predicate" in link.despite:
        clause = [each for each in _below(parsed, head) if _link(parsed, each).role in ("subject", "copula")]
        is_predicate = parsed.describer.grammar.concord.predicates.holds(_seen(parsed, head))
        for other in [head] * is_predicate + [each for each in clause if each != word]:
            yield other, word, ("number", "person", "gender")
    if "relative" in link.despite:
        sources = [mark.source for mark in parsed.describer.grammar.marks if mark.agrees and mark.source]
        inside = [word]
        for each in inside:
            inside += _below(parsed, each)
            if any(source.holds(_seen(parsed, each)) for source in sources):
                yield head, each, ("number", "gender", "animacy")
    named = {"case": ("case",), "number_gender": ("number", "gender"), "animacy": ("animacy",)}
    yield head, word, tuple(aspect for each in link.despite for aspect in named.get(each, ()))


def _values(parsed: Parsed, word: int, aspect: str) -> list[str]:
    """Those that a word's reading allows; none if it has no such category."""
    reading: Reading = parsed.chosen[word].reading
    if aspect == "case":
        return [name for case, name in _CASES.items() if case == reading.case]
    if aspect == "number":
        return ["singular"] * bool(reading.cells & ~PLURAL) + ["plural"] * bool(reading.cells & PLURAL)
    if aspect == "gender":
        return [name for cell, name in enumerate(_GENDERS) if reading.cells >> cell & 1]
    if aspect == "animacy":
        return [name for name, suits in SUITS.items() if reading.properties & {name, suits}]
    is_third = parsed.describer.grammar.concord.third_person.holds(_seen(parsed, word))
    persons = [name for person, name in _PERSONS.items() if person in reading.properties]
    return persons or [_PERSONS["trd"]] * is_third


def _seen(parsed: Parsed, word: int) -> set[str]:
    return parsed.describer.widen(parsed.chosen[word].reading.possible())


def _link(parsed: Parsed, word: int) -> Link:
    return parsed.describer.grammar.links[parsed.path.rules[word]]


def _below(parsed: Parsed, head: int) -> list[int]:
    return [word for word, own in enumerate(parsed.path.heads) if own == head + 1]
