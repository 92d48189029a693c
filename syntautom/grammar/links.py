"""Reads the link rules."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from syntautom.base.conditions import read_condition
from syntautom.base.datafile import Value
from syntautom.grammar.fields import (
    Names,
    choices,
    is_shipped,
    place_of,
    read_examples,
    read_weight,
    says_yes,
    text_of,
)
from syntautom.grammar.marks import mark_bits, read_test
from syntautom.grammar.model import AGREEMENTS, CELLS, LANGUAGES, PERSONS, RELATIONS, ROLES, SIDES, Link
from syntautom.valence.slots import SLOTS

MOST_LINKS = 767
MOST_SLIPS = 62
NO_SLIP = "none"
OFF = "off"
_KEYS = frozenset((
    "doc", "examples", "like", "in", "table", "ud", "side", "head", "dependent", "call", "agree", "head_with",
    "with", "slot", "favours", "sets", "weight", "share", "role", "lifts", "through", "swapped", "head_as",
    "dependent_as", "parted", "slip", "message", "despite", "roams", "ordinary", "own_entry", "same_side",
    "stands_for", "stands_in", "obliged", "removed",
))  # fmt: skip
_PLACING = ("head", "side")
_NOT_INHERITED = ("doc", "examples")


class Known(NamedTuple):
    """What a link may name."""

    marks: Mapping[str, int]
    properties: Collection[str]
    calls: Collection[str]
    slips: Collection[str]
    groups: Names


class WrittenLinks:
    """The links of all files. An entry that could not stand alone amends the link of its name."""

    def __init__(self) -> None:
        self.whole: dict[str, Value] = {}
        self.replaced: dict[str, Value] = {}  # the first definition of each that was given another
        self.amendments: list[tuple[str, Value]] = []
        self.calls: dict[str, Value] = {}  # from the `call` of the link's file

    def add(self, section: Value, call: Value | None) -> None:
        for name, value in section.mapping().items():
            is_amendment = value.content == OFF or {"like", "ud", "lifts"}.isdisjoint(value.mapping(_KEYS))
            if value.content == OFF or is_amendment and name in self.whole:
                self.amendments.append((name, value))
                continue
            if name in self.whole:
                self.replaced.setdefault(name, self.whole[name])
                self.amendments = [each for each in self.amendments if each[0] != name]
                self.calls.pop(name, None)
            self.whole[name] = value
            if call:
                self.calls[name] = call

    def add_retired(self, section: Value) -> None:
        """These make no link, but a user's link that is `like` one of them gets all its keys."""
        self.add(section, None)
        self.amendments += [
            (name, Value(OFF, each.file, each.line)) for name, each in section.mapping().items()
        ]


def read_slips(section: Mapping[str, Value]) -> dict[str, str]:
    for count, (name, value) in enumerate(section.items()):
        if count >= MOST_SLIPS:
            value.fail(f"a grammar may have at most {MOST_SLIPS} kinds of slip")
        if not name.isidentifier() or name == NO_SLIP:  # it is printed in a column of CoNLL-U
            value.fail(f"{name!r} cannot name a slip; expected letters, digits and `_`, and not `{NO_SLIP}`")
    return {name: value.text() for name, value in section.items()}


def read_links(written: WrittenLinks, names: Names, known: Known) -> list[Link]:
    amended: dict[str, dict[str, Value]] = {}
    for key, value in written.amendments:
        for name in names.of(Value(key, value.file, value.line)):
            amended.setdefault(name, {}).update({OFF: value} if value.content == OFF else value.mapping())
    links: list[Link] = []
    inherited: dict[str, dict[str, Value]] = {}
    for name, value in written.whole.items():
        if len(links) >= MOST_LINKS:
            value.fail(f"a grammar may have at most {MOST_LINKS} links")
        fields = _inherit(written, names, inherited, [name]) | amended.get(name, {})
        if name in written.replaced and "slip" not in value.mapping():  # a slip that is redefined stays one
            before = written.replaced[name].mapping()
            fields |= {
                key: before[key] for key in {"slip", "message"} - value.mapping().keys() if key in before
            }
        link = _read_link(name, len(links), value, fields, names, known)
        # The narrow group of a shipped link suits only the head and the side that it was written for.
        if (
            "in" in fields
            and is_shipped(fields["in"])
            and not is_shipped(value)
            and value.mapping().keys() & _PLACING
        ):
            link = link._replace(groups=known.groups.spread(known.groups.around(link.groups)))
        if name in amended or not is_shipped(value):
            link.own_keys.update(
                (key, place_of(each)) for key, each in fields.items() if not is_shipped(each)
            )
        links.append(link)
    return links


