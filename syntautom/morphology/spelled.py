"""What can be told about a written word before any context is seen."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from syntautom.morphology import spelling
from syntautom.morphology.dictionary import Lexeme, shared_dictionary


class Spelled(NamedTuple):
    cleaned: str  # in its own letter case
    key: str
    shape: str
    known: bool
    lexemes: list[Lexeme]


def spell(form: str) -> Spelled:
    dictionary = shared_dictionary()
    cleaned = spelling.clean(form)
    key = cleaned.lower()
    lexemes = dictionary.known(key) if spelling.is_native(key) else []
    known = bool(lexemes)
    if not known and spelling.is_native(key.rpartition("-")[2]):
        lexemes = dictionary.guessed(key)
    return Spelled(cleaned, key, spelling.shape(cleaned), known, lexemes)


def own_features(word: Spelled) -> list[str]:
    """The network's inputs that name the word itself: its form, two lemmas, and its edges."""
    key = spelling.fold(word.key)
    lemmas = [spelling.fold(lexeme.lemma) for lexeme in word.lexemes] or [key]
    other = "l" + lemmas[-1] if lemmas[-1] != lemmas[0] else ""
    return ["f" + key, "l" + lemmas[0], other, "e" + key[-2:], "e" + key[-4:], "b" + key[:4]]


def class_features(word: Spelled) -> set[str]:
    """The network's inputs that the word shares with many others."""
    return cell_features(word.shape, word.known, [lexeme[1:] for lexeme in word.lexemes])


def cell_features(shape: str, known: bool, cells: Iterable[tuple[int, tuple[int, ...]]]) -> set[str]:
    features = {"s" + shape, "k" if known else "u"}
    for paradigm, places in cells:
        for place in places:
            features |= tag_features(paradigm, place, known)
    return features


@cache
def tag_features(paradigm: int, place: int, known: bool) -> frozenset[str]:
    return _tag_features(shared_dictionary().tag(paradigm, place), known)


@cache
def _tag_features(tag: frozenset[str], known: bool) -> frozenset[str]:
    # OpenCorpora writes the part of speech in capitals.
    pos = next(name for name in sorted(tag) if name.isupper())
    prefix = "g" if known else "?"
    cell = "".join(sorted(tag & _CELL))
    return frozenset({f"{prefix}{pos}+{cell}", *(f"{prefix}{pos}.{name}" for name in tag - _CELL)})


_CELL = {"nomn", "gent", "datv", "accs", "ablt", "loct", "gen2", "loc2", "sing", "plur"}
