"""Reads the marks and the link rules."""

from collections.abc import Collection, Mapping

from syntautom.base.conditions import read_condition
from syntautom.base.datafile import Value
from syntautom.grammar.model import (
    AGREEMENTS,
    CELLS,
    PERSONS,
    RELATIONS,
    ROLES,
    SIDES,
    Link,
    Mark,
    MarkTest,
    Place,
)
from syntautom.valence.slots import SLOTS

MOST_MARKS = 64 - len(SLOTS)
MOST_LINKS = 511
MOST_SLIPS = 60
NO_SLIP = "none"
_KEYS = (
    "doc", "like", "in", "table", "ud", "side", "head", "dependent", "call", "agree", "head_with", "with",
    "slot", "favours", "sets", "weight", "share", "role", "lifts", "through", "swapped", "head_as",
    "dependent_as", "parted", "slip", "despite", "roams", "ordinary", "own_entry", "same_side",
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
    fields = value.mapping(("doc", "once", "needs", "from", "rises", "agrees", "everywhere"))
    return Mark(
        name=name,
        bit=bits[name],
        once=_says_yes(fields, "once"),
        needs=mark_bits(fields.get("needs"), bits),
        source=read_condition(fields["from"], properties) if "from" in fields else None,
        rises=choices(fields["rises"], "relation", RELATIONS) if "rises" in fields else None,
        agrees=_says_yes(fields, "agrees"),
        everywhere=_says_yes(fields, "everywhere") or "rises" in fields,
    )


def read_slips(section: Mapping[str, Value]) -> dict[str, str]:
    for count, (name, value) in enumerate(section.items()):
        if count >= MOST_SLIPS:
            value.fail(f"a grammar may have at most {MOST_SLIPS} kinds of slip")
        if not name.isidentifier() or name == NO_SLIP:  # it is printed in a column of CoNLL-U
            value.fail(f"{name!r} cannot name a slip; expected letters, digits and `_`, and not `{NO_SLIP}`")
    return {name: value.text() for name, value in section.items()}


def _says_yes(fields: Mapping[str, Value], key: str) -> bool:
    return key in fields and fields[key].choice("answer", ("yes", "no")) == "yes"


def read_links(
    section: Mapping[str, Value],
    bits: Mapping[str, int],
    properties: Collection[str],
    functions: Collection[str],
    slips: Collection[str],
    replaced: Mapping[str, Value],
) -> list[Link]:
    """`replaced` has the shipped links that a user has redefined. A slip among them stays one."""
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
        if name in replaced and "slip" not in value.mapping():
            fields |= {key: each for key, each in replaced[name].mapping().items() if key == "slip"}
        slip = fields["slip"].choice("slip", (*slips, NO_SLIP)) if "slip" in fields else NO_SLIP
        despite = choices(fields.get("despite"), "test", (*AGREEMENTS, "slot"))
        slot = fields["slot"].choice("slot", SLOTS) if "slot" in fields and fields["slot"].items() else None
        agree = choices(fields.get("agree"), "agreement", AGREEMENTS)
        parted = (
            fields["parted"].choice("answer", ("yes", "no", "either")) if "parted" in fields else "either"
        )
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
                agree=tuple(each for each in agree if each not in despite),
                head_as=choices(fields.get("head_as"), "person, gender or number", PERSONS + CELLS),
                dependent_as=choices(fields.get("dependent_as"), "person, gender or number", PERSONS + CELLS),
                parted=None if parted == "either" else parted == "yes",
                head_test=_read_test(fields.get("head_with"), bits),
                dependent_test=_read_test(fields.get("with"), bits),
                slot=None if "slot" in despite else slot,
                favours=fields["favours"].choice("slot", SLOTS) if "favours" in fields else None,
                sets=mark_bits(fields.get("sets"), bits),
                weight=read_weight(fields),
                share=read_weight(fields, "share", 1),
                role=fields["role"].choice("role", ROLES) if "role" in fields else "none",
                lifts=choices(fields.get("lifts"), "link", section),
                through=choices(fields.get("through"), "link", section),
                swapped=fields["swapped"].choice("relation", RELATIONS[:-1]) if "swapped" in fields else None,
                slip=None if slip == NO_SLIP else slip,
                despite=tuple(each for each in despite if each in AGREEMENTS),
                lacks=slot if "slot" in despite else None,
                own_entry=_says_yes(fields, "own_entry"),
                same_side=_says_yes(fields, "same_side"),
                roams=_says_yes(fields, "roams"),
                ordinary=_says_yes(fields, "ordinary") and slip == NO_SLIP,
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
    (forbidden, choices), *others = read_condition(value, bits, "mark").clauses
    groups = [sum(bits[name] for name in choice) for choice in choices]
    some = [group for group in groups if group.bit_count() > 1]
    if others or len(some) > 1:
        value.fail("expected one condition on marks, with at most one `a|b` choice in it")
    return MarkTest(sum(set(groups) - set(some)), sum(some), sum(bits[name] for name in forbidden))
