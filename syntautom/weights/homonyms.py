"""How common each of some rival lemmas is, and which words and links speak for it."""

import sys
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile, spelling
from syntautom.base.keyed_lines import KeyedLines
from syntautom.base.resources import LEXICON
from syntautom.errors import DataError

DIRECTORY = LEXICON / "homonyms"
LEARNED, LABELLED = "learned.txt", "model-labelled.yaml"
VERSION_LINE = "version: 1"
NEARBY = "~"  # before a lemma that is anywhere in the sentence, and not linked to the word
_LINKED_CUE, _NEARBY_CUE = 5.0, 2.5  # what a model-labelled cue adds


class Evidence(NamedTuple):
    """Natural logarithms: of the lemma's count in each number, and of how much likelier each cue makes it."""

    singular: float
    plural: float
    cues: dict[str, float]

    def weigh(self, is_plural: bool, cues: Iterable[str]) -> float:
        return (self.plural if is_plural else self.singular) + sum(filter(None, map(self.cues.get, cues)))


UNSEEN = Evidence(-1.0, -1.0, {})
_weight = cache(float)  # a hundred thousand cues have a hundred weights among them


class Homonyms:
    """A lemma is named with its part of speech. Its line is not taken apart until it is asked for."""

    def __init__(self, learned: Path | None, labelled: Path, more_lemmas: Iterable[str] = ()) -> None:
        self._lines = KeyedLines(datafile.read_text(learned) if learned else VERSION_LINE, "\t")
        if VERSION_LINE not in map(self._lines.line, range(1, min(len(self._lines), 10) + 1)):
            raise DataError(f"expected the line {VERSION_LINE!r}", str(learned), 1)
        self._places = dict(zip(self._lines.keys(), count(1)))
        self._places.pop("", None)
        self._labelled = datafile.load(labelled, ["homonyms"])["homonyms"].mapping()
        self.lemmas = frozenset(
            name.partition(" ")[0] for name in chain(self._places, self._labelled, more_lemmas)
        )
        self._read: dict[str, Evidence] = {}

    def __getitem__(self, lemma: str) -> Evidence:
        if lemma not in self._read:
            if lemma not in self._places and lemma not in self._labelled:
                return UNSEEN
            learned = _from_line(self._lines.line(self._places[lemma])) if lemma in self._places else UNSEEN
            self._read[lemma] = self.amended(lemma, learned)
        return self._read[lemma]

    def amended(self, lemma: str, learned: Evidence) -> Evidence:
        """With what the model-labelled list adds."""
        if lemma not in self._labelled:
            return learned
        fields = self._labelled[lemma].mapping(("singular", "plural", "cues"))
        singular, plural = (fields[key].number() if key in fields else 0 for key in ("singular", "plural"))
        cues = dict(learned.cues)
        for cue in spelling.fold(fields["cues"].text()).split() if "cues" in fields else ():
            cues[cue] = max(cues.get(cue, 0), 0) + _LINKED_CUE
            if cue[0].isalpha():
                cues[NEARBY + cue] = max(cues.get(NEARBY + cue, 0), 0) + _NEARBY_CUE
        return Evidence(learned.singular + singular, learned.plural + plural, cues)


def _from_line(line: str) -> Evidence:
    _, singular, plural, listed = line.split("\t")
    parts = listed.split()
    return Evidence(
        float(singular),
        float(plural),
        dict(zip(map(sys.intern, parts[::2]), map(_weight, parts[1::2]), strict=True)),
    )


def learned_text(evidence: Mapping[str, Evidence]) -> str:
    lines = [
        "# Written by `syntautom homonyms`: a lemma, its weight in the singular and the plural, and its cues."
    ]
    lines.append(VERSION_LINE)
    for lemma, (singular, plural, cues) in sorted(evidence.items()):
        listed = " ".join(f"{cue} {weight:.1f}" for cue, weight in sorted(cues.items()))
        lines.append(f"{lemma}\t{singular:.1f}\t{plural:.1f}\t{listed}")
    return "\n".join(lines) + "\n"


@cache
def shipped_homonyms() -> Homonyms:
    return Homonyms(DIRECTORY / LEARNED, DIRECTORY / LABELLED)
