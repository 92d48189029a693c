"""Joins the functions into one automaton.

A function that is built `around` another reads on where that one returns. So after the same links, a half
may be in states of several functions at once. Each such set of states is one junction, and the search keeps
one path for all of them. The caller's `call` then chooses among the functions that can return on both
sides.
"""

from collections.abc import Iterable, Iterator, Sequence

from syntautom.errors import DataError
from syntautom.grammar.fields import Names, is_shipped
from syntautom.grammar.functions import takes_any_word
from syntautom.grammar.model import LEFT, RIGHT, TOP, Automaton, Core, Function, Junction, Link, State, Step

MOST_CALLS = 64
MOST_JUNCTIONS = 1024  # see `keys.pxd`
_ANY = (1 << MOST_CALLS) - 1


def join(
    functions: Sequence[Function],
    states: Sequence[State],
    links: Sequence[Link],
    calls: Names,
    retired: Names,
    scope: int,
) -> Automaton:
    """`retired` names stand for any phrase around certain functions. `scope` is in every function's."""
    joiner = _Joiner(functions, states)
    written = dict.fromkeys(link.calls for link in links)
    named = {each: {*calls.spread(each)} - calls.aliases.keys() for each in written}
    joiner.number(set().union(*named.values()))
    inner = {each: {*retired.spread(names)} - names for each, names in named.items()}
    accepted = {
        each: _ANY if inner[each] or not names else sum(map(joiner.bits.__getitem__, names))
        for each, names in named.items()
    }
    cores = []
    # A user's functions are tried before the shipped ones, and one that takes any word is tried last.
    for function in sorted(functions, key=lambda each: (takes_any_word(each), is_shipped(each.place))):
        if function.head:
            reached = joiner.outward(function)
            names = {name for each in reached for name in joiner.names_of(each)}
            takers = {
                each for each in written if not each or names & named[each] or function.name in inner[each]
            }
            left, right = (joiner.start(function, side) for side in (LEFT, RIGHT))
            cores.append(
                Core(
                    function,
                    function.head,
                    (left, right),
                    (joiner.made_from(left), joiner.made_from(right)),
                    sum(1 << link.number for link in links if link.calls in takers),
                    _union([scope, *(each.scope for each in reached)]),
                )
            )
    tests = {joiner.bits_of(each): each.test for each in functions if any(each.test)}
    return Automaton(joiner.junctions, cores, [accepted[link.calls] for link in links], tests)


