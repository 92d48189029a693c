"""A link or a reading that a user wants a sentence to have. Positions count from 0."""

import re
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.base.datafile import unknown
from syntautom.errors import InputError
from syntautom.grammar.model import RELATIONS, Grammar
from syntautom.linguist.naming import word_name
from syntautom.parsing.constraints import RequireLink, Scheme
from syntautom.parsing.constraints.solver import ConstrainedSearch
from syntautom.parsing.lines.syntax import has_features, key_of
from syntautom.parsing.pipeline import Pipeline
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links

AUXILIARIES = ("auxs", "auxd")
OF_TOP = frozenset({"root", "split"})
_LINK = re.compile(r"([0-9]{1,6}):([0-9]{1,6})(?::(\S+))?").fullmatch
_READING = re.compile(r"([0-9]{1,6}):(\S{1,100}?)(?::([A-Za-z]+))?(?::(\w+=\w+(?:\|\w+=\w+)*))?").fullmatch


class LinkWish(NamedTuple):
    word: int
    head: int  # -1 for *Top*
    relation: str  # empty for any
    in_ud: bool  # or else in the table

    def __str__(self) -> str:
        return f"{self.word + 1}:{self.head + 1}" + f":{self.relation}" * bool(self.relation)

    def holds(self, parsed: Parsed) -> bool:
        head, relation = self._link(parsed)
        return head == self.head and self.relation in ("", relation, relation.partition(":")[0])

    def found(self, parsed: Parsed) -> str:
        return f"{word_name(parsed, self.word)} is {self.actual(parsed)}"

    def actual(self, parsed: Parsed) -> str:
        head, relation = self._link(parsed)
        return f"{relation} of {word_name(parsed, head)}"

    def wanted(self, parsed: Parsed) -> str:
        return f"{self.relation or 'a dependent'} of {word_name(parsed, self.head)}"

    def _link(self, parsed: Parsed) -> tuple[int, str]:
        if self.in_ud:
            return parsed.path.heads[self.word] - 1, RELATIONS[parsed.path.relations[self.word]]
        heads, relations = table_links(parsed)
        return heads[self.word] - 1, relations[self.word]


class ReadingWish(NamedTuple):
    word: int
    lemma: str
    pos: str  # empty for any
    in_ud: bool = False
    features: str = ""  # as in CoNLL-U

    def __str__(self) -> str:
        return f"{self.word + 1}={self.lemma}" + "".join(
            f":{part}" for part in (self.pos, self.features) if part
        )

    def holds(self, parsed: Parsed) -> bool:
        chosen = parsed.chosen[self.word]
        return (
            key_of(chosen.lemma) == key_of(self.lemma)
            and self.pos in ("", chosen.reading.pos)
            and has_features(chosen, self.features)
        )

    def found(self, parsed: Parsed) -> str:
        chosen = parsed.chosen[self.word]
        asked = [each for each in chosen.inflection.features.items() if f"{each[0]}=" in self.features]
        reading = f"{chosen.lemma} {chosen.reading.pos} {'|'.join(map('='.join, asked))}"
        return f"{word_name(parsed, self.word)} is {reading.strip()}"

    def wanted(self, parsed: Parsed) -> str:
        return " ".join(filter(None, (self.lemma, self.pos, self.features)))


Wish = LinkWish | ReadingWish


def read_link(written: str, size: int, grammar: Grammar, scheme: str | None = None) -> LinkWish:
    """With no scheme, a relation that the table lacks is one of Universal Dependencies."""
    found = _LINK(written.strip())
    if not found:
        raise InputError(f"expected WORD:HEAD:RELATION, such as 3:2:dat, found {written[:100]!r}")
    word, head, relation = int(found[1]), int(found[2]), found[3] or ""
    if not 1 <= word <= size or head > size or head == word:
        raise InputError(f"{written}: expected a word from 1 to {size}, and as its head another word or 0")
    table, universal = relation_names(grammar, head > 0)
    known = {None: table | universal, "table": table, "ud": universal}[scheme]
    if relation and relation not in known:
        raise InputError(unknown("relation" if head else "relation to *Top*", relation, known))
    return LinkWish(word - 1, head - 1, relation, scheme == "ud" or bool(relation) and relation not in table)


def relation_names(grammar: Grammar, has_head: bool) -> tuple[set[str], set[str]]:
    """Those of the table and those of Universal Dependencies, for a link to a word or else to *Top*."""
    if not has_head:
        return {"misc", *(name for name, _ in grammar.top.classes)}, {"root"}
    table = {link.table for link in grammar.links if OF_TOP.isdisjoint(link.relations)} - {""}
    return table | set(AUXILIARIES), set(RELATIONS) - OF_TOP


def read_reading(written: str, size: int) -> ReadingWish:
    found = _READING(written.strip())
    if not found:
        raise InputError(f"expected WORD:LEMMA[:POS][:FEATURE=VALUE], found {written[:100]!r}")
    word, pos = int(found[1]), (found[3] or "").upper()
    if not 1 <= word <= size:
        raise InputError(f"{written}: expected a word from 1 to {size}")
    if pos and pos not in tagset.PARTS_OF_SPEECH:
        raise InputError(unknown("part of speech", pos, tagset.PARTS_OF_SPEECH))
    return ReadingWish(word - 1, found[2], pos, features=found[4] or "")


def tree_with(pipeline: Pipeline, parsed: Parsed, wish: LinkWish, effort: int) -> Parsed | None:
    """The best tree that has a link, with its details. `effort` bounds the tokens of all its searches."""
    scheme: Scheme = "ud" if wish.in_ud else "table"
    link = RequireLink(wish.word + 1, wish.head + 1, wish.relation or None, scheme=scheme)
    search = next(ConstrainedSearch(pipeline, parsed.segment, [link]).widened())
    search.request = search.request._replace(details=True)
    search.searches_left = max(effort // len(parsed.chosen), 2)
    return search.best(search.everything())
