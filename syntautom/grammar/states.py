"""Reads the states of the functions."""

from collections.abc import Mapping, Sequence

from syntautom.base.datafile import Value
from syntautom.grammar.fields import Names, choices, place_of, read_weight
from syntautom.grammar.model import LEFT, RIGHT, SIDES, Link, State, Step

MOST_STATES = 1023


class StateReader:
    """Numbers the states of all functions in one row."""

    def __init__(self, links: Sequence[Link], groups: Names) -> None:
        self.states: list[State] = []
        self.linked = 0  # the links that some step names, on whichever side
        self._named = dict.fromkeys(groups.all, 0)
        for link in links:
            for name in (link.name, *link.groups):
                self._named[name] = self._named.get(name, 0) | 1 << link.number
        for name, value in groups.aliases.items():
            for each in groups.of(value, (name,)):
                self._named[name] |= self._named[each]
        self._on_side = [
            sum(1 << link.number for link in links if side in link.sides and not link.is_off)
            for side in (LEFT, RIGHT)
        ]

    def links_in(self, value: Value | None) -> int:
        found = 0
        for name in choices(value, "link or group", self._named):
            found |= self._named[name]
        return found

    def read(
        self, function: str, side: int, section: Value | None, resumable: Mapping[str, int] | None = None
    ) -> dict[str, int]:
        """Returns the states' numbers, the start first. `resumable` is given for the section `shallow`."""
        bodies = section.mapping() if section else {}
        prefix = f"{function}.{SIDES[side] if resumable is None else 'shallow'}"
        numbers = {name: number for number, name in enumerate(bodies or ["start"], len(self.states))}
        if section and len(self.states) + len(bodies) > MOST_STATES:
            section.fail(f"a grammar may have at most {MOST_STATES} states")
        self.states += [State(f"{prefix}.{name}", function) for name in numbers]
        if not bodies:
            self.states[-1].exits.add("")
        passes: dict[int, list[tuple[int, float]]] = {number: [] for number in numbers.values()}
        for name, body in bodies.items():
            state = self.states[numbers[name]]
            for step in body.items():
                if resumable is None and isinstance(step.content, str):
                    state.exits.add(step.choice("step", ("return",)).removeprefix("return"))
                    continue
                fields = step.mapping(("link", "goto", "return", "weight" if resumable is None else "to"))
                target = numbers[fields["goto"].choice("state", numbers) if "goto" in fields else name]
                if "return" in fields and resumable is not None:
                    state.jumps.append(resumable[fields["return"].choice("state", resumable)])
                elif "return" in fields:
                    state.exits |= {"", fields["return"].text()}
                elif "link" in fields:
                    links = self.links_in(fields["link"])
                    # What depends on the word before is read by that word's own function.
                    if "previous" not in choices(fields.get("to"), "target", ("head", "previous")):
                        self.linked |= links
                        links &= self._on_side[side]
                        state.steps.append(
                            Step(links, target, read_weight(fields), state.name, place_of(step))
                        )
                elif "goto" in fields:
                    passes[numbers[name]].append((target, read_weight(fields)))
                else:
                    step.fail("expected `link`, `goto` or `return`")
        self._pass_on(passes)
        return numbers

    def _pass_on(self, passes: Mapping[int, list[tuple[int, float]]]) -> None:
        """A bare `goto` lends a state the other's return, and the links that it does not name itself."""
        own = {number: list(self.states[number].steps) for number in passes}
        for number, waiting in passes.items():
            state, seen, queue = self.states[number], {number}, list(waiting)
            for other, weight in queue:
                if other in seen:
                    continue
                seen.add(other)
                named = 0
                for step in state.steps:
                    named |= step.links
                state.steps += [
                    step._replace(links=step.links & ~named, weight=step.weight + weight)
                    for step in own[other]
                ]
                state.exits = state.exits or set(self.states[other].exits)
                state.jumps = state.jumps or list(self.states[other].jumps)
                queue += [(further, weight + more) for further, more in passes[other]]
