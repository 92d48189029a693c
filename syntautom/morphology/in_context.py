"""Reads the rules by which a word gets properties from its place in a finished tree."""

from collections.abc import Collection
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.datafile import Value

_KEYS = ("if", "as", "head", "child", "no_child", "clause", "last", "gives", "head_gets")


class ContextRule(NamedTuple):
    """A set of relations has a bit for each place in `tagset.RELATIONS`. An empty one asks for nothing."""

    word: Condition
    relations: int
    head: Condition | None
    child: int
    no_child: int
    clause: int
    last: Condition | None
    gives: frozenset[str]
    head_gets: frozenset[str]


def given_properties(rules: dict[str, Value]) -> set[str]:
    return {name for rule in rules.values() for key in ("gives", "head_gets") for name in _names(rule, key)}


def _names(rule: Value, key: str) -> frozenset[str]:
    is_asked_for = key == "gives" or key in rule.mapping(_KEYS)
    return frozenset(rule.require(key).text().split() if is_asked_for else ())


def read_context_rule(value: Value, properties: Collection[str]) -> ContextRule:
    fields = value.mapping(_KEYS)

    def relations(key: str) -> int:
        items = fields[key].items() if key in fields else []
        return sum({1 << tagset.RELATIONS.index(item.choice("relation", tagset.RELATIONS)) for item in items})

    return ContextRule(
        read_condition(fields.get("if"), properties),
        relations("as"),
        read_condition(fields["head"], properties) if "head" in fields else None,
        relations("child"),
        relations("no_child"),
        relations("clause"),
        read_condition(fields["last"], properties) if "last" in fields else None,
        _names(value, "gives"),
        _names(value, "head_gets"),
    )
