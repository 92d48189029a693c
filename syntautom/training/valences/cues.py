"""The word lists that drawing valences from a treebank needs, read from the lexicon."""

from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile
from syntautom.valence.listfile import fold
from syntautom.valence.lists import DIRECTORY


class Cues(NamedTuple):
    question_words: tuple[str, ...]
    conjunctions: tuple[str, ...]
    negations: tuple[str, ...]
    body_parts: tuple[str, ...]
    circumstances: tuple[str, ...]
    adjuncts: tuple[str, ...]
    prefixes: tuple[str, ...]


def load_cues(path: Path = DIRECTORY / "learning.yaml") -> Cues:
    top = datafile.Value(datafile.load(path, Cues._fields), str(path), 1)
    return Cues(*(tuple(fold(item.text()) for item in top.require(name).items()) for name in Cues._fields))
