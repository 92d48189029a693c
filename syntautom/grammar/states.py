"""Reads the states of the pushdown and the shallow automaton."""

from collections.abc import Mapping, Sequence

from syntautom.base.datafile import Value
from syntautom.grammar.links import choices, place_of, read_weight
from syntautom.grammar.model import Link, State, Transition

MOST_STATES = 511


class StateReader:
    """Numbers the states of all functions in one row."""

    def __init__(self, links: Sequence[Link]) -> None:
        self.states = [State("no dependents", returns=True)]
        self._named: dict[str, list[Link]] = {}
        for link in links:
            for name in {link.name, *link.groups}:
                self._named.setdefault(name, []).append(link)

    def read(
        self, prefix: str, section: Value | None, side: int, resumable: Mapping[str, int] | None = None
    ) -> dict[str, int]:
        """Returns the states' numbers, the start first. `resumable` is given for shallow states."""
        if section is None or not section.mapping():
            return {"start": 0}
        bodies = section.mapping()
        numbers = {name: number for number, name in enumerate(bodies, len(self.states))}
        if len(self.states) + len(bodies) > MOST_STATES:
            section.fail(f"a grammar may have at most {MOST_STATES} states")
        self.states += [State(f"{prefix}.{name}") for name in bodies]
        passes: dict[int, list[tuple[int, float]]] = {number: [] for number in numbers.values()}
        for name, body in bodies.items():
            state = self.states[numbers[name]]
            for step in body.items():
                if resumable is None and isinstance(step.content, str):
                    step.choice("step", ("return",))
                    state.returns = True
                    continue
                fields = step.mapping(
                    ("link", "goto", *(("weight",) if resumable is None else ("to", "return")))
                )
                target = numbers[fields["goto"].choice("state", numbers) if "goto" in fields else name]
                if "return" in fields and resumable is not None:
                    state.returns, state.resumes = (
                        True,
                        resumable[fields["return"].choice("state", resumable)],
                    )
                elif "link" in fields:
                    state.transitions += self._transitions(step, target, side)
                elif "goto" in fields:
                    passes[numbers[name]].append((target, read_weight(fields)))
                else:
                    step.fail("expected `link`, `goto` or `return`")
        self._pass_on(passes)
        return numbers

    def _transitions(self, step: Value, target: int, side: int) -> list[Transition]:
        fields = step.mapping()
        names = choices(fields["link"], "link or group", self._named)
        links = {link.number: link for name in names for link in self._named[name] if side in link.sides}
        to_previous = "to" in fields and fields["to"].choice("target", ("head", "previous")) == "previous"
        if to_previous and any(link.sets or link.slot for link in links.values()):
            step.fail("a link `to: previous` may neither set a mark nor fill a slot")
        return [Transition(link, target, read_weight(fields), place_of(step), to_previous) for link in links]

    def _pass_on(self, passes: Mapping[int, list[tuple[int, float]]]) -> None:
        """A bare `goto` lends a state the other's return, and the links that it does not name itself."""
        own = {number: list(self.states[number].transitions) for number in passes}
        for number, waiting in passes.items():
            state, seen, queue = self.states[number], {number}, list(waiting)
            for other, weight in queue:
                if other in seen:
                    continue
                seen.add(other)
                named = {(step.link, step.to_previous) for step in state.transitions}
                state.transitions += [
                    step._replace(weight=step.weight + weight)
                    for step in own[other]
                    if (step.link, step.to_previous) not in named
                ]
                if self.states[other].returns and not state.returns:
                    state.returns, state.resumes = True, self.states[other].resumes
                queue += [(further, weight + more) for further, more in passes[other]]
