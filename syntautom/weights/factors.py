"""The factors of a path's weight, and the learned numbers that scale them."""

from os import PathLike
from pathlib import Path

from syntautom.base.resources import LEXICON, shared
from syntautom.errors import DataError
from syntautom.weights import store
from syntautom.weights.context import Context
from syntautom.weights.embedding import Embedder
from syntautom.weights.frequencies import Frequencies
from syntautom.weights.likeness import Likeness

SHIPPED = LEXICON / "weights.bin"
POINT = 1000  # weights are summed as whole thousandths of a point, so that parts add up exactly

LISTED_PREPOSITION = "listed preposition"

# In the order in which `search/chart.pxd` names them, with the scale that training starts from.
READING_FACTORS = {
    "part of speech in context": 0.6,
    "case in context": 0.6,
    "form in context": 0.5,
    "number and gender in context": 0.4,
    "animacy in context": 0.3,
    "frequency of the reading": 0.2,
    "frequency of the lemma": 0.03,
}
WORD_FACTORS = {
    "frequency of the pair": 0.75,
    "frequency with this head": 0.28,
    "frequency with this dependent": 0.14,
    "frequency with like words": 0.5,
}
LINK_FACTORS = {
    "head in context": 1.0,
    "relation in context": 1.0,
    **WORD_FACTORS,
    "listed valence": 0.2,
    LISTED_PREPOSITION: 0.5,
}
# The terms of the log odds that a link is right, in the order in which `parsing/confidence.py` gives them.
CONFIDENCE_TERMS = {
    "confidence at the outset": 0.0,
    "confidence from the odds": 0.65,
    "confidence from the odds, once high": 0.0,
    "confidence from the sentence": 0.0,
}


class Weights:
    """A weight file, opened. `scales` holds the factors, and `link NAME` and `reading NAME` for rules."""

    def __init__(self, sections: store.Sections, frequencies: store.Sections | None = None) -> None:
        self.sections = sections
        self.context = Context(sections)
        self.embedder = Embedder(self.context)
        self.frequencies = Frequencies(frequencies or sections)
        self.likeness = Likeness(sections)
        self.scales = READING_FACTORS | LINK_FACTORS | sections.numbers("scales")
        if any(self.scales[name] < 0 for name in READING_FACTORS | LINK_FACTORS):
            raise DataError("the section 'scales' is corrupt", sections.file)

    def knows_form(self, folded: str) -> bool:
        """Whether it was common enough in training to get a vector of its own."""
        return f"f{folded}" in self.context.own_numbers


def load_weights(path: str | PathLike[str] | None, frequencies: str | PathLike[str] | None = None) -> Weights:
    if path is None and frequencies is None:
        return shared(_open, SHIPPED)
    counted = None if frequencies is None else store.load(Path(frequencies))
    return Weights(store.load(SHIPPED if path is None else Path(path)), counted)


def _open(path: Path) -> Weights:
    return Weights(store.load(path))
