"""Reads the functions."""

from collections.abc import Collection, Iterator, Mapping

from syntautom.base.conditions import ALWAYS, read_condition
from syntautom.base.datafile import Value
from syntautom.grammar.fields import Names, place_of, read_examples, text_of
from syntautom.grammar.marks import mark_bits, read_test
from syntautom.grammar.model import LEFT, RIGHT, SIDES, TOP, Function
from syntautom.grammar.states import StateReader

_KEYS = ("doc", "head", "around", "scope", "with", "plain", "left", "right", "examples")


def exit_names(section: Mapping[str, Value]) -> Iterator[str]:
    """As a link may call them: `FUNCTION.EXIT`."""
    for name, value in section.items():
        for side in (each for key, each in value.mapping(_KEYS).items() if key in SIDES):
            for step in (each for body in side.mapping().values() for each in body.items()):
                if isinstance(step.content, dict) and "return" in step.content:
                    yield f"{name}.{step.content['return'].text()}"


def read_function(
    name: str,
    value: Value,
    reader: StateReader,
    functions: Names,
    bits: Mapping[str, int],
    properties: Collection[str],
    is_shipped: bool,
) -> Function:
    fields = value.mapping(_KEYS)
    around = functions.of(fields.get("around"))
    head = read_condition(fields.get("head"), properties) if "head" in fields or not around else None
    left, right = (reader.read(name, side, fields.get(SIDES[side])) for side in (LEFT, RIGHT))
    if head and "with" in fields:
        fields["with"].fail(
            "expected `with` only beside `around` and no `head`, so that a word can stand alone"
        )
    starts = (reader.states[next(iter(side.values()))] for side in (left, right))
    if head and TOP not in head.names and not all(start.exits for start in starts):
        value.fail("expected the first state of each side to reach `return`, so that a word can stand alone")
    return Function(
        name=name,
        place=place_of(value),
        head=head,
        around=around,
        scope=mark_bits(fields.get("scope"), bits),
        test=read_test(fields.get("with"), bits),
        states=(left, right),
        other_starts=(),
        plain=reader.links_in(fields.get("plain")),
        doc=text_of(fields, "doc"),
        examples=read_examples(fields),
        is_shipped=is_shipped,
    )


def with_shallow(
    functions: dict[str, Function],
    section: Mapping[str, Value],
    reader: StateReader,
    names: Names,
    retired: Mapping[str, Value],
) -> None:
    """The states of a user's `shallow` become another way to begin a function's left side."""
    numbers = {state.name: number for number, state in enumerate(reader.states)}
    for name, value in section.items():
        owners = names.of(Value(name, value.file, value.line))
        if name in functions:
            resumable = functions[name].states[LEFT]
        else:
            renamed = {old: new.text() for old, new in retired.items() if old.startswith(f"{name}.left.")}
            resumable = {
                old.rpartition(".")[2]: numbers[new] for old, new in renamed.items() if new in numbers
            }
        for start in list(reader.read(name, LEFT, value, resumable).values())[: bool(value.mapping())]:
            for owner in map(functions.__getitem__, owners):
                functions[owner.name] = owner._replace(other_starts=(*owner.other_starts, start))


def takes_any_word(function: Function) -> bool:
    return function.head is ALWAYS
