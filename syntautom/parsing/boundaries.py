"""The parser's choice at a doubtful sentence boundary, and at one that no stop marks."""

import unicodedata
from collections.abc import Collection

from syntautom.base import datafile
from syntautom.base.conditions import read_condition
from syntautom.base.resources import RULES
from syntautom.base.tagset import RELATIONS
from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import POINT

_CLEARLY_BETTER = 0.4 * POINT
_MOST_UNMARKED = 8  # in one sentence, as each may cost another parse of it
_MENTION = "@"


class Boundaries:
    def __init__(self, properties: Collection[str]) -> None:
        file = datafile.load(RULES / "parsing" / "boundaries.yaml", ("unmarked", "loose"))
        self._loose = {RELATIONS.index(item.choice("relation", RELATIONS)) for item in file["loose"].items()}
        keys = ("after", "likely", "possible", "after_label")
        conditions = [read_condition(file["unmarked"].require(key), properties) for key in keys]
        self._after, self._likely, self._possible, self._after_label = conditions
        self.asked = {name for condition in conditions for name in condition.names}

    def candidates(self, whole: Parsed) -> list[int]:
        """The words before which a new sentence may begin."""
        forms = whole.segment.forms
        capitals = [word for word, form in enumerate(forms) if form[0].isupper() or form[0] == _MENTION]
        unmarked = [word for word in capitals if word and self._is_unmarked(whole, word)]
        return sorted({*whole.segment.doubtful, *unmarked[:_MOST_UNMARKED]})

    def ends_sentence(self, whole: Parsed, first: Parsed, rest: Parsed) -> bool:
        """Whether the two halves are better off apart: nothing tight links them, or they weigh more."""
        if first.path.weight + rest.path.weight > whole.path.weight + _CLEARLY_BETTER:
            return True
        # A dash after a stop is itself a loose link: it joins the author's words, or a reference's parts.
        if unicodedata.category(rest.segment.forms[0][0]) == "Pd":
            return False
        return self._is_loose(whole, len(first.chosen))

    def _is_unmarked(self, whole: Parsed, word: int) -> bool:
        own, form = whole.chosen[word].inflection.properties, whole.segment.forms[word]
        if (
            not self._possible.holds(own)
            or not whole.segment.spaces[word - 1]
            or word + 1 == len(whole.chosen)
        ):
            return False
        if form.isupper() and (
            len(form) > 1 or self._after_label.holds(whole.chosen[word + 1].inflection.properties)
        ):
            return False  # a shout, or a label
        return (
            self._after.holds(whole.chosen[word - 1].inflection.properties)
            and any("native" in each.inflection.properties for each in whole.chosen[word:])
            and (self._likely.holds(own) or self._is_loose(whole, word))
        )

    def _is_loose(self, whole: Parsed, boundary: int) -> bool:
        links = enumerate(zip(whole.path.heads, whole.path.relations, strict=True))
        return all(
            relation in self._loose
            for word, (head, relation) in links
            if (word < boundary) != (head <= boundary)
        )
