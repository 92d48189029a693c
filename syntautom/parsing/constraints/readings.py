"""Takes readings away from a word."""

from collections.abc import Callable, Iterator

from syntautom.automata.vocabulary import Surface
from syntautom.base.spelling import fold
from syntautom.morphology.bundles import Bundle
from syntautom.morphology.reading import ANY_CELL
from syntautom.parsing.constraints import FixReading
from syntautom.trees.chosen import Chosen
from syntautom.trees.describer import Describer


def fits(chosen: Chosen, fixed: FixReading, describer: Describer) -> bool:
    return (
        (fixed.lemma is None or fold(fixed.lemma.lower()) == fold(chosen.lemma.lower()))
        and fixed.pos in (None, chosen.reading.pos)
        and (not fixed.features or describer.context.possible_features(chosen) >= fixed.features.items())
    )


def narrowed(surface: Surface, describer: Describer, keep: Callable[[Chosen], bool]) -> Surface | None:
    """The surface word with only the readings to keep, or None if there are none."""
    senses = []
    for number, sense in enumerate(surface.senses):
        readings = []
        for place, reading in enumerate(sense.bundle.readings):
            if cells := sum(cell for cell, own in _cells(surface, describer, number, place) if keep(own)):
                readings.append(reading._replace(cells=cells))
        if readings:
            senses.append(sense._replace(bundle=Bundle(tuple(readings))))
    return describer.vocabulary.build(surface.cleaned, lambda _: senses) if senses else None


def offered(surface: Surface, describer: Describer) -> str:
    """A word's lemmas and parts of speech, each with its cases and numbers."""
    found: dict[str, dict[str, None]] = {}
    for own in describer.every(surface):
        form = " ".join(filter(None, map(own.inflection.features.get, ("Case", "Number"))))
        found.setdefault(f"{own.lemma} {own.reading.pos}", {})[form] = None
    return "; ".join(f"{word} ({', '.join(forms)})" if any(forms) else word for word, forms in found.items())


def _cells(surface: Surface, describer: Describer, sense: int, place: int) -> Iterator[tuple[int, Chosen]]:
    for cell in range(ANY_CELL.bit_length()):
        if surface.senses[sense].bundle.readings[place].cells >> cell & 1:
            yield 1 << cell, describer.at(surface, sense, place, cell)
