"""Gives words the properties that only a finished tree shows, such as being a relative word or an agent."""

from collections.abc import Callable, Sequence

from syntautom.automata.results import Path
from syntautom.base.tagset import RELATIONS
from syntautom.morphology.in_context import ContextRule
from syntautom.trees.chosen import Chosen, Inflection

_CLAUSES = frozenset(
    map(RELATIONS.index, ("root", "parataxis", "acl", "acl:relcl", "advcl", "ccomp", "csubj"))
)


class InContext:
    def __init__(self, rules: Sequence[ContextRule], inflect: Callable[[str, frozenset[str]], Inflection]):
        self._rules, self._inflect = rules, inflect
        # A rule that asks for a child is tried from that child, as its own condition may fit most words.
        self.by_child: dict[int, tuple[int, ...]] = {}
        for number, rule in enumerate(rules):
            for relation in rule.child:
                self.by_child[relation] = (*self.by_child.get(relation, ()), number)

    def of_word(self, properties: frozenset[str]) -> tuple[int, ...]:
        rules = enumerate(self._rules)
        return tuple(number for number, rule in rules if not rule.child and rule.word.holds(properties))

    def possible_features(self, own: Chosen) -> set[tuple[str, str]]:
        """All that the word may have in some tree."""
        properties, pos = own.inflection.properties, own.reading.pos
        more = [rule.gives for rule in self._rules if rule.word.holds(properties)]
        if pos in ("NOUN", "PROPN") and "Animacy" not in own.inflection.features:
            more += [frozenset({"animate"}), frozenset({"inanimate"})]
        variants = [own.inflection, *(self._inflect(pos, properties | names) for names in more)]
        return {feature for variant in variants for feature in variant.features.items()}

    def apply(self, numbers: tuple[int, ...], word: int, chosen: list[Chosen], path: Path) -> None:
        """The first of these rules that holds gives the word its properties."""
        own, heads, relations = chosen[word], path.heads, path.relations
        for number in numbers:
            condition, wanted, head, child, no_child, clause, last, gives = self._rules[number]
            if (
                (not wanted or relations[word] in wanted)
                and (not child or condition.holds(own.inflection.properties))
                and (not head or heads[word] and head.holds(chosen[heads[word] - 1].inflection.properties))
                and (not clause or _clause_of(word, path) in clause)
                and (not last or last.holds(chosen[-1].inflection.properties))
                and not (no_child and (word + 1, True) in zip(heads, map(no_child.__contains__, relations)))  # noqa: B905
            ):
                inflection = self._inflect(own.reading.pos, own.inflection.properties | gives)
                chosen[word] = Chosen(own.lemma, inflection, own.sense, own.reading, own.rivals)
                return


def _clause_of(word: int, path: Path) -> int:
    """The relation of the nearest clause that holds the word."""
    while path.relations[word] not in _CLAUSES and path.heads[word]:
        word = path.heads[word] - 1
    return path.relations[word]
