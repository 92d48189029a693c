"""One picture of all the sentences. Its size comes first, so nothing is written until the input ends."""

from syntautom.trees.drawing.svg import picture, stack
from syntautom.trees.parsed import Parsed

combine = stack


def render(parsed: Parsed) -> str:
    return picture(parsed) if parsed.chosen else ""
