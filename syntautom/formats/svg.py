"""One picture of all the sentences. Its size comes first, so nothing is written until the input ends."""

from syntautom.analysis.parsed import Parsed
from syntautom.drawing.svg import picture, stack

combine = stack


def render(parsed: Parsed) -> str:
    return picture(parsed) if parsed.chosen else ""
