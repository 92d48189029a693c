"""Finds the verbs whose valences a verb is likely to share."""

from collections.abc import Iterator
from typing import NamedTuple

from cachetools import LRUCache, cached

from syntautom.training.valences.cues import Cues
from syntautom.valence import dictionary
from syntautom.valence.slots import CHTO, DAT, GEN, INF, INS, WH

MIN_STEM = 2
MIN_BASE = 4

_grammemes = cached(LRUCache(100_000))(dictionary.verb_grammemes)


class Relative(NamedTuple):
    lemma: str
    shared: int  # the slots that carry over
    is_pair: bool = False
    is_base: bool = False  # a prefix often changes the meaning, and the government with it


def relatives(verb: str, cues: Cues) -> Iterator[Relative]:
    """Nearest first: the aspect pair, the active of a reflexive, the verb without its prefix."""
    own = _grammemes(verb)
    reflexive = next((ending for ending in cues.reflexive_endings if verb.endswith(ending)), "")
    plain = verb.removesuffix(reflexive)

    def alike(other: str) -> bool:
        return bool(_grammemes(other) & own & {"tran", "intr"})

    for pair in cues.aspect_endings:
        imperfective, perfective = pair.split()
        for aspect, ending, other_aspect, other_ending in (
            ("impf", imperfective, "perf", perfective),
            ("perf", perfective, "impf", imperfective),
        ):
            if aspect in own and plain.endswith(ending) and len(plain) - len(ending) >= MIN_STEM:
                stem = plain.removesuffix(ending) + other_ending
                for other in [stem + suffix for suffix in cues.reflexive_endings] if reflexive else [stem]:
                    if other_aspect in _grammemes(other) and alike(other):
                        yield Relative(other, DAT | GEN | INS | CHTO | WH | INF, is_pair=True)
    if reflexive and "impf" in own and "tran" in _grammemes(plain):
        yield Relative(plain, DAT | CHTO | WH | INF)
    for prefix in cues.prefixes:
        base = verb.removeprefix(prefix)
        if base != verb and len(base) >= MIN_BASE and alike(base):
            yield Relative(base, DAT | GEN | INS | CHTO | WH | INF, is_base=True)


def derived(verb: str, cues: Cues) -> set[str]:
    """The dictionary's verbs that a prefix, a reflexive ending or the other aspect makes of `verb`."""
    made = [prefix + verb for prefix in cues.prefixes] + [verb + ending for ending in cues.reflexive_endings]
    pairs = {relative.lemma for relative in relatives(verb, cues) if relative.is_pair}
    return pairs | {other for other in made if dictionary.verb_grammemes(other)}
