"""Words with a hyphen, in which the last part inflects, or the first, or both."""

from collections.abc import Callable

from syntautom.base import spelling
from syntautom.base.datafile import Value
from syntautom.morphology.dictionary import CLOSED, Entry, Tag, shared_dictionary

Lookup = Callable[[str], list[Entry]]

_SHORTEST_PART = 3
_CASES = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct"})
_INFLECTION = _CASES | {"sing", "plur"}
_GENDERS = frozenset({"masc", "femn", "neut"})
_NAMES = frozenset({"Name", "Surn", "Geox"})


class Compounds:
    def __init__(self, fixed_parts: Value, links: Value, known: Lookup, guessed: Lookup) -> None:
        self._dictionary, self._known, self._guessed = shared_dictionary(), known, guessed
        self._fixed_parts = frozenset(fixed_parts.text().split())
        self._links = [f"-{link}-" for link in links.text().split()]

    def entries(self, key: str) -> list[Entry]:
        first, _, last = key.rpartition("-")
        if not spelling.is_native(last):
            return []
        for link in self._links:
            if link in key and (found := self._linked(*key.partition(link))):
                return found
        before = self._known(first) if spelling.is_native(first) and first not in self._fixed_parts else []
        known = self._known(last) if len(last) >= _SHORTEST_PART else []
        if numerals := [each for each in known if "NUMR" in self._tag(each)]:
            alike = [each for each in before if "NUMR" in self._tag(each)]
            if alike:
                return [each.named(f"{alike[0].lemma}-{each.lemma}") for each in numerals]
        entries = [each for each in known if self._tag(each).isdisjoint(CLOSED)] or self._guessed(last)
        parts = [self._agreeing(before, each) for each in entries]
        # A first part that stands in an oblique case shows that it declines.
        if any(parts) and all("nomn" not in tag for each in before for tag in self._tags(each)):
            entries = [each for each, part in zip(entries, parts, strict=True) if part]
            parts = list(filter(None, parts))
        found = [
            each.named(f"{part or first}-{each.lemma}") for each, part in zip(entries, parts, strict=True)
        ]
        return [each for each in found if each.lemma in self._dictionary] or found

    def _linked(self, head: str, link: str, rest: str) -> list[Entry]:
        """A place on a river, where only the first part declines."""
        entries = self._known(head) or self._guessed(head) if spelling.is_native(head) else []
        nouns = [each for each in entries if "NOUN" in self._tag(each) and "sing" in self._tag(each)]
        places = [each for each in nouns if "Geox" in self._tag(each)]
        return [each.named(each.lemma + link + rest) for each in places or nouns]

    def _agreeing(self, candidates: list[Entry], last: Entry) -> str:
        """The lemma of a first part that declines along with the last, if there is one."""
        own, wanted = self._tag(last), {tag & _INFLECTION for tag in self._tags(last)}
        fitting = [
            each
            for each in candidates
            if any(tag & _INFLECTION in wanted and _may_pair(tag, own) for tag in self._tags(each))
        ]
        if not fitting:
            return ""
        best = max(fitting, key=lambda each: len(self._tag(each) & own))
        if "ADJF" in self._tag(best) and "NOUN" in own:
            lemma = {"nomn", "sing", *own & _GENDERS}
            return next((form for form, tag in self._dictionary.forms(best) if lemma <= tag), best.lemma)
        return best.lemma

    def _tag(self, entry: Entry) -> Tag:
        return self._dictionary.tag(entry.paradigm, entry.places[0])

    def _tags(self, entry: Entry) -> list[Tag]:
        return [self._dictionary.tag(entry.paradigm, place) for place in entry.places]


def _may_pair(first: Tag, last: Tag) -> bool:
    """Parts of speech differ only in a name, and a name is not in the plural."""
    is_name = not _NAMES.isdisjoint(first | last) or {"Poss", "sing"} <= first
    if is_name and "plur" in first and "Pltm" not in first:
        return False
    parts = {name for name in first | last if name.isupper()}
    return len(parts) == 1 or is_name and parts == {"NOUN", "ADJF"}
