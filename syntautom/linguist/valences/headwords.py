"""Works out which word a user means by a typed lemma."""

import re
import warnings
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches

from syntautom.base.datafile import Value, unknown
from syntautom.errors import DataError, SyntautomWarning
from syntautom.lexicons import Overlay
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword, fold, parse_headword
from syntautom.valence.lists import Entry, Valences
from syntautom.valence.slots import WORD_CLASSES

_LEMMA = re.compile(r"[^\W\d_]{1,60}(-[^\W\d_]{1,60}){0,3}")


def is_lemma(folded: str) -> bool:
    return bool(_LEMMA.fullmatch(folded))


def resolve(written: str, word_class: str, valences: Valences) -> tuple[str, list[str]]:
    """The folded lemma and its classes: the named one, else those with an entry, else the dictionary's."""
    lemma, named = parse_headword(written)
    if not is_lemma(lemma):
        raise DataError(f"expected a lemma of letters and hyphens, found {written[:100]!r}")
    if word_class and word_class not in WORD_CLASSES:
        raise DataError(unknown("word class", word_class, WORD_CLASSES))
    if named and word_class and named != word_class:
        raise DataError(f"{lemma!r} is named both {named} and {word_class}")
    lemma = _meant(lemma, word_class or named, valences)
    if word_class or named:
        return lemma, [word_class or named]
    classes = entered_classes(lemma, valences) or dictionary.word_classes(lemma)
    if not classes:
        raise DataError(f"{dictionary_problem(lemma, '', valences)}; for a new word, name its class")
    return lemma, classes


def _meant(typed: str, word_class: str, valences: Valences) -> str:
    """The lemma of a form. A word that is a lemma itself, or that the dictionary lacks, stays as it is."""
    own = [*entered_classes(typed, valences), *dictionary.word_classes(typed)]
    if word_class in own if word_class else own:
        return typed
    readings = (each for each in dictionary.readings(typed) if each.word_class)
    lemmas = list(dict.fromkeys(each.lemma for each in readings if word_class in ("", each.word_class)))
    if not lemmas:
        return typed
    others = f", and not of {' or '.join(map(repr, lemmas[1:]))}" if lemmas[1:] else ""
    warnings.warn(f"{typed!r} is taken as a form of {lemmas[0]!r}{others}", SyntautomWarning, stacklevel=2)
    return lemmas[0]


def entered_classes(lemma: str, valences: Valences) -> list[str]:
    """The classes in which a lemma has an entry, the user's or a shipped one."""
    own = valences.user_classes(lemma)
    if len(own) == len(WORD_CLASSES):  # a bare key of an unlisted word, which stands for any class
        return dictionary.word_classes(lemma) or own[:1]
    return [c for c in WORD_CLASSES if c in own or c in valences.listed_classes(lemma)]


def possible_classes(lemma: str, valences: Valences) -> list[str]:
    found = {*valences.listed_classes(lemma), *dictionary.word_classes(lemma)}
    return [word_class for word_class in WORD_CLASSES if word_class in found]


def entry_of(headword: Headword, valences: Valences) -> Entry:
    lemma, word_class = headword
    return valences.lookup(lemma, word_class, word_class == "verb" and dictionary.is_transitive(lemma))


def dictionary_problem(lemma: str, word_class: str, valences: Valences, added: Collection[str] = ()) -> str:
    """Why no word of a text would find this entry, or nothing if one would."""
    classes = dictionary.word_classes(lemma)
    if lemma in added or (word_class in classes if word_class else classes):
        return ""
    if classes:
        return f"{lemma!r} is in the dictionary as {' and '.join(classes)}, not as {word_class}"
    close = [reading.lemma for reading in dictionary.readings(lemma) if reading.word_class]
    if not close:
        alike = [listed for listed, _ in valences.headwords() if listed[:1] == lemma[:1] and listed != lemma]
        close = get_close_matches(lemma[:100], alike, 1, 0.8)
    return f"{lemma[:100]!r} is not a lemma in the dictionary" + (
        f" (did you mean {close[0]!r}?)" if close else ""
    )


def added_words(overlays: Iterable[Overlay]) -> set[str]:
    """Every word named in the `words` sections, whose layout is the morphology's business."""
    texts = (text for overlay in overlays if "words" in overlay for text in _texts(overlay["words"]))
    return {word for text in texts for word in fold(text).split()}


def _texts(value: Value) -> Iterator[str]:
    if isinstance(value.content, str):
        yield value.content
        return
    if isinstance(value.content, dict):
        yield from value.content
    for child in value.content.values() if isinstance(value.content, dict) else value.content:
        yield from _texts(child)
