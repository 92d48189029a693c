"""Finds what is wrong with constraints before any search, and puts them into words."""

from collections.abc import Sequence
from itertools import combinations

from syntautom.base import tagset
from syntautom.base.datafile import unknown
from syntautom.errors import ConstraintError
from syntautom.grammar.model import Grammar
from syntautom.parsing.constraints import Constraint, FixReading, ForbidLink, RequireLink, Unit
from syntautom.search.results import MOST_WORDS

# Post-processing gives these whatever the grammar's links are called.
_REARRANGED = ("auxs", "auxd", "subj", "conj", "punct", "misc")


def name(word: int, forms: Sequence[str]) -> str:
    return f"word {word} {forms[word - 1][:40]!r}" if word else "the top"


def describe(constraint: Constraint, forms: Sequence[str]) -> str:
    if isinstance(constraint, Unit):
        return f"{name(constraint.first, forms)} to {name(constraint.last, forms)} make one unit"
    word = name(constraint.word, forms)
    if isinstance(constraint, FixReading):
        return f"{word} is read as {wanted_reading(constraint)}"
    verb = "hangs" if isinstance(constraint, RequireLink) else "does not hang"
    relation = f" as {constraint.relation}" if constraint.relation else ""
    return (
        f"{word} {verb} on {name(constraint.head, forms)}{relation}{' in UD' * (constraint.scheme == 'ud')}"
    )


def wanted_reading(fixed: FixReading) -> str:
    features = (f"{feature}={value}" for feature, value in fixed.features.items())
    return " ".join(filter(None, (fixed.lemma, fixed.pos, *features)))


def check(constraints: Sequence[Constraint], forms: Sequence[str], grammar: Grammar) -> None:
    if len(forms) > MOST_WORDS:
        raise ConstraintError(f"a constrained sentence may have {MOST_WORDS} tokens; this has {len(forms):,}")
    for constraint in constraints:
        if cause := _fault(constraint, len(forms), grammar):
            raise ConstraintError(f"{constraint}: {cause}")
    for one, other in combinations(constraints, 2):
        if _clash(one, other) or _clash(other, one):
            raise ConstraintError(
                f"these contradict each other: {describe(one, forms)}, and {describe(other, forms)}"
            )
    for scheme in ("table", "ud"):
        required = [each for each in constraints if isinstance(each, RequireLink) and each.scheme == scheme]
        heads = {link.word: link.head for link in required}
        for word in heads:
            chain = [word]
            while (above := heads.get(chain[-1], 0)) and above not in chain:
                chain.append(above)
            if above == word:
                cycle = ", ".join(name(each, forms) for each in chain)
                raise ConstraintError(f"the required links make a cycle: {cycle}")


def _fault(constraint: Constraint, size: int, grammar: Grammar) -> str | None:
    if not isinstance(constraint, Constraint):
        raise TypeError(f"expected a FixReading, RequireLink, ForbidLink or Unit, not {constraint!r}")
    numbers = (
        [(constraint.first, 1), (constraint.last, 1)]
        if isinstance(constraint, Unit)
        else [(constraint.word, 1)]
    )
    if isinstance(constraint, RequireLink | ForbidLink):
        numbers.append((constraint.head, 0))
    for number, least in numbers:
        if not isinstance(number, int):
            raise TypeError(f"expected a word's id, not {number!r}")
        if not least <= number <= size:
            return f"there is no word {number}; ids count from 1, and the sentence has {size}"
    if isinstance(constraint, Unit):
        return "its first word comes after its last" if constraint.first > constraint.last else None
    return (
        _reading_fault(constraint) if isinstance(constraint, FixReading) else _link_fault(constraint, grammar)
    )


def _reading_fault(fixed: FixReading) -> str | None:
    if not isinstance(fixed.features, dict):
        raise TypeError(f"expected features such as {{'Case': 'Acc'}}, not {fixed.features!r}")
    if fixed.pos is not None and fixed.pos not in tagset.PARTS_OF_SPEECH:
        return unknown("part of speech", str(fixed.pos), tagset.PARTS_OF_SPEECH)
    return None if wanted_reading(fixed) else "expected a lemma, a part of speech or features"


def _link_fault(link: RequireLink | ForbidLink, grammar: Grammar) -> str | None:
    table = {each.table for each in grammar.links if not {"root", "split"} & {*each.relations}}
    table.update(_REARRANGED, (relation for relation, _ in grammar.top.classes + grammar.top.neighbours))
    schemes = {"table": table, "ud": set(tagset.RELATIONS)}
    if link.scheme not in schemes:
        return unknown("scheme", str(link.scheme), schemes)
    if link.word == link.head:
        return "a word cannot hang on itself"
    if link.relation is None or link.relation in schemes[link.scheme]:
        return None
    for scheme, relations in schemes.items():
        if link.relation in relations:
            return f"the relation {link.relation!r} belongs to the other scheme; add scheme={scheme!r}"
    return unknown("relation", str(link.relation), schemes[link.scheme])


def _clash(one: Constraint, other: Constraint) -> bool:
    if isinstance(one, Unit) and isinstance(other, Unit):
        return one.first < other.first <= one.last < other.last
    if not isinstance(one, RequireLink) or not isinstance(other, RequireLink | ForbidLink):
        return False
    if one.scheme != other.scheme:
        return False
    if isinstance(other, ForbidLink):
        return (one.word, one.head) == (other.word, other.head) and other.relation in (None, one.relation)
    if one.word != other.word:
        return one.scheme == "ud" and one.head == other.head == 0
    return one.head != other.head or len({one.relation, other.relation} - {None}) > 1