def _read_link(
    name: str, number: int, value: Value, fields: Mapping[str, Value], names: Names, known: Known
) -> Link:
    def slot_in(key: str) -> str | None:
        return fields[key].choice("slot", SLOTS) if key in fields and fields[key].items() else None

    if "lifts" in fields and "through" not in fields:
        value.fail("expected the key `through` beside `lifts`")
    if "lifts" not in fields and not ("ud" in fields and fields["ud"].items()):
        value.fail("expected the key `ud`, with the link's relation in Universal Dependencies")
    relations = choices(fields.get("ud"), "relation", RELATIONS)
    table = text_of(fields, "table", "".join(relations[:1]))
    if len(table.split()) > 1:
        fields["table"].fail("expected one word")
    slip = fields["slip"].choice("slip", (*known.slips, NO_SLIP)) if "slip" in fields else NO_SLIP
    despite = choices(fields.get("despite"), "test", (*AGREEMENTS, "slot"))
    agree = choices(fields.get("agree"), "agreement", AGREEMENTS)
    parted = fields["parted"].choice("answer", ("yes", "no", "either")) if "parted" in fields else "either"
    groups = [item.text() for item in fields["in"].items()] if "in" in fields else []
    message = fields["message"].mapping(LANGUAGES) if "message" in fields else {}
    return Link(
        name=name,
        number=number,
        place=place_of(value),
        groups=known.groups.spread(groups),
        table=table,
        relations=relations,
        sides=tuple(map(SIDES.index, choices(fields.get("side"), "side", SIDES) or SIDES)),
        head=read_condition(fields.get("head"), known.properties),
        dependent=read_condition(fields.get("dependent"), known.properties),
        calls=choices(fields.get("call"), "function", known.calls),
        agree=tuple(each for each in agree if each not in despite),
        head_as=choices(fields.get("head_as"), "person, gender or number", PERSONS + CELLS),
        dependent_as=choices(fields.get("dependent_as"), "person, gender or number", PERSONS + CELLS),
        parted=None if parted == "either" else parted == "yes",
        head_test=read_test(fields.get("head_with"), known.marks),
        dependent_test=read_test(fields.get("with"), known.marks),
        slot=None if "slot" in despite else slot_in("slot"),
        favours=slot_in("favours"),
        sets=mark_bits(fields.get("sets"), known.marks),
        weight=read_weight(fields),
        share=read_weight(fields, "share", 1),
        role=fields["role"].choice("role", ROLES) if "role" in fields else "none",
        lifts=names.of(fields.get("lifts")),
        through=names.of(fields.get("through")),
        swapped=fields["swapped"].choice("relation", RELATIONS[:-1]) if "swapped" in fields else None,
        slip=None if slip == NO_SLIP else slip,
        despite=tuple(each for each in despite if each in AGREEMENTS),
        lacks=slot_in("slot") if "slot" in despite else None,
        own_entry=says_yes(fields, "own_entry"),
        same_side=says_yes(fields, "same_side"),
        roams=says_yes(fields, "roams"),
        ordinary=says_yes(fields, "ordinary") and slip == NO_SLIP,
        stands_for=slot_in("stands_for"),
        stands_in=says_yes(fields, "stands_in"),
        removed=says_yes(fields, "removed") and "slot" in despite,
        obliged=says_yes(fields, "obliged"),
        is_off=OFF in fields,
        doc=text_of(fields, "doc"),
        examples=read_examples(fields),
        message={language: _template(text) for language, text in message.items()},
        own_keys={},
    )


def _template(value: Value) -> str:
    rest = value.text().replace("{word}", " ").replace("{head}", " ")
    if "{" in rest or "}" in rest:
        value.fail(
            f"expected no braces in a message but `{{word}}` and `{{head}}`, found {value.text()[:200]!r}"
        )
    return value.text().strip()


def _inherit(
    written: WrittenLinks, names: Names, done: dict[str, dict[str, Value]], seen: list[str]
) -> dict[str, Value]:
    """The keys of the last link in `seen`, with those of the links that it is `like`."""
    name = seen[-1]
    if name in done:
        return done[name]
    fields, inherited = written.whole[name].mapping(), {}
    if "like" in fields:
        fields["like"].text()
        parent = names.of(fields["like"])[0]
        if parent in seen:
            fields["like"].fail(f"links are `like` each other in a circle: {', '.join(seen)}")
        inherited = dict(_inherit(written, names, done, [*seen, parent]))
        # Other words are read by other functions, and so are phrases with other marks than the shipped.
        is_other = (
            "dependent" in fields or "with" in fields and is_shipped(inherited.get("call", fields["like"]))
        )
        for key in (*_NOT_INHERITED, *["call"] * is_other):
            inherited.pop(key, None)
    done[name] = inherited | ({"call": written.calls[name]} if name in written.calls else {}) | fields
    return done[name]
