"""Reads the marks, and conditions on them."""

from collections.abc import Collection, Mapping

from syntautom.base.conditions import read_condition
from syntautom.base.datafile import Value
from syntautom.grammar.fields import choices, says_yes
from syntautom.grammar.model import RELATIONS, Mark, MarkTest
from syntautom.valence.slots import SLOTS

MOST_MARKS = 91 - len(SLOTS)  # see `keys.pxd`
_NO_TEST = MarkTest()


def mark_bits(value: Value | None, bits: Mapping[str, int]) -> int:
    return sum({bits[name] for name in choices(value, "mark", bits)})


def number_marks(section: Mapping[str, Value]) -> dict[str, int]:
    for count, (name, value) in enumerate(section.items()):
        if count >= MOST_MARKS:
            value.fail(f"a grammar may have at most {MOST_MARKS} marks")
        if name in SLOTS:
            value.fail(f"{name!r} is a valence slot; expected another name")
    return {name: 1 << number for number, name in enumerate((*SLOTS, *section))}


def read_mark(name: str, value: Value, bits: Mapping[str, int], properties: Collection[str]) -> Mark:
    fields = value.mapping(("doc", "once", "needs", "bars", "from", "rises", "agrees", "everywhere"))
    return Mark(
        name=name,
        bit=bits[name],
        once=says_yes(fields, "once"),
        needs=mark_bits(fields.get("needs"), bits),
        bars=mark_bits(fields.get("bars"), bits),
        source=read_condition(fields["from"], properties) if "from" in fields else None,
        rises=choices(fields["rises"], "relation", RELATIONS) if "rises" in fields else None,
        agrees=says_yes(fields, "agrees"),
        everywhere=says_yes(fields, "everywhere") or "rises" in fields,
    )


def read_test(value: Value | None, bits: Mapping[str, int]) -> MarkTest:
    if value is None:
        return _NO_TEST
    (forbidden, wanted), *others = read_condition(value, bits, "mark").clauses
    groups = [sum(bits[name] for name in choice) for choice in wanted]
    some = [group for group in groups if group.bit_count() > 1]
    if others or len(some) > 1:
        value.fail("expected one condition on marks, with at most one `a|b` choice in it")
    return MarkTest(sum(set(groups) - set(some)), sum(some), sum(bits[name] for name in forbidden))
