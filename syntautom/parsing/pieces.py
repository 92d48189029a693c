"""Parses a sentence that is too long for one search, and one that is empty."""

import warnings
from collections.abc import Callable

from syntautom.base.tagset import RELATIONS
from syntautom.errors import SyntautomWarning
from syntautom.search.results import MOST_WORDS, Path
from syntautom.segmenter.segment import Segment
from syntautom.trees.describer import Describer
from syntautom.trees.parsed import Parsed

_PARATAXIS = RELATIONS.index("parataxis")


def in_pieces(
    segment: Segment, source: str, parse: Callable[[Segment], Parsed], describer: Describer, split_cost: int
) -> Parsed:
    """The root of each later piece is a fragment, joined to that of the first."""
    if segment.size:
        cause = f"a sentence of {segment.size:,} tokens is split at *Top* every {MOST_WORDS}"
        warnings.warn(f"{source}:{segment.line}: {cause}", SyntautomWarning, stacklevel=2)
    path, chosen, weight, root = Path(0, [], [], [], [], [], []), [], 0, 0
    for start in range(0, segment.size, MOST_WORDS):
        piece = parse(segment.cut(start, start + MOST_WORDS))
        own_root = start + piece.path.heads.index(0)
        chosen += piece.chosen
        for column in ("readings", "rules", "relations", "evidence"):
            getattr(path, column).extend(getattr(piece.path, column))
        path.heads.extend(head + start if head else root for head in piece.path.heads)
        path.fragments.extend(
            sorted([start + word for word in piece.path.fragments] + [own_root] * bool(start))
        )
        if start:
            path.relations[own_root] = _PARATAXIS
        root, weight = root or own_root + 1, weight + piece.weight - split_cost * bool(start)
    return Parsed(segment, chosen, path._replace(weight=weight), describer)
