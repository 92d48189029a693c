"""Takes readings away from a word."""

from collections.abc import Callable

from syntautom.base.spelling import fold
from syntautom.parsing.constraints import FixReading
from syntautom.trees.chosen import Chosen
from syntautom.trees.describer import Describer
from syntautom.words.tokens import Token


def fits(chosen: Chosen, fixed: FixReading, describer: Describer) -> bool:
    return (
        (fixed.lemma is None or fold(fixed.lemma.lower()) == fold(chosen.lemma.lower()))
        and fixed.pos in (None, chosen.reading.pos)
        and (
            not fixed.features
            or describer.context.possible_features(describer, chosen) >= fixed.features.items()
        )
    )


def narrowed(token: Token, describer: Describer, keep: Callable[[Chosen], bool]) -> Token | None:
    """The token with only the readings to keep, or None if there are none."""
    return token.narrowed(lambda code: keep(describer.one(token, code)))


def offered(token: Token, describer: Describer) -> str:
    """A word's lemmas and parts of speech, each with its cases and numbers."""
    found: dict[str, dict[str, None]] = {}
    for own in describer.every(token):
        form = " ".join(filter(None, map(own.inflection.features.get, ("Case", "Number"))))
        found.setdefault(f"{own.lemma} {own.reading.pos}", {})[form] = None
    return "; ".join(f"{word} ({', '.join(forms)})" if any(forms) else word for word, forms in found.items())
