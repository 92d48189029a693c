"""Words that the dictionary lacks. Each guesser is asked in turn, the surest first."""

from functools import cache

from syntautom.base import datafile, spelling
from syntautom.base.resources import LEXICON
from syntautom.morphology.dictionary import CLOSED, Entry, shared_dictionary
from syntautom.morphology.unknown.compounds import Compounds
from syntautom.morphology.unknown.models import LongEndings, NewWords
from syntautom.morphology.unknown.respelling import Respelling

_SHORTEST_BASE = 4
_NAMES = frozenset({"Name", "Surn", "Patr", "Geox", "Abbr"})


class Guesser:
    def __init__(self) -> None:
        sections = ("old_spelling", "variants", "prefixes", "fixed_parts", "links", "long_endings")
        file = datafile.load(LEXICON / "formation.yaml", sections)
        self._dictionary = shared_dictionary()
        self._new_words = NewWords(datafile.load(LEXICON / "new-words.yaml", ["like"])["like"])
        self._respelling = Respelling(file["old_spelling"], file["variants"], self.known)
        self._prefixes = tuple(file["prefixes"].text().split())
        self._long_endings = LongEndings(file["long_endings"])
        self._compounds = Compounds(file["fixed_parts"], file["links"], self.known, self._simple)

    def known(self, key: str) -> list[Entry]:
        return self._dictionary.known(key) or self._new_words.entries(key)

    def read(self, key: str) -> tuple[str, bool, list[Entry]]:
        """The usual spelling of a word, whether it is known under that, and its entries."""
        if entries := self._new_words.entries(key):
            return key, True, entries
        usual = self._respelling.usual(key)
        if usual != key and (entries := self.known(usual)):
            return usual, True, entries
        return usual, False, self.guessed(usual)

    def guessed(self, key: str) -> list[Entry]:
        if "-" in key:
            return self._compounds.entries(key)
        return self._simple(key) if spelling.is_native(key) else []

    def _simple(self, key: str) -> list[Entry]:
        return self._prefixed(key) or self._long_endings.entries(key) or self._dictionary.guessed(key)

    def _prefixed(self, key: str) -> list[Entry]:
        for prefix in self._prefixes if key.startswith(self._prefixes) else ():
            if key.startswith(prefix) and len(key) - len(prefix) >= _SHORTEST_BASE:
                found = [
                    each.named(prefix + each.lemma)
                    for each in self.known(key[len(prefix) :])
                    if self._dictionary.tag(each.paradigm, each.places[0]).isdisjoint(CLOSED | _NAMES)
                ]
                if found:
                    return found
        return []


shared_guesser = cache(Guesser)
