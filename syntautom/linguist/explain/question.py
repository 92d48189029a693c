"""The link that a user asks about, and the ways in which the automaton could bring it about."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from syntautom.base.datafile import unknown
from syntautom.errors import InputError
from syntautom.grammar.model import RELATIONS, Grammar, Link
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import TOP, table_links

AUXILIARIES = ("auxs", "auxd")
_WRITTEN = re.compile(r"([0-9]{1,6}):([0-9]{1,6}):(\S+)")
_OF_TOP = {"root", "split"}


class RouteStep(NamedTuple):
    """A link of the automaton, to be made by one of these rules. Positions count from 0."""

    word: int
    head: int
    rules: Sequence[Link]


class Route(NamedTuple):
    step: RouteStep
    beside: RouteStep | None = None  # a second link, without which the table would not rearrange the first
    direct: bool = False


class Question(NamedTuple):
    word: int
    head: int
    relation: str
    in_table: bool  # or else in Universal Dependencies

    def holds(self, parsed: Parsed) -> bool:
        heads, relations = table_links(parsed)
        if not self.in_table:
            heads, relations = parsed.path.heads, [RELATIONS[number] for number in parsed.path.relations]
        return (heads[self.word], relations[self.word]) == (self.head + 1, self.relation)


def read_question(written: str, parsed: Parsed) -> Question:
    found = _WRITTEN.fullmatch(written.strip())
    if not found:
        raise InputError(f"expected WORD:HEAD:RELATION, such as 3:2:dat, found {written[:100]!r}")
    word, head, relation, size = int(found[1]), int(found[2]), found[3], len(parsed.chosen)
    if not 1 <= word <= size or head > size or head == word:
        raise InputError(f"{written}: expected a word from 1 to {size}, and as its head another word or 0")
    grammar = parsed.describer.grammar
    if head:
        table = {link.table for link in grammar.links if _OF_TOP.isdisjoint(link.relations)} - {""}
        table, universal = table | set(AUXILIARIES), set(RELATIONS) - _OF_TOP
    else:
        table, universal = {"misc", *(name for name, _ in grammar.top.classes)}, {"root"}
    if relation not in table | universal:
        raise InputError(unknown("relation" if head else "relation to *Top*", relation, table | universal))
    return Question(word - 1, head - 1, relation, relation in table)


def routes(question: Question, grammar: Grammar, size: int) -> Iterator[Route]:
    """Undoes `trees/table.py`. A route may lead elsewhere, so each tree has to be checked."""
    word, head, relation, in_table = question

    def with_role(*roles: str) -> list[Link]:
        return [link for link in grammar.links if link.role in roles]

    if not in_table:
        yield Route(
            RouteStep(word, head, [each for each in grammar.links if relation in each.relations]), direct=True
        )
        return
    if head == TOP:
        rules = [link for link in grammar.links if _OF_TOP.intersection(link.relations)]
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
