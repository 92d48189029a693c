"""Counts the slots with which a word is seen."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from syntautom.training.valences.uses import Use
from syntautom.valence.slots import BITS


class Threshold(NamedTuple):
    links: int
    share: float
    alone: float = 2  # the share of the uses at which fewer links will do


@dataclass
class SlotCounts:
    """How often a word was seen with each set of slots."""

    seen: Counter[int] = field(default_factory=Counter)
    weighted: Counter[int] = field(default_factory=Counter)
    other_subject: int = 0

    def add(self, use: Use, weight: int) -> None:
        self.seen[use.slots] += 1
        self.weighted[use.slots] += weight
        self.other_subject += weight * use.other_subject

    def weight(self, slots: int) -> int:
        return sum(weight for filled, weight in self.weighted.items() if filled & slots == slots)

    def supports(self, slots: int, threshold: Threshold) -> bool:
        weight, total = self.weight(slots), self.weighted.total()
        return (
            weight >= max(threshold.links, threshold.share * total) or weight >= threshold.alone * total > 0
        )

    def written(self) -> str:
        links = {
            slot: sum(n for filled, n in self.seen.items() if filled & bit) for slot, bit in BITS.items()
        }
        return ", ".join([f"uses {self.seen.total()}", *(f"{slot} {n}" for slot, n in links.items() if n)])
