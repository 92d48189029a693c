"""Words that inflect like a word of the dictionary."""

from functools import cache

from syntautom.base import spelling
from syntautom.base.datafile import Value
from syntautom.morphology.dictionary import Entry, shared_dictionary

_SHORTEST_STEM = 2
_LONGEST_GUESSED = 5  # the dictionary's own analogies know no longer ending


def model_entry(word: str, where: Value) -> Entry:
    """`word` is a lemma, and then any grammemes that tell it from its homonyms."""
    lemma, *grammemes = word.split() or [""]
    dictionary, key = shared_dictionary(), spelling.normalize(lemma)
    for each in dictionary.known(key) if spelling.is_native(key) else []:
        if 0 in each.places and dictionary.tag(each.paradigm, 0).issuperset(grammemes):
            return each
    where.fail(f"{word!r} is not a lemma of the dictionary")


@cache
def _endings(paradigm: int) -> dict[str, tuple[int, ...]]:
    found = shared_dictionary().endings_of(paradigm)
    return {spelling.fold(ending): places for ending, places in found.items()} | found


class NewWords:
    """They are kept by their stems, as making all their forms would slow every start."""

    def __init__(self, section: Value) -> None:
        self._stems: dict[str, list[tuple[str, int]]] = {}
        for model, words in section.mapping().items():
            paradigm = model_entry(model, words).paradigm
            ending = shared_dictionary().ending(paradigm, 0)
            for lemma in words.text().split():
                if not lemma.endswith(ending):
                    words.fail(f"{lemma!r} must end in {ending!r} to inflect like {model!r}")
                self._stems.setdefault(spelling.fold(lemma.removesuffix(ending)), []).append(
                    (lemma, paradigm)
                )
        self._beginnings = {stem[:_SHORTEST_STEM]: tuple[str, ...]() for stem in self._stems}
        for stem in sorted(self._stems, key=len):
            self._beginnings[stem[:_SHORTEST_STEM]] += (stem,)

    def entries(self, key: str) -> list[Entry]:
        stems = self._beginnings.get((key := spelling.fold(key))[:_SHORTEST_STEM], ())
        return (
            [
                Entry(lemma, paradigm, places)
                for stem in filter(key.startswith, stems)
                for lemma, paradigm in self._stems[stem]
                if (places := _endings(paradigm).get(key[len(stem) :]))
            ]
            if key.startswith(stems)
            else []
        )


class LongEndings:
    def __init__(self, models: Value) -> None:
        self._cells: dict[str, list[tuple[int, tuple[int, ...]]]] = {}
        for model in models.items():
            paradigm = model_entry(model.text(), model).paradigm
            for ending, places in _endings(paradigm).items():
                if len(ending) > _LONGEST_GUESSED:
                    self._cells.setdefault(ending, []).append((paradigm, places))
        self._any_ending = tuple(self._cells)

    def entries(self, key: str) -> list[Entry]:
        for start in range(_SHORTEST_STEM, len(key)) if key.endswith(self._any_ending) else ():
            if cells := self._cells.get(key[start:]):
                ending = shared_dictionary().ending
                return [Entry(key[:start] + ending(paradigm, 0), paradigm, own) for paradigm, own in cells]
        return []
