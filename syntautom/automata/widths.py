"""How the search widens. Each attempt runs only if the one before found no cheap tree."""

from syntautom.automata.results import UNLIMITED, Width

SPLIT_COST = 12.0
REREADING_PRICE = 2000

_NARROW = Width(
    margin=2000,
    reading_margin=2000,
    most_readings=4,
    most_heads=4,
    most_items=8,
    beam=4000,
    enough=5000,
    steps=300_000,
    any_slip=False,
    any_split=False,
)
_MIDDLE = Width(
    margin=4200,
    reading_margin=4200,
    most_readings=6,
    most_heads=6,
    most_items=6,
    beam=4000,
    enough=10_000,
    steps=400_000,
    any_split=False,
    keeps_settled=True,
)
_WIDE = Width(
    margin=8000, reading_margin=7000, most_readings=7, most_heads=5, most_items=6, beam=7000,
    steps=2_000_000, keeps_settled=True, calm_margin=2000,
)  # fmt: skip
# Items that still owe a mark may have crowded out the link that would hold the sentence together.
_AGAINST_SPLITS = _WIDE._replace(
    most_items=20, beam=12_000, only_if_split=True, keeps_settled=False, calm_margin=0
)
# A link on which a user insists may leave the words around it none but unlikely heads.
_FOR_ORDERS = Width(
    margin=22_000, reading_margin=14_000, most_readings=8, most_heads=8, most_items=16, beam=16_000,
    steps=6_000_000, only_if_unmet=True,
)  # fmt: skip
# One reading and one head for each word, and splits anywhere: its work is bounded by the sentence's length.
_LAST_RESORT = Width(
    margin=1000, reading_margin=0, most_readings=1, most_heads=1, most_items=2, beam=1000, steps=1 << 30
)

DEFAULT = (_NARROW, _MIDDLE, _WIDE, _AGAINST_SPLITS, _FOR_ORDERS, _LAST_RESORT)

# Few links are open to a revision, so it can afford to keep all of them.
REVISING = Width(
    margin=200_000,
    reading_margin=200_000,
    most_readings=24,
    most_heads=256,
    most_items=48,
    beam=UNLIMITED,
    steps=3_000_000,
)

# Nothing is pruned but what costs more than the limit, so the first tree found is the best there is.
EXHAUSTIVE = (
    *(
        Width(
            margin=UNLIMITED,
            reading_margin=UNLIMITED,
            most_readings=128,
            most_heads=256,
            most_items=UNLIMITED,
            beam=UNLIMITED,
            limit=limit,
            steps=300_000_000,
        )
        for limit in (1000, 2000, 3500, 5000, 7000, 9000, 12_000, 15_000, 20_000, 30_000, 60_000, UNLIMITED)
    ),
    _LAST_RESORT,
)
