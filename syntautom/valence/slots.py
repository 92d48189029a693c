"""The eight slots, and how a list of their combinations is written."""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import Literal, NamedTuple

from syntautom.base.datafile import unknown
from syntautom.errors import DataError

SLOTS = ("subj", "acc", "dat", "gen", "ins", "chto", "wh", "inf")
BITS = {slot: 1 << index for index, slot in enumerate(SLOTS)}
SUBJ, ACC, DAT, GEN, INS, CHTO, WH, INF = BITS.values()
OBJECTS = ACC | GEN | CHTO | WH | INF  # these compete for one place
WORD_CLASSES = ("verb", "adjective", "predicative", "noun")
OTHER_INFINITIVE = "inf:other"
NOTHING = "none"

Control = Literal["same", "different"]


class Frame(NamedTuple):
    """What a word governs: its combinations as bit sets, and whose action its infinitive names."""

    combinations: tuple[int, ...]
    control: Control = "same"

    @property
    def slots(self) -> int:
        return union(self.combinations)

    def written(self) -> list[str]:
        return [" ".join(slot_names(bits, self.control)) or NOTHING for bits in self.combinations]


def union(combinations: Iterable[int]) -> int:
    return reduce(or_, combinations, 0)


def slot_names(bits: int, control: Control = "same") -> list[str]:
    infinitive = OTHER_INFINITIVE if control == "different" else "inf"
    return [infinitive if bit == INF else slot for slot, bit in BITS.items() if bits & bit]


def widest(combinations: Iterable[int]) -> tuple[int, ...]:
    """Drops every combination that another one contains, keeping the order."""
    distinct = list(dict.fromkeys(combinations))
    kept = [bits for bits in distinct if not any(bits != other == bits | other for other in distinct)]
    return tuple(kept) or (0,)


def with_slot(combinations: tuple[int, ...], slot: int) -> tuple[int, ...]:
    """A new slot joins every combination. An object takes the place of another, and does not join it."""
    if union(combinations) & slot:
        return combinations
    rivals = OBJECTS if slot & OBJECTS else 0
    return widest([*combinations, *(bits & ~rivals | slot for bits in combinations)])


def parse_frame(written: Iterable[str], file: str | None = None, line: int | None = None) -> Frame:
    """Reads combinations such as `subj acc`. One string may hold several, parted by commas."""
    combinations, infinitives = [], set()
    for combination in ",".join(written).lower().split(","):
        names = combination.split()
        for name in names:
            if name not in BITS and name not in (OTHER_INFINITIVE, NOTHING):
                raise DataError(unknown("slot", name, (*SLOTS, OTHER_INFINITIVE, NOTHING)), file, line)
            if names.count(name) > 1:
                raise DataError(
                    f"the slot {name!r} is repeated; put a comma between combinations", file, line
                )
        if NOTHING in names and len(names) > 1:
            raise DataError(f"`{NOTHING}` contradicts the slots beside it", file, line)
        infinitives |= {"inf", OTHER_INFINITIVE}.intersection(names)
        if names:
            combinations.append(union(INF if n == OTHER_INFINITIVE else BITS.get(n, 0) for n in names))
    if len(infinitives) > 1:
        raise DataError(f"`inf` contradicts `{OTHER_INFINITIVE}`; a word has one or the other", file, line)
    return Frame(tuple(combinations) or (0,), "different" if OTHER_INFINITIVE in infinitives else "same")
