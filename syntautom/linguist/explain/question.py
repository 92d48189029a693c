"""The link that a user asks about, and the ways in which the automaton could bring it about."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from syntautom.errors import InputError
from syntautom.grammar.model import Grammar, Link
from syntautom.linguist.wishes import AUXILIARIES, OF_TOP, LinkWish, read_link
from syntautom.trees.branches import TOP
from syntautom.trees.parsed import Parsed


class RouteStep(NamedTuple):
    """A link of the automaton, to be made by one of these rules. Positions count from 0."""

    word: int
    head: int
    rules: Sequence[Link]


class Route(NamedTuple):
    step: RouteStep
    beside: RouteStep | None = None  # a second link, without which the table would not rearrange the first
    direct: bool = False


def read_question(written: str, parsed: Parsed, scheme: str | None = None) -> LinkWish:
    question = read_link(written, len(parsed.chosen), parsed.describer.grammar, scheme)
    if not question.relation:
        raise InputError(f"expected WORD:HEAD:RELATION, such as 3:2:dat, found {written[:100]!r}")
    return question


def routes(question: LinkWish, grammar: Grammar, size: int) -> Iterator[Route]:
    """Undoes `trees/table.pyx`. A route may lead elsewhere, so each tree has to be checked."""
    word, head, relation, in_ud = question

    def with_role(*roles: str) -> list[Link]:
        return [link for link in grammar.links if link.role in roles]

    if in_ud:
        yield Route(
            RouteStep(word, head, [each for each in grammar.links if relation in each.relations]), direct=True
        )
        return
    if head == TOP:
        rules = [link for link in grammar.links if OF_TOP.intersection(link.relations)]
    else:
        rules = [link for link in grammar.links if link.table == relation]
    infinitives = with_role("infinitive")
    yield Route(RouteStep(word, head, rules), direct=True)
    if relation in AUXILIARIES:
        yield Route(RouteStep(head, word, infinitives), direct=True)
    roles = {link.role for link in rules}
    if head != TOP:
        yield Route(RouteStep(head, word, with_role("copula")))
    for other in (other for other in range(size) if other not in (word, head)):
        yield Route(RouteStep(other, head, rules), RouteStep(word, other, infinitives))
        if head == TOP:
            yield Route(RouteStep(other, head, rules), RouteStep(word, other, with_role("copula")))
            continue
        yield Route(RouteStep(word, other, rules), RouteStep(head, other, with_role("copula")))
        actors = with_role("object") if "subject" in roles else []
        yield Route(RouteStep(word, other, [*rules, *actors]), RouteStep(head, other, infinitives))
        if "conjunct" in roles and other < head < word:
            yield Route(RouteStep(word, other, rules), RouteStep(head, other, rules))
        if "coordinator" in roles and head < word < other:
            yield Route(RouteStep(word, other, with_role("coordinator", "punctuation")))
        if "numeral" in roles and head == word + 1:
            yield Route(RouteStep(word, other, with_role("numeral")))
