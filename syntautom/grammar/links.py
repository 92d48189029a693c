"""Reads the marks and the link rules."""

from collections.abc import Collection, Mapping

from syntautom.base.conditions import read_condition
from syntautom.base.datafile import Value
from syntautom.grammar.model import AGREEMENTS, RELATIONS, ROLES, SIDES, Link, Mark, MarkTest, Place
from syntautom.valence.slots import SLOTS

MOST_MARKS = 40 - len(SLOTS)
MOST_LINKS = 255
_KEYS = (
    "doc", "like", "in", "table", "ud", "side", "head", "dependent", "call", "agree", "head_with", "with",
    "slot", "favours", "sets", "weight", "share", "role", "lifts", "through", "swapped",
)  # fmt: skip


def place_of(value: Value) -> Place:
    return Place(value.file, value.line)


def choices(value: Value | None, what: str, names: Collection[str]) -> tuple[str, ...]:
    return tuple(item.choice(what, names) for item in value.items()) if value else ()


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
    fields = value.mapping(("doc", "once", "needs", "from"))
    once = "once" in fields and fields["once"].choice("answer", ("yes", "no")) == "yes"
    source = read_condition(fields["from"], properties) if "from" in fields else None
    return Mark(name, bits[name], once, mark_bits(fields.get("needs"), bits), source)


def read_links(
    section: Mapping[str, Value],
    bits: Mapping[str, int],
    properties: Collection[str],
    functions: Collection[str],
) -> list[Link]:
    links: list[Link] = []
    for name, value in section.items():
        if len(links) >= MOST_LINKS:
            value.fail(f"a grammar may have at most {MOST_LINKS} links")
        fields = _inherit(value, section, [name])
        if "lifts" in fields and "through" not in fields:
            value.fail("expected the key `through` beside `lifts`")
        if "lifts" not in fields and not ("ud" in fields and fields["ud"].items()):
            value.fail("expected the key `ud`, with the link's relation in Universal Dependencies")
        relations = choices(fields.get("ud"), "relation", RELATIONS)
        table = fields["table"].text() if "table" in fields else "".join(relations[:1])
        if len(table.split()) > 1:
            fields["table"].fail("expected one word")
        links.append(
            Link(
                name=name,
                number=len(links),
                place=place_of(value),
                groups=tuple(item.text() for item in fields["in"].items()) if "in" in fields else (),
                table=table,
                relations=relations,
                sides=tuple(map(SIDES.index, choices(fields.get("side"), "side", SIDES) or SIDES)),
                head=read_condition(fields.get("head"), properties),
                dependent=read_condition(fields.get("dependent"), properties),
                calls=choices(fields.get("call"), "function", functions),
                agree=choices(fields.get("agree"), "agreement", AGREEMENTS),
                head_test=_read_test(fields.get("head_with"), bits),
                dependent_test=_read_test(fields.get("with"), bits),
                slot=fields["slot"].choice("slot", SLOTS) if "slot" in fields else None,
                favours=fields["favours"].choice("slot", SLOTS) if "favours" in fields else None,
                sets=mark_bits(fields.get("sets"), bits),
                weight=read_weight(fields),
                share=read_weight(fields, "share", 1),
                role=fields["role"].choice("role", ROLES) if "role" in fields else "none",
                lifts=choices(fields.get("lifts"), "link", section),
                through=choices(fields.get("through"), "link", section),
                swapped=fields["swapped"].choice("relation", RELATIONS[:-1]) if "swapped" in fields else None,
            )
        )
    return links


def read_weight(fields: Mapping[str, Value], key: str = "weight", default: float = 0) -> float:
    return fields[key].number() if key in fields else default


def _inherit(value: Value, section: Mapping[str, Value], seen: list[str]) -> dict[str, Value]:
    fields = value.mapping(_KEYS)
    if "like" not in fields:
        return fields
    parent = fields["like"].choice("link", section)
    if parent in seen:
        fields["like"].fail(f"links are `like` each other in a circle: {', '.join(seen)}")
    inherited = _inherit(section[parent], section, [*seen, parent])
    if "dependent" in fields:  # other words are read by other functions
        inherited = {key: each for key, each in inherited.items() if key != "call"}
    return inherited | fields


def _read_test(value: Value | None, bits: Mapping[str, int]) -> MarkTest:
    if value is None:
        return MarkTest()
    clause, *others = read_condition(value, bits, "mark").clauses
    groups = [sum(bits[name] for name in choice) for choice in clause.choices]
    some = [group for group in groups if group.bit_count() > 1]
    if others or len(some) > 1:
        value.fail("expected one condition on marks, with at most one `a|b` choice in it")
    return MarkTest(sum(set(groups) - set(some)), sum(some), sum(bits[name] for name in clause.forbidden))
