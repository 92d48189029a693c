"""CSV the way Russian Excel opens it."""

import csv
import io
from collections.abc import Iterable, Sequence

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def render_csv(rows: Iterable[Sequence[str]]) -> bytes:
    """Semicolons and a byte-order mark. A cell that would run as a formula gets an apostrophe."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(
        ["'" * cell.startswith(FORMULA_STARTS) + cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")
