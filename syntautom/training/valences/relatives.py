"""Finds the verbs whose valences a verb is likely to share."""

from collections.abc import Iterator
from typing import NamedTuple

from syntautom.training.valences.cues import Cues
from syntautom.valence import aspects, dictionary
from syntautom.valence.slots import CHTO, DAT, GEN, INF, INS, WH

MIN_BASE = 4


class Relative(NamedTuple):
    lemma: str
    shared: int  # the slots that carry over
    is_pair: bool = False
    is_base: bool = False  # a prefix often changes the meaning, and the government with it


def relatives(verb: str, cues: Cues) -> Iterator[Relative]:
    """Nearest first: the aspect pair, the active of a reflexive, the verb without its prefix."""
    reflexive = aspects.reflexive_ending(verb)
    plain = verb.removesuffix(reflexive)
    for other in aspects.by_ending(verb):
        yield Relative(other, DAT | GEN | INS | CHTO | WH | INF, is_pair=True)
    if reflexive and "impf" in aspects.grammemes(verb) and "tran" in aspects.grammemes(plain):
        yield Relative(plain, DAT | CHTO | WH | INF)
    for prefix in cues.prefixes:
        base = verb.removeprefix(prefix)
        if base != verb and len(base) >= MIN_BASE and aspects.are_alike(verb, base):
            yield Relative(base, DAT | GEN | INS | CHTO | WH | INF, is_base=True)


def derived(verb: str, cues: Cues) -> set[str]:
    """The dictionary's verbs that a prefix, a reflexive ending or the other aspect makes of `verb`."""
    made = [prefix + verb for prefix in cues.prefixes] + [
        verb + ending for ending in aspects.aspects().reflexive
    ]
    pairs = {relative.lemma for relative in relatives(verb, cues) if relative.is_pair}
    return pairs | {other for other in made if dictionary.verb_grammemes(other)}
