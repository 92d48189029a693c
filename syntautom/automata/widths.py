"""How the search widens. Each attempt runs only if the one before found no cheap tree."""

from syntautom.automata.results import UNLIMITED, Width

SPLIT_COST = 12.0

# margin, reading margin, readings, heads, items, beam, limit, enough, steps, any split
_NARROW = Width(2000, 2000, 4, 4, 8, 4000, UNLIMITED, 5000, 300_000, False)
_MIDDLE = Width(4200, 4200, 6, 6, 6, 4000, UNLIMITED, 10_000, 400_000, False)
_WIDE = Width(8000, 6000, 5, 5, 6, 7000, UNLIMITED, UNLIMITED, 800_000, True)
# One reading and one head for each word, and splits anywhere: its work is bounded by the sentence's length.
_LAST_RESORT = Width(1000, 0, 1, 1, 2, 1000, UNLIMITED, UNLIMITED, 1 << 30, True)

DEFAULT = (_NARROW, _MIDDLE, _WIDE, _LAST_RESORT)

# Nothing is pruned but what costs more than the limit, so the first tree found is the best there is.
EXHAUSTIVE = (
    *(
        Width(UNLIMITED, UNLIMITED, 128, 256, UNLIMITED, UNLIMITED, limit, UNLIMITED, 300_000_000, True)
        for limit in (1000, 2000, 3500, 5000, 7000, 9000, 12_000, 15_000, 20_000, 30_000, 60_000, UNLIMITED)
    ),
    _LAST_RESORT,
)
