"""The spans that an analysis holds, and the rules for its groups. A span's `last` belongs to it."""

from functools import cache
from typing import NamedTuple

from syntautom.base import datafile, tagset
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.resources import RULES


class Extent(NamedTuple):
    kind: str  # a fragment's class, or `noun`, `prepositional` or `verb`
    head: int
    first: int
    last: int


class Conjuncts(NamedTuple):
    members: tuple[int, ...]
    conjunctions: tuple[int, ...]


class GroupRule(NamedTuple):
    kind: str
    ud: bool
    head: Condition
    only_as: frozenset[str]
    not_as: frozenset[str]
    needs: frozenset[str]
    takes: frozenset[str]
    unbroken: bool


@cache
def group_rules() -> tuple[list[GroupRule], list[str]]:
    file = datafile.load(RULES / "library" / "groups.yaml", ("groups", "pairs"))
    rules = []
    for kind, value in file["groups"].mapping().items():
        fields = value.mapping(("kind", "scheme", "head", "as", "not_as", "needs", "takes", "unbroken"))
        kind = fields["kind"].text() if "kind" in fields else kind
        only_as, not_as, needs, takes = (
            frozenset(item.text() for item in (fields[key].items() if key in fields else ()))
            for key in ("as", "not_as", "needs", "takes")
        )
        ud = value.require("scheme").choice("scheme", ("table", "ud")) == "ud"
        head = read_condition(value.require("head"), (*tagset.PARTS_OF_SPEECH, *tagset.FORMS))
        unbroken = "unbroken" in fields and fields["unbroken"].choice("answer", ("yes", "no")) == "yes"
        rules.append(GroupRule(kind, ud, head, only_as, not_as, needs, takes, unbroken))
    return rules, [pair.text() for pair in file["pairs"].items()]
