"""The condition language of the rule files.

`NOUN|PROPN gen -time` asks for one of the first two properties, the third, and not the last.
`=WORD` is the property of having that lemma. A list of conditions holds when any of them does.
"""

from collections.abc import Collection
from functools import lru_cache
from typing import TYPE_CHECKING

from syntautom.base.datafile import Value, unknown
from syntautom.base.matching import Condition as Condition
from syntautom.base.spelling import fold

if TYPE_CHECKING:
    from syntautom.base.matching import Clause

ALWAYS = Condition("", ((frozenset(), ()),))


def read_condition(value: Value | None, known: Collection[str], what: str = "property") -> Condition:
    if value is None or not value.items():
        return ALWAYS
    texts, clauses = [], []
    for item in value.items():
        texts.append(item.text())
        clause, names = _read_clause(texts[-1])
        for name in names:
            if name not in known and not (what == "property" and name.startswith("=")):
                item.fail(unknown(what, name, known))
        clauses.append(clause)
    return Condition(" or ".join(texts), tuple(clauses))


@lru_cache(1 << 11)
def _read_clause(text: str) -> tuple["Clause", tuple[str, ...]]:
    """With its names as they were typed. The rules say the same many times over."""
    forbidden: set[str] = set()
    choices, typed = [], []
    for term in text.split():
        names = term.removeprefix("-").split("|")
        typed += names
        if "=" in term:
            names = [fold(name.lower()) if name.startswith("=") else name for name in names]
        if term.startswith("-"):
            forbidden.update(names)
        else:
            choices.append(frozenset(names))
    return (frozenset(forbidden), tuple(choices)), tuple(typed)
