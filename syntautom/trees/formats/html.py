"""A page with a picture of each sentence."""

from syntautom.trees.drawing import page
from syntautom.trees.parsed import Parsed

HEADER, FOOTER = page.OPENING, page.CLOSING


def render(parsed: Parsed) -> str:
    return page.figure(parsed) if parsed.chosen else ""
