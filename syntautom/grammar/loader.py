"""Reads the shipped grammar, and lays users' rule folders over it."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from syntautom.base import datafile
from syntautom.base.conditions import ALWAYS, Condition, read_condition
from syntautom.base.datafile import Value
from syntautom.base.matching import Conditions
from syntautom.base.resources import RULES
from syntautom.base.rulefiles import rule_files
from syntautom.errors import DataError
from syntautom.grammar.links import (
    choices,
    mark_bits,
    number_marks,
    place_of,
    read_links,
    read_mark,
    read_slips,
)
from syntautom.grammar.model import (
    LEFT,
    PERSONS,
    RELATIONS,
    RIGHT,
    TOP,
    Concord,
    FragmentPattern,
    Function,
    Grammar,
    Link,
    TopRules,
)
from syntautom.grammar.states import StateReader
from syntautom.valence.slots import SLOTS

_SECTIONS = ("conditions", "marks", "links", "functions", "shallow", "units", "top", "concord", "slips")
_ALL_SLOTS = (1 << len(SLOTS)) - 1


def load_grammar(sources: Sequence[Path], properties: Collection[str], classes: Collection[str]) -> Grammar:
    """A later definition replaces an earlier one of the same name. `classes` are among the properties."""
    found: dict[str, dict[str, Value]] = {section: {} for section in _SECTIONS}
    shipped_functions: set[str] = set()
    replaced: dict[str, Value] = {}
    for path in rule_files(sources, "grammar"):
        for section, value in datafile.load(path, _SECTIONS).items():
            if section == "links":
                replaced = {
                    name: found[section][name] for name in value.mapping() & found[section].keys()
                } | replaced
            found[section].update(value.mapping())
            if section == "functions" and path.is_relative_to(RULES):
                shipped_functions.update(value.mapping())
    known = {TOP, *properties}
    conditions: dict[str, Condition] = {}
    for name, value in found["conditions"].items():
        # A user's condition may be older than the class of the same name, which it then widens.
        if name in known and name not in classes:
            value.fail(f"{name!r} is a property already; expected another name")
        conditions[name] = read_condition(value, known)
        known.add(name)
    bits = number_marks(found["marks"])
    marks = [read_mark(name, value, bits, known) for name, value in found["marks"].items()]
    slips = read_slips(found["slips"])
    links = read_links(found["links"], bits, known, found["functions"], slips, replaced)
    reader = StateReader(links)
    for name, value in found["shallow"].items():
        if name not in found["functions"]:
            value.fail(datafile.unknown("function", name, found["functions"]))
    functions = [
        _read_function(
            name, value, found["shallow"].get(name), reader, bits, known, name in shipped_functions
        )
        for name, value in found["functions"].items()
    ]
    everywhere = sum(mark.bit for mark in marks if mark.everywhere)
    functions = [each._replace(scope=each.scope | everywhere) for each in functions]
    # A user's functions are tried before the shipped ones, and one that takes any word is tried last.
    functions.sort(key=lambda each: (each.head is ALWAYS, Path(each.place.file).is_relative_to(RULES)))
    by_name = {link.name: link for link in links}
    units = {kind: by_name[value.choice("link", by_name)] for kind, value in found["units"].items()}
    _check_whole(functions, links, units.values())
    top = _read_top(found["top"], known, {link.table for link in links} | {"auxs", "auxd"})
    concord = _read_concord(found["concord"], known)
    asking = [
        *conditions.values(),
        *concord,
        top.lexical,
        top.stops,
        top.dividers,
        *(function.head for function in functions),
    ]
    asking += [condition for link in links for condition in (link.head, link.dependent)]
    asking += [mark.source for mark in marks if mark.source]
    asking += [pattern.word for _, pattern in top.classes + top.existential + top.neighbours]
    asked = frozenset(name for condition in asking for name in condition.names).union(PERSONS)
    compiled = Conditions((), conditions), Conditions([function.head for function in functions])
    return Grammar(
        conditions, marks, links, reader.states, functions, units, top, concord, slips, asked, *compiled
    )


def _read_concord(section: Mapping[str, Value], known: Collection[str]) -> Concord:
    for key, value in section.items():
        if key not in Concord._fields:
            value.fail(datafile.unknown("key", key, Concord._fields))
    return Concord(*(read_condition(section[key], known) for key in Concord._fields))


def _read_function(
    name: str,
    value: Value,
    shallow: Value | None,
    reader: StateReader,
    bits: Mapping[str, int],
    known: set[str],
    is_shipped: bool,
) -> Function:
    fields = value.mapping(("doc", "head", "scope", "left", "right", "examples"))
    head = read_condition(fields.get("head"), known)
    left = reader.read(f"{name}.left", fields.get("left"), LEFT)
    right = reader.read(f"{name}.right", fields.get("right"), RIGHT)
    groups = reader.read(f"{name}.shallow", shallow, LEFT, left) if shallow and shallow.mapping() else {}
    starts = next(iter(left.values())), next(iter(right.values()))
    if TOP not in head.names and not all(reader.states[start].returns for start in starts):
        value.fail("expected the first state of each side to reach `return`, so that a word can stand alone")

    def made(*states: int) -> frozenset[int]:
        return frozenset(step.link for state in states for step in reader.states[state].transitions)

    return Function(
        name,
        place_of(value),
        head,
        mark_bits(fields.get("scope"), bits) | _ALL_SLOTS,
        starts,
        next(iter(groups.values()), -1),
        (made(*left.values(), *groups.values()), made(*right.values())),
        tuple(item.text() for item in fields["examples"].items()) if "examples" in fields else (),
        is_shipped,
    )


def _check_whole(functions: Sequence[Function], links: Sequence[Link], of_units: Collection[Link]) -> None:
    if functions[-1].head is not ALWAYS:
        raise DataError("expected one function with no `head`, for any other word", *functions[-1].place)
    if not any(TOP in function.head.names for function in functions):
        raise DataError(f"expected one function with `head: {TOP}`", *functions[0].place)
    used = {number for function in functions for side in function.links for number in side}
    for link in links:
        if link.number not in used and link not in of_units:
            groups = sorted({group for each in links if each.number in used for group in each.groups})
            cause = f"no state makes the link {link.name!r}; expected `in` with one of: {', '.join(groups)}"
            raise DataError(cause, *link.place)


def _read_top(section: Mapping[str, Value], known: Collection[str], relations: Collection[str]) -> TopRules:
    def patterns(key: str) -> list[tuple[str, FragmentPattern]]:
        return [
            (
                name,
                FragmentPattern(
                    read_condition(own.get("if"), known),
                    read_condition(own.get("has"), relations, "relation"),
                ),
            )
            for name, value in section[key].mapping().items()
            for own in (item.mapping(("if", "has")) for item in value.items())
        ]

    keys = (
        "lexical",
        "joined_by",
        "classes",
        "existential",
        "noun_group",
        "neighbours",
        "clauses",
        "stops",
        "dividers",
        "unlike",
    )
    for key, value in section.items():
        if key not in keys:
            value.fail(datafile.unknown("key", key, keys))
    return TopRules(
        read_condition(section["lexical"], known),
        choices(section["joined_by"], "relation", RELATIONS[1:-1]),
        patterns("classes"),
        patterns("existential"),
        frozenset(name.text() for name in section["noun_group"].items()),
        patterns("neighbours"),
        frozenset(name.text() for name in section["clauses"].items()),
        read_condition(section["stops"], known),
        read_condition(section["dividers"], known),
        [frozenset(name.text() for name in group.items()) for group in section["unlike"].items()],
    )
