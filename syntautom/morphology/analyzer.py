"""Gives a written word all its readings."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from syntautom.lexicons import Overlay
from syntautom.morphology import spelling
from syntautom.morphology.dictionary import Lexeme, Tag, shared_dictionary
from syntautom.morphology.reading import Origin, Reading, expand, pack
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.spelled import Spelled
from syntautom.morphology.wordlists import Classes, Listed, Words

_CACHED = 1 << 15
_USER_WORD_WEIGHT = 6.0
_ROMAN = re.compile("[IVXLCDM]+").fullmatch
_NUMBER = re.compile(r"[-+−]?\d+(?:[.,:/ \u00a0\u202f–—-]\d+)*").fullmatch
_NO_LEMMAS = frozenset({"Abbr", "Erro", "Dist", "Infr", "Arch"})  # variants that OpenCorpora marks as odd
_NOTHING: frozenset[str] = frozenset()
_NATIVE = {
    (capital, known): frozenset({"native", *["capital"] * capital, *["unknown"] * (not known)})
    for capital in (False, True)
    for known in (False, True)
}


class Bundle:
    """The readings of one lemma for one form. Words that inflect alike share the very same object."""

    __slots__ = ("compiled", "readings")

    def __init__(self, readings: tuple[Reading, ...]) -> None:
        self.readings = readings
        self.compiled: object = None  # the automaton keeps its own version here


class Sense(NamedTuple):
    lemma: str  # in lower case, as the dictionary has it
    key: str  # the lemma with its optional letters folded
    paradigm: int  # -1 for a word that has none
    bundle: Bundle
    weight: float = 0  # the price of reading the word as a misspelling


class Morphology:
    def __init__(self, rule_folders: Sequence[Path] = (), overlays: Sequence[Overlay] = ()) -> None:
        self.classes = Classes(overlays)
        self.rules = ReadingRules(rule_folders, self.classes.names)
        self.words = Words(overlays, self.rules.properties)
        self.classes.add_lemmas(self.rules.asked)
        self._dictionary = shared_dictionary()
        self._of_tag = lru_cache(_CACHED)(self.rules.of_tag)
        self._of_tags = lru_cache(_CACHED)(self._bundle_tags)
        self._of_places = lru_cache(_CACHED)(self._bundle_places)
        self._of_token = lru_cache(_CACHED)(lambda written: Bundle(self.rules.of_token(written)))
        self._lemma_places = lru_cache(_CACHED)(self._find_lemma_places)

    def senses(self, word: Spelled) -> list[Sense]:
        key, folded = word.key, spelling.fold(word.key)
        lexemes, known = word.lexemes, word.known
        listed = self.words.forms.get(key) or self.words.forms.get(folded)
        if folded in self.words.declined:
            lexemes, known = self.words.declined[folded] + lexemes * known, True
        elif not word.shape.startswith(("aa", "Aa")) or not known:
            listed, lexemes = self._unusual(word, listed)
            known = known or lexemes is not word.lexemes and bool(lexemes)
        written = self._written(word, known or listed is not None)
        senses = self._listed(listed, written) if listed else []
        for lemma, paradigm, places in lexemes if not listed or listed.with_dictionary else ():
            lemma_key = spelling.fold(lemma)
            bundle = self._of_places(paradigm, places, written, self.classes.of(lemma_key))
            if bundle.readings:
                senses.append(Sense(lemma, lemma_key, paradigm, bundle))
        if not listed or ("capital" in written and not listed.by_user):
            whole = self._of_token((written if senses else written | {"unknown"}) | self.classes.of(folded))
            if whole.readings:
                senses.append(Sense(key, folded, -1, whole))
        return senses

    def lemma(self, cleaned: str, sense: Sense, reading: Reading, properties: frozenset[str]) -> str:
        """The lemma to print, given the form as `spelling.clean` leaves it."""
        lemma = sense.lemma
        if reading.lemma_form is None:
            lemma = cleaned.lower()
            if reading.pos == "PROPN" or not spelling.is_native(cleaned):
                return cleaned.rstrip(".") if "initial" in properties else cleaned
        elif reading.lemma_form and sense.paradigm >= 0:
            places = self._lemma_places(sense.paradigm, reading.lemma_form)
            if any(places) and not lemma[0].isdigit():
                typed = spelling.fold(cleaned.lower())
                forms = [self._dictionary.form(lemma, sense.paradigm, place) for place in places]
                lemma = max(forms, key=lambda form: len(commonprefix((spelling.fold(form), typed))))
        if lemma in self.words.lemmas and self.words.lemmas[lemma][0].holds(properties):
            return self.words.lemmas[lemma][1]
        if cleaned.isupper() and "abbreviation" in properties and lemma == cleaned.lower():
            return cleaned
        if reading.pos == "PROPN":
            return "".join(
                letter.upper() if place == 0 or (not cleaned.isupper() and typed.isupper()) else letter
                for place, (letter, typed) in enumerate(zip(lemma, cleaned.ljust(len(lemma)), strict=False))
            )
        return lemma

    def _unusual(self, word: Spelled, listed: Listed | None) -> tuple[Listed | None, list[Lexeme]]:
        """Initials, abbreviations with their stop, and ordinals in digits."""
        stem, _, ending = word.key.rpartition("-")
        if word.shape == "A." and not (listed and listed.by_user):
            return None, []
        if word.key.endswith(".") and spelling.is_native(word.key[:-1]):
            short = word.key[:-1]
            if len(short) == 1:
                return listed, []
            return listed or self.words.forms.get(short), self._dictionary.known(short)
        if stem[-1:].isdigit() and ending in self.words.ordinal_endings:
            lemma = f"{stem}-{next(iter(self.words.ordinal_endings))}"
            like = (each for form in self.words.ordinal_endings[ending] for each in self._dictionary.known(form))
            ordinals = (each for each in like if "Anum" in self._dictionary.tag(each.paradigm, each.places[0]))
            return listed, [each._replace(lemma=lemma) for each in ordinals]
        return listed, word.lexemes

    def _written(self, word: Spelled, known: bool) -> frozenset[str]:
        if word.shape in ("aa", "Aa"):
            return _NATIVE[word.shape == "Aa", known]
        text = word.cleaned
        bare = text.removesuffix(".") or text
        native = bool(spelling.is_native(bare))
        if native or _NUMBER(bare):
            kind = "native" if native else "digits"
        elif any(map(str.isalnum, text)):
            kind = "foreign" if all(letter.isalpha() or letter in "-'’" for letter in bare) else "mixed"
        else:
            kind = "mark" if all(unicodedata.category(letter)[0] == "P" for letter in text) else "sign"
        facts = {
            kind: True,
            "capital": text[:1].isupper(),
            "unknown": not known and kind not in ("digits", "mark", "sign"),
            "letter": len(bare) == 1 and bare.isalpha(),
            "dotted": bare != text,
            "roman": bool(_ROMAN(bare)),
        }
        return frozenset(name for name, holds in facts.items() if holds)

    def _listed(self, listed: Listed, written: frozenset[str]) -> list[Sense]:
        weight = _USER_WORD_WEIGHT * (listed.by_user and listed.with_dictionary)
        origin = Origin("listed", weight, listed.place.file, listed.place.line)
        senses = []
        for lemma, pos, names in listed.readings:
            key = spelling.fold(lemma)
            readings = expand(pos, names | written | self.classes.of(key), _NOTHING, origin)
            senses.append(Sense(lemma, key, -1, Bundle(tuple(readings))))
        return senses

    def _bundle_places(
        self, paradigm: int, places: tuple[int, ...], written: frozenset[str], classes: frozenset[str]
    ) -> Bundle:
        return self._of_tags(tuple(self._dictionary.tag(paradigm, place) for place in places), written | classes)

    def _bundle_tags(self, tags: tuple[Tag, ...], extra: frozenset[str]) -> Bundle:
        return Bundle(pack(reading for tag in tags for reading in self._of_tag(tag, extra)))

    def _find_lemma_places(self, paradigm: int, wanted: frozenset[str]) -> list[int]:
        tags = enumerate(self._dictionary.tags(paradigm))
        return [place for place, tag in tags if wanted <= tag and tag.isdisjoint(_NO_LEMMAS)]
