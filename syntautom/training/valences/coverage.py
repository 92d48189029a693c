"""Measures how many of a treebank's links the valence lists forbid."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from syntautom.training.valences.uses import Use
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import Valences
from syntautom.valence.slots import INS, slot_names


@dataclass
class Coverage:
    links: Counter[str] = field(default_factory=Counter)
    forbidden: Counter[str] = field(default_factory=Counter)
    missing: Counter[tuple[Headword, str]] = field(default_factory=Counter)


def measure(uses: Iterable[Use], valences: Valences) -> Coverage:
    """A link is forbidden if the word's best-fitting combination lacks its slot. `ins` needs none."""
    coverage = Coverage()
    for use in uses:
        if needed := use.slots & ~INS:
            entry = valences.lookup(*use.headword, dictionary.is_transitive(use.headword[0]))
            lacking = slot_names(min((needed & ~bits for bits in entry.combinations), key=int.bit_count))
            coverage.links.update(slot_names(needed))
            coverage.forbidden.update(lacking)
            coverage.missing.update((use.headword, slot) for slot in lacking)
    return coverage
