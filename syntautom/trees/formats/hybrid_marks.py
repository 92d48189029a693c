"""Finds the punctuation that bounds a phrase. It goes by position, so that one mark may bound several."""

from unicodedata import category

from syntautom.trees.formats.vertices import Scheme, Vertex
from syntautom.trees.parsed import Parsed

Extent = tuple[int, int]


class Marks:
    def __init__(self, parsed: Parsed, tokens: list[Vertex], scheme: Scheme) -> None:
        self._tokens, self._scheme = tokens, scheme
        self.places = {place for place, token in enumerate(tokens) if "PUNCT" in token.properties}
        self._partners: dict[int, int] = {}
        self._pair(parsed.segment.forms, parsed.segment.spaces)

    def is_a(self, kind: str, place: int) -> bool:
        return place in self.places and self._scheme.holds(kind, self._tokens[place])

    def is_paired(self, place: int) -> bool:
        return place in self._partners

    def extent(self, first: int, last: int) -> Extent:
        """The words from `first` to `last`, with the quotes and brackets that are theirs alone."""
        start, end = first, last
        while start - 1 in self.places:
            start -= 1
        while end + 1 in self.places:
            end += 1
        own = [place for place in range(start, first) if first < self._partners.get(place, -1) <= end]
        own += [place for place in range(last + 1, end + 1) if start <= self._partners.get(place, -1) < last]
        return min([first, *own]), max([last, *own])

    def enclosing(self, first: int, last: int) -> list[int]:
        """The pairs of marks around all of these words."""
        start, end = self.extent(first, last)
        opening = [place for place in range(start, first) if last < self._partners.get(place, -1) <= end]
        return [*opening, *(self._partners[place] for place in opening)]

    def isolators(self, extent: Extent, follows_head: bool) -> tuple[list[int], list[int]]:
        """The mark on the side of the phrase's head, and that on the far side, where there are such."""
        before, after = extent[0] - 1, extent[1] + 1
        opening = [before] * self.is_a("introducer" if follows_head else "comma", before)
        closes = self.is_a("comma", after) or self.is_a("dash", after) and (
            not follows_head or self.is_a("dash", before)
        )  # fmt: skip
        return (opening, [after] * closes) if follows_head else ([after] * closes, opening)

    def _pair(self, forms: list[str], spaces: list[bool]) -> None:
        quotes: list[int] = []
        brackets: list[int] = []
        for place in sorted(self.places):
            if self.is_a("quote", place):
                # The same character may open and close; then an opening one is what a space precedes.
                kind = category(forms[place][0])
                leads = place == 0 or spaces[place - 1] and not spaces[place]
                waiting, opens = quotes, kind == "Ps" or kind != "Pf" and (leads or not quotes)
            elif (opens := self.is_a("opening_bracket", place)) or self.is_a("closing_bracket", place):
                waiting = brackets
            else:
                continue
            if opens:
                waiting.append(place)
            elif waiting:
                partner = self._partners[place] = waiting.pop()
                self._partners[partner] = place