class _Joiner:
    def __init__(self, functions: Sequence[Function], states: Sequence[State]) -> None:
        self._functions, self._states = {each.name: each for each in functions}, states
        self._outer = {own.name: [each for each in functions if own.name in each.around] for own in functions}
        self._exits = {
            each.name: [
                {name for number in side.values() for name in states[number].exits} for side in each.states
            ]
            for each in functions
        }
        self.bits: dict[str, int] = {}
        self.junctions: list[Junction] = []
        self._numbers: dict[int, int] = {}  # by the set of their states
        self._closures: dict[int, int] = {}

    def names_of(self, function: Function) -> set[str]:
        """Its own, and those of its exits."""
        exits = set().union(*self._exits[function.name]) - {""}
        return {function.name, *(f"{function.name}.{name}" for name in exits)}

    def bits_of(self, function: Function) -> int:
        return sum(self.bits.get(name, 0) for name in self.names_of(function))

    def number(self, called: set[str]) -> None:
        """A user's function that heads words answers for the shipped ones; it needs a bit only if called."""
        for function in self._functions.values():
            for name in sorted(self.names_of(function)):
                if name in called or name == function.name and (function.is_shipped or not function.head):
                    if len(self.bits) == MOST_CALLS:
                        cause = f"a grammar may call at most {MOST_CALLS} functions and exits"
                        raise DataError(cause, *function.place)
                    self.bits[name] = 1 << len(self.bits)
        self._shipped = sum(self.bits_of(each) for each in self._functions.values() if each.is_shipped)
        self.bits |= dict.fromkeys(called - self.bits.keys(), 0)

    def outward(self, function: Function) -> list[Function]:
        found = [function]
        for each in found:
            found += [outer for outer in self._outer[each.name] if outer not in found]
        return found

    def start(self, function: Function, side: int) -> int:
        starts = (next(iter(function.states[side].values())), *function.other_starts * (side == LEFT))
        waiting: list[int] = []
        first = self._number(_union(self._closure(start, side) for start in starts), waiting)
        for members in waiting:
            if len(self._numbers) > MOST_JUNCTIONS:
                cause = (
                    f"the functions around {function.name!r} can be in over {MOST_JUNCTIONS} sets of states"
                )
                raise DataError(cause, *function.place)
            states = [self._states[number] for number in _places(members)]
            moves = [
                (links, self._targets(steps, side, waiting))
                for links, steps in _blocks(step for state in states for step in state.steps)
            ]
            self.junctions.append(Junction(_union(self._ends(state, side) for state in states), moves))
        return first

    def made_from(self, start: int) -> int:
        found, links = [start], 0
        for number in found:
            for some, targets in self.junctions[number].moves:
                links |= some
                found += [target for target, _ in targets if target not in found]
        return links

    def _number(self, members: int, waiting: list[int]) -> int:
        if members not in self._numbers:
            self._numbers[members] = len(self._numbers)
            waiting.append(members)
        return self._numbers[members]

    def _closure(self, number: int, side: int) -> int:
        """The state, and all those that may read on from it without a link."""
        if number not in self._closures:
            found = [number]
            for state in map(self._states.__getitem__, found):
                outer = self._outer[state.function] if state.exits else ()
                further = (*state.jumps, *(next(iter(each.states[side].values())) for each in outer))
                found += [each for each in further if each not in found]
            self._closures[number] = _union(1 << each for each in found)
        return self._closures[number]

    def _ends(self, state: State, side: int) -> int:
        """An exit that only the other side names is that side's to decide."""
        if not state.exits:
            return 0
        function = self._functions[state.function]
        missed = self._exits[function.name][side] - state.exits
        ends = self.bits_of(function) - sum(self.bits.get(f"{function.name}.{name}", 0) for name in missed)
        return ends | self._shipped if function.head and not function.is_shipped else ends

    def _targets(self, steps: list[Step], side: int, waiting: list[int]) -> list[tuple[int, Step]]:
        """One junction for each weight, unless a higher weight leads to all of its states."""
        by_weight: dict[float, tuple[int, Step]] = {}
        for step in steps:
            members, first = by_weight.get(step.weight, (0, step))
            by_weight[step.weight] = members | self._closure(step.target, side), first
        targets, reached = [], 0
        for weight in sorted(by_weight, reverse=True):
            members, step = by_weight[weight]
            if members & ~reached:
                reached |= members
                targets.append((self._number(reached, waiting), step))
        return targets


def check_top(automaton: Automaton, links: Sequence[Link]) -> None:
    """Each sentence must get a tree, and each tree must have one root."""
    functions = [core.function for core in automaton.cores]
    if not takes_any_word(functions[-1]):
        raise DataError("expected one function with no `head`, for any other word", *functions[-1].place)
    top = next((core for core in automaton.cores if TOP in core.head.names), None)
    if not top:
        raise DataError(f"expected one function with `head: {TOP}`", *functions[0].place)
    roots, splits = (
        sum(1 << each.number for each in links if name in each.relations) for name in ("root", "split")
    )
    paths = [(top.starts[RIGHT], 0)]
    for number, count in paths:
        for some, targets in automaton.junctions[number].moves:
            counts = [min(count + 1, 2)] * bool(some & roots) + [count] * bool(some & ~roots)
            paths += {(target, each) for target, _ in targets for each in counts}.difference(paths)
    if {count for number, count in paths if automaton.junctions[number].ends} != {1}:
        cause = "expected *Top* to make exactly one root before it returns; its first state is the start"
        raise DataError(cause, *top.function.place)
    if not top.links[RIGHT] & splits:
        raise DataError("expected *Top* to make a link with `ud: split`", *top.function.place)


def _blocks(steps: Iterable[Step]) -> list[tuple[int, list[Step]]]:
    """Parts the links into sets, each with the steps that make all of it."""
    blocks: list[tuple[int, list[Step]]] = []
    for step in steps:
        rest = step.links
        for place in range(len(blocks)):
            links, own = blocks[place]
            if both := links & rest:
                blocks[place], rest = (both, [*own, step]), rest ^ both
                if links != both:
                    blocks.append((links ^ both, own))
        if rest:
            blocks.append((rest, [step]))
    return blocks


def _union(sets: Iterable[int]) -> int:
    found = 0
    for each in sets:
        found |= each
    return found


def _places(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
