"""Finds the rules of a user that cannot fire. Where that is not certain, it says nothing."""

from collections.abc import Collection, Iterable, Iterator
from functools import reduce
from operator import or_

from syntautom.base.conditions import Condition
from syntautom.base.spelling import fold
from syntautom.errors import DataError
from syntautom.grammar.fields import is_shipped
from syntautom.grammar.model import SIDES, Core, Grammar, Link, MarkTest, Place
from syntautom.grammar.possible import Shapes
from syntautom.morphology.analyzer import Morphology
from syntautom.morphology.spelled import spell
from syntautom.valence.slots import BITS


def dead_rules(
    grammar: Grammar, morphology: Morphology, lemmas: Collection[str] = (), shipped_too: bool = False
) -> list[DataError]:
    """`lemmas` are those that a user's lines give to words."""
    finder, found = _Finder(grammar, morphology, lemmas), list[tuple[Place, str]]()
    for place, condition in grammar.own_conditions:
        found += [(place, cause) for cause in finder.forms_in(condition)]
    for function in (core.function for core in grammar.automaton.cores):
        if function.head and (shipped_too or not is_shipped(function.place)):
            causes = [*finder.forms_in(function.head), *finder.unmet("head", function.head)]
            found += [(function.place, f"in the function {function.name!r}, {cause}") for cause in causes]
    for link in grammar.links:
        if (link.own_keys or shipped_too) and not link.is_off:
            whole = min(link.own_keys.values(), default=link.place) if is_shipped(link.place) else link.place
            for key, condition in (("head", link.head), ("dependent", link.dependent)):
                causes = list(finder.forms_in(condition)) if key in link.own_keys or shipped_too else []
                found += [(link.own_keys.get(key, whole), cause) for cause in causes]
            for key, cause in finder.obstacles(link):
                found.append((link.own_keys.get(key, whole), f"the link {link.name!r} cannot fire: {cause}"))
    return [DataError(cause, *place) for place, cause in sorted(set(found))]


class _Finder:
    def __init__(self, grammar: Grammar, morphology: Morphology, lemmas: Collection[str]) -> None:
        self._grammar, self._morphology, self._shapes = grammar, morphology, Shapes(grammar, morphology)
        listed = (lemma for each in morphology.words.forms.values() for lemma, _, _ in each.readings)
        self._lemmas = {*lemmas, *map(fold, listed)}
        self._links = [link for link in grammar.links if not link.is_off]
        self._bits = BITS | {mark.name: mark.bit for mark in grammar.marks}
        self._given = _union(link.sets | BITS.get(link.slot or "", 0) for link in self._links)
        self._given |= _union(mark.bit for mark in grammar.marks if mark.source)
        self._kept = _union(core.scope for core in grammar.automaton.cores)

    def forms_in(self, condition: Condition) -> Iterator[str]:
        """Of the words that it gives as lemmas, those that are only forms of others."""
        words = self._morphology.words
        for name in {name[1:] for name in condition.names if name[0] == "=" and name[1:]} - self._lemmas:
            word = spell(name)
            if word.known or name in words.declined or name in words.forms:
                meant = dict.fromkeys(sense.key for sense in self._morphology.senses(word))
                if meant and name not in (*meant, *(fold(entry.lemma) for entry in word.entries)):
                    yield f"`={name}` is a form and no lemma (did you mean `={'` or `='.join(meant)}`?)"

    def unmet(self, key: str, condition: Condition) -> Iterator[str]:
        if not self._shapes.cores(condition):
            yield f"no reading can meet `{key}: {condition.text}`"

    def obstacles(self, link: Link) -> Iterator[tuple[str, str]]:
        """Each with the key that is to blame."""
        bit, heads = 1 << link.number, self._shapes.cores(link.head)
        is_made = any(core.links[side] & bit for core in heads for side in link.sides)
        yield from (("head", cause) for cause in self.unmet("head", link.head))
        if heads and not is_made and link not in self._grammar.units.values():
            yield "in", self._unread(link, heads)
        yield from (("head_with", cause) for cause in self._unmarked(link.head_test))
        if link.lifts:  # the link that it lifts asks about the dependent
            return
        yield from (("dependent", cause) for cause in self.unmet("dependent", link.dependent))
        readers = self._shapes.cores(link.dependent, displaced=True)
        if readers and not any(core.called_by & bit for core in readers):
            called = ", ".join(link.calls)
            yield "call", f"`call: {called}` never reads such a dependent; it is read by {_names(readers)}"
        yield from (("with", cause) for cause in self._unmarked(link.dependent_test))

    def _unread(self, link: Link, heads: list[Core]) -> str:
        read = [self._groups_read(heads, side) for side in range(len(SIDES))]
        cause = f"its head's function ({_names(heads)})"
        for side, groups in enumerate(read):
            if shared := sorted(groups.intersection(link.groups)):
                return f"{cause} reads {', '.join(shared)} only on the {SIDES[side]}"
        where = f" on the {SIDES[link.sides[0]]}" * (len(link.sides) == 1)
        others = ", ".join(sorted(set().union(*(read[side] for side in link.sides))))
        hint = f"; expected `in` with one of: {others}" * bool(others)
        return f"{cause} never reads {link.groups[0] if link.groups else 'it'}{where}{hint}"

    def _groups_read(self, cores: list[Core], side: int) -> set[str]:
        """Those whose every link is made on this side, if it may stand there."""
        made, read, unread = _union(core.links[side] for core in cores), set[str](), set[str]()
        for link in self._links:
            if side in link.sides:
                (read if made >> link.number & 1 else unread).update(link.groups)
        return read - unread

    def _unmarked(self, test: MarkTest) -> Iterator[str]:
        for wanted in (test.some, *(bit for bit in self._bits.values() if bit & test.every)):
            names = " or ".join(repr(name) for name, bit in self._bits.items() if bit & wanted)
            if wanted and not wanted & self._given:
                yield f"nothing sets the mark {names}"
            elif wanted and not wanted & self._given & self._kept:
                yield f"no function has the mark {names} in its `scope`; give the mark `everywhere: yes`"


def _names(cores: Iterable[Core]) -> str:
    return ", ".join(dict.fromkeys(core.function.name for core in cores))


def _union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)
