"""What an analysis holds beyond its links: fragments, filled slots, groups and coordinations.

Positions count from 0, and a span's `last` belongs to it.
"""

from collections.abc import Iterable
from functools import cache, cached_property
from typing import NamedTuple

from syntautom.base import datafile, tagset
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.resources import RULES
from syntautom.grammar.model import Link
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import TOP, table_links
from syntautom.valence.slots import SLOTS


class Extent(NamedTuple):
    kind: str  # a fragment's class, or `noun`, `prepositional` or `verb`
    head: int
    first: int
    last: int


class Conjuncts(NamedTuple):
    members: tuple[int, ...]
    conjunctions: tuple[int, ...]


class Tree:
    """One scheme's links. `children[TOP]` are the words that hang on nothing."""

    def __init__(self, heads: list[int], relations: list[str]) -> None:
        self.heads, self.relations = [head - 1 for head in heads], relations
        self.children: list[list[int]] = [[] for _ in range(len(heads) + 1)]
        for word, head in enumerate(self.heads):
            self.children[head].append(word)

    def below(self, heads: Iterable[int]) -> list[int]:
        """The heads, and every word under them."""
        phrase = list(heads)
        for word in phrase:
            phrase += self.children[word]
        return phrase

    def by(self, head: int, *relations: str) -> list[int]:
        return [word for word in self.children[head] if self.relations[word] in relations]


class _GroupRule(NamedTuple):
    kind: str
    ud: bool
    head: Condition
    not_as: tuple[str, ...]
    needs: tuple[str, ...]
    takes: tuple[str, ...]
    unbroken: bool


@cache
def _group_rules() -> tuple[list[_GroupRule], list[str]]:
    file = datafile.load(RULES / "library" / "groups.yaml", ("groups", "pairs"))
    rules = []
    for kind, value in file["groups"].mapping().items():
        fields = value.mapping(("scheme", "head", "not_as", "needs", "takes", "unbroken"))
        not_as, needs, takes = (
            tuple(item.text() for item in fields[key].items()) if key in fields else ()
            for key in ("not_as", "needs", "takes")
        )
        ud = value.require("scheme").choice("scheme", ("table", "ud")) == "ud"
        head = read_condition(value.require("head"), (*tagset.PARTS_OF_SPEECH, *tagset.FORMS))
        unbroken = "unbroken" in fields and fields["unbroken"].choice("answer", ("yes", "no")) == "yes"
        rules.append(_GroupRule(kind, ud, head, not_as, needs, takes, unbroken))
    return rules, [pair.text() for pair in file["pairs"].items()]


class Structure:
    """Each part is worked out when it is first read."""

    def __init__(self, parsed: Parsed) -> None:
        self.parsed = parsed

    @cached_property
    def table(self) -> Tree:
        return Tree(*table_links(self.parsed))

    @cached_property
    def ud(self) -> Tree:
        path = self.parsed.path
        return Tree(path.heads, [tagset.RELATIONS[relation] for relation in path.relations])

    @cached_property
    def links(self) -> list[Link]:
        return [self.parsed.describer.grammar.links[rule] for rule in self.parsed.path.rules]

    @cached_property
    def fragments(self) -> list[Extent]:
        """What hangs on *Top* in the table, punctuation too. Every word is in exactly one."""
        phrases = [(head, self.table.below([head])) for head in self.table.children[TOP]]
        return [Extent(self.table.relations[head], head, min(words), max(words)) for head, words in phrases]

    @cached_property
    def slots(self) -> list[dict[str, int]]:
        """For each word, the head of what fills each of its slots, in the order of SLOTS."""
        filled: list[dict[str, int]] = [{} for _ in self.links]
        for word, link in enumerate(self.links):
            unlisted = link.table if link.role in ("subject", "object") or link.table == "subj" else None
            if slot := link.slot or link.favours or unlisted:
                filled[self.ud.heads[word]].setdefault(slot, word)
        # The table tells whose action an infinitive names.
        for word, head in enumerate(self.table.heads):
            if head != TOP and self.table.relations[word] == "subj":
                filled[head].setdefault("subj", word)
        for word, head in enumerate(self.table.heads):
            if self.table.relations[word] == "auxs" and "inf" in filled[word] and "subj" in filled[head]:
                filled[word].setdefault("subj", filled[head]["subj"])
        return [{slot: own[slot] for slot in SLOTS if slot in own} if own else own for own in filled]

    @cached_property
    def groups(self) -> list[Extent]:
        """In the order of their first words, a group before those within it."""
        found = [
            span
            for head, own in enumerate(self.parsed.chosen)
            for rule in _group_rules()[0]
            if rule.head.holds(own.reading.properties) and (span := self._group(head, rule))
        ]
        return sorted(found, key=lambda span: (span.first, -span.last))

    @cached_property
    def coordinations(self) -> list[Conjuncts]:
        table, found = self.table, []
        for first, relation in enumerate(table.relations):
            if relation == "homo" or not table.by(first, "homo"):
                continue
            members = [first]
            for member in members:
                members += table.by(member, "homo")
            words = sorted(
                word
                for member in members
                for word in table.children[member]
                if self.links[word].role == "coordinator"
            )
            # One before the first member joins the whole to something else, unless it is repeated.
            between = [word for word in words if word > first]
            lemmas = {self.parsed.chosen[word].lemma for word in between}
            leading = [word for word in words if word < first and self.parsed.chosen[word].lemma in lemmas]
            found.append(Conjuncts(tuple(sorted(members)), (*leading, *between)))
        return found

    def _group(self, head: int, rule: _GroupRule) -> Extent | None:
        tree = self.ud if rule.ud else self.table
        if tree.relations[head] in rule.not_as or rule.needs and not tree.by(head, *rule.needs):
            return None
        joined = self.parsed.path.fragments
        taken = [head, *(word for word in tree.by(head, *rule.takes) if word not in joined)]
        for word in taken:
            if word != head:
                own = tree.by(word, *rule.takes) if rule.unbroken else tree.children[word]
                taken += [child for child in own if child not in joined]
        # A word of another phrase ends the span: what lies beyond it was moved away from its head.
        passable = set(taken if rule.unbroken else tree.below([head]))
        first = last = head
        while first - 1 in passable:
            first -= 1
        while last + 1 in passable:
            last += 1
        chosen = self.parsed.chosen
        inside = [word for word in taken if first <= word <= last and chosen[word].reading.pos != "PUNCT"]
        return Extent(rule.kind, head, *self._with_pairs(min(inside), max(inside)))

    def _with_pairs(self, first: int, last: int) -> tuple[int, int]:
        forms = self.parsed.segment.forms
        while True:
            inside, before, after = (
                forms[first : last + 1],
                forms[first - 1 : first],
                forms[last + 1 : last + 2],
            )
            for opening, closing in map(tuple, _group_rules()[1]):
                surplus = inside.count(opening) - inside.count(closing)
                odd = opening == closing and inside.count(opening) % 2
                if (surplus > 0 or odd) and after == [closing]:
                    last += 1
                    break
                if (surplus < 0 or odd) and before == [opening]:
                    first -= 1
                    break
            else:
                return first, last
