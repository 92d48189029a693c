"""A page with a picture of each sentence."""

from syntautom.analysis.parsed import Parsed
from syntautom.drawing import page

HEADER, FOOTER = page.OPENING, page.CLOSING


def render(parsed: Parsed) -> str:
    return page.figure(parsed) if parsed.chosen else ""
