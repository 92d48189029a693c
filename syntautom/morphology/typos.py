"""Offers the near spellings of an unknown word as further readings, each at a price."""

from collections.abc import Iterator, Mapping
from itertools import permutations
from math import inf, log
from threading import Lock

from cachetools import LRUCache, cached

from syntautom.base import datafile, spelling
from syntautom.base.resources import LEXICON
from syntautom.morphology.analyzer import Morphology
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.senses import Bundle, Sense
from syntautom.morphology.spelled import Spelled, own_features, spell

_SHORTEST, _LONGEST = 3, 30
_MOST_CORRECTIONS = 4
_MOST_SENSES = 12  # half of what a word may have, which leaves room for the guesses
_CLOSE = 2.0  # corrections within this of the best are its rivals
_DEAREST = 6.0  # a correction that is this much less likely than the best account is not offered


class Typos:
    """The likeliest account of a word, be it a correction or the word as typed, is free; the others pay."""

    def __init__(self, morphology: Morphology, ranks: Mapping[str, int]) -> None:
        """`ranks` numbers the features of forms and lemmas, from the commonest."""
        data = datafile.load(LEXICON / "spelling.yaml")["typos"]
        self._morphology, self._dictionary = morphology, shared_dictionary()
        self._ranks = ranks
        self._prices = {name: value.number() for name, value in data.require("prices").mapping().items()}
        groups = [group.split("/") for group in data.require("confused").text().split()]
        self._confused = [pair for group in groups for pair in permutations(group, 2)]
        self._neighbours = neighbouring_keys([row.text() for row in data.require("keyboard").items()])
        self._letters = [letter for letter in spelling.ALPHABET if letter not in spelling.OPTIONAL_LETTERS]
        self._parted = cached(LRUCache(1 << 12), lock=Lock())(_parted)

    def __call__(self, word: Spelled, senses: list[Sense]) -> tuple[list[Sense], Spelled]:
        """All the senses of a word that the dictionary lacks, and the spelling that the network is to see."""
        corrections = self._corrections(word) if self._may_be_misspelt(word) else []
        as_typed = self._prices["as_typed"] + self._prices["per_letter"] * len(word.key)
        as_typed -= self._prices["capital"] * word.cleaned[:1].isupper()
        best = min([as_typed, *(price for price, _ in corrections)])
        offered = [
            sense.changed(weight=best - price)
            for price, correction in corrections
            if price - best < _DEAREST
            for sense in self._senses(correction)
        ]
        if not offered:
            return senses, word
        guessed = [sense.changed(weight=max(best - as_typed, -_DEAREST)) for sense in senses]
        if best == as_typed:
            return guessed + offered[:_MOST_SENSES], word
        rivals = [correction for price, correction in corrections if price - best < _CLOSE]
        return offered[:_MOST_SENSES] + guessed, _ambiguous(word, rivals)

    def _may_be_misspelt(self, word: Spelled) -> bool:
        """Not an acronym, a listed word, a compound of known words or a form that is common in the corpus."""
        key, words = word.folded, self._morphology.words
        if not (_SHORTEST <= len(key) <= _LONGEST and spelling.is_native(key)) or word.cleaned.isupper():
            return False
        if key in words.forms or word.key in words.forms or key in words.declined:
            return False
        if "-" in key and key.rpartition("-")[2] in self._dictionary:
            return False
        return own_features(word)[0] not in self._ranks

    def _corrections(self, word: Spelled) -> list[tuple[float, Spelled]]:
        """The likeliest dictionary words that are one slip away, each with its price."""
        slips: dict[str, float] = {}
        for key, slip in self._undone(word.key):
            if key in self._dictionary:
                price = self._prices[slip] + self._prices["first_letter"] * (key[0] != word.key[0])
                slips[key] = min(price, slips.get(key, inf))
        spelt = {key: spell(key.capitalize() if word.cleaned[0].isupper() else key) for key in slips}
        priced = sorted((slips[key] + self._rarity(each), key) for key, each in spelt.items() if each.known)
        return [(price, spelt[key]) for price, key in priced[:_MOST_CORRECTIONS]]

    def _undone(self, key: str) -> Iterator[tuple[str, str]]:
        """Each string that one slip turns into `key`, with the kind of the slip."""
        for typed, meant in self._confused:
            place = -1
            while (place := key.find(typed, place + 1)) >= 0:
                yield key[:place] + meant + key[place + len(typed) :], "confused"
        for place in range(len(key) + 1):
            before, own, after = key[:place], key[place : place + 1], key[place + 1 :]
            for letter in self._letters:
                yield before + letter + own + after, "doubled" if letter == own else "omitted"
            if not own:
                break
            near, beside = self._neighbours.get(own, set()), {before[-1:], after[:1]}
            for letter in self._letters:
                yield before + letter + after, "neighbour" if letter in near else "other"
            yield before + after, "doubled" if own in beside else "neighbour" if near & beside else "other"
            yield before + after[:1] + own + after[1:], "swapped"

    def _rarity(self, word: Spelled) -> float:
        """The network's features are numbered by frequency, and frequency falls in step with rank."""
        form, *lemmas = own_features(word)[:3]
        if form in self._ranks:
            return log(self._ranks[form] + 1)
        ranks = [self._ranks[lemma] for lemma in lemmas if lemma in self._ranks]
        if not ranks:
            return self._prices["rare_lemma"]
        return (log(min(ranks) + 1) + log(len(self._ranks))) / 2 + self._prices["rare_form"]

    def _senses(self, correction: Spelled) -> Iterator[Sense]:
        for sense in self._morphology.senses(correction):
            inflected, as_spelt = self._parted(sense.bundle)
            if inflected.readings:
                yield sense.changed(bundle=inflected)
            # Without a paradigm it is the token taken whole, which the typed word offers already.
            if as_spelt.readings and sense.paradigm >= 0:
                yield Sense(correction.key, correction.folded, sense.paradigm, as_spelt)


def neighbouring_keys(rows: list[str]) -> dict[str, set[str]]:
    """The keys that touch each key; every row is set a little to the right of the one above."""
    keys = {(row, column): key for row, letters in enumerate(rows) for column, key in enumerate(letters)}
    steps = ((0, -1), (0, 1), (-1, 0), (-1, 1), (1, -1), (1, 0))
    return {
        key: {keys[near] for down, right in steps if (near := (row + down, column + right)) in keys}
        for (row, column), key in keys.items()
    }


def _ambiguous(word: Spelled, rivals: list[Spelled]) -> Spelled:
    """The network would insist on a single correction, so it is shown a homonym of all the rivals."""
    if len(rivals) == 1:
        return rivals[0]
    return word.with_entries([entry for rival in rivals for entry in rival.entries], known=True)


def _parted(bundle: Bundle) -> tuple[Bundle, Bundle]:
    """Readings whose lemma is the typed form are set apart, to take the corrected form instead."""
    inflected = tuple(each for each in bundle.readings if each.lemma_form is not None)
    as_spelt = tuple(
        each._replace(lemma_form=frozenset()) for each in bundle.readings if each.lemma_form is None
    )
    return Bundle(inflected) if as_spelt else bundle, Bundle(as_spelt)
