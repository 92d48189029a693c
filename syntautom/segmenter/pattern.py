"""Compiles a pattern over classes into a position automaton: one state for each term, no empty moves."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, NoReturn

from syntautom.base.datafile import Value
from syntautom.segmenter.atoms import BUILT_IN

MOST_STATES = 64
MOST_DEPTH = 16
ANY, GLUED, LINE_START, END = (1 << BUILT_IN.index(name) for name in ("any", "glued", "line_start", "end"))

_SYMBOLS = re.compile(r"""\w+|'[^']+'|"[^"]+"|\S""")


class Pattern(NamedTuple):
    """Sets of states and sets of classes are bit masks."""

    states: list[tuple[int, int, int]]  # required classes, forbidden classes, the states that may come next
    initial: int
    accepting: int
    over_space: int  # the states that may read an atom after a space
    over_line_end: int
    trigger: int  # the first atom read has one of these classes


_Part = tuple[int, int, bool]  # first states, last states, whether it matches nothing at all


def _members(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


def compile_pattern(
    source: Value,
    class_bit: Callable[[str, Value], int],
    named: Mapping[str, Value],
    *,
    backwards: bool = False,
    one_token: bool = False,
) -> Pattern:
    """With `one_token`, no white space may come between atoms, except before a `line_start` term."""
    compiler = _Compiler(class_bit, named, backwards)
    first, last, optional = compiler.whole(source)
    if optional:
        source.fail("expected a pattern that reads at least one token; every part of this one is optional")
    if backwards:
        first, last = last, first
    over_space = over_line_end = trigger = 0
    for state, required in enumerate(compiler.required):
        if not required & GLUED and (required & LINE_START or not one_token):
            over_line_end |= 1 << state
            over_space |= 0 if one_token else 1 << state
        if first >> state & 1:
            # Classes that the rules define have the higher bits, and are rarer than the built-in ones.
            trigger |= 1 << required.bit_length() - 1 if required else ANY | END
    states = list(zip(compiler.required, compiler.forbidden, compiler.following, strict=True))
    return Pattern(states, first, last, over_space, over_line_end, trigger)


class _Compiler:
    """Recursive descent over `choice := sequence ("|" sequence)*`, `sequence := (item [*+?])+`."""

    def __init__(
        self, class_bit: Callable[[str, Value], int], named: Mapping[str, Value], backwards: bool
    ) -> None:
        self.class_bit, self.named, self.backwards = class_bit, named, backwards
        self.required: list[int] = []
        self.forbidden: list[int] = []
        self.following: list[int] = []
        self.symbols: list[str] = []  # those still to read, the next one last
        self.source = Value("", "", 0)
        self.depth = 0

    def whole(self, source: Value) -> _Part:
        outer = self.source, self.symbols
        self.source, self.symbols = source, ["", *reversed(_SYMBOLS.findall(source.text()))]
        part = self.choice()
        if self.symbols[-1]:
            self.expected("the end of the pattern")
        self.source, self.symbols = outer
        return part

    def expected(self, what: str) -> NoReturn:
        found = repr(self.symbols[-1][:100]) if self.symbols[-1] else "the end of the pattern"
        self.source.fail(f"expected {what}, found {found}")

    def take(self, symbol: str) -> bool:
        return self.symbols[-1] == symbol and bool(self.symbols.pop())

    def choice(self) -> _Part:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            self.source.fail(f"expected at most {MOST_DEPTH} levels of nesting; does a pattern name itself?")
        first, last, optional = self.sequence()
        while self.take("|"):
            other = self.sequence()
            first, last, optional = first | other[0], last | other[1], optional or other[2]
        self.depth -= 1
        return first, last, optional

    def sequence(self) -> _Part:
        first, last, optional = self.repeated()
        while self.symbols[-1] not in ("", "|", ")"):
            next_first, next_last, next_optional = self.repeated()
            self.connect(last, next_first)
            first |= next_first if optional else 0
            last = next_last | (last if next_optional else 0)
            optional = optional and next_optional
        return first, last, optional

    def repeated(self) -> _Part:
        first, last, optional = self.item()
        if self.symbols[-1] in ("*", "+", "?"):
            sign = self.symbols.pop()
            if sign != "?":
                self.connect(last, first)
            optional = optional or sign != "+"
        return first, last, optional

    def item(self) -> _Part:
        if self.take("("):
            part = self.choice()
            if not self.take(")"):
                self.expected("`)`")
            return part
        if self.symbols[-1] in self.named:
            return self.whole(self.named[self.symbols.pop()])
        return self.term()

    def term(self) -> _Part:
        required = forbidden = 0
        while True:
            negated = self.take("!")
            name = self.symbols[-1]
            if len(name) < 2 and not name.isalnum():
                self.expected("a class, a quoted sign or word, or `(`")
            bit = self.class_bit(self.symbols.pop(), self.source)
            required, forbidden = (required, forbidden | bit) if negated else (required | bit, forbidden)
            if not self.take("&"):
                break
        if len(self.required) == MOST_STATES:
            self.source.fail(f"expected at most {MOST_STATES} terms in a pattern; make two rules of it")
        state = 1 << len(self.required)
        self.required.append(required)
        self.forbidden.append(forbidden)
        self.following.append(0)
        return state, state, False

    def connect(self, sources: int, targets: int) -> None:
        if self.backwards:
            sources, targets = targets, sources
        for state in _members(sources):
            self.following[state] |= targets
