"""Places words and arcs so that every label has room of its own. Lengths are in pixels."""

from collections.abc import Sequence
from typing import NamedTuple

from syntautom.trees.drawing.words import TOP, Shown, cells

FORM_SIZE, LABEL_SIZE = 16, 12
_ADVANCE = 0.62  # of a fixed-width font, in ems; the usual ones have 0.55 to 0.61
_WORD_GAP, _LEG_GAP, _LABEL_GAP = 16, 8, 20


class Arc(NamedTuple):
    level: int  # from 1; 0 for a stem from *Top*
    start: int  # at the head
    end: int  # at the dependent


class Layout(NamedTuple):
    centres: list[int]
    widths: list[int]
    arcs: list[Arc]  # for each word, the one that leads to it
    width: int


def text_width(text: str, size: int) -> int:
    return round(cells(text) * size * _ADVANCE)


def lay_out(words: Sequence[Shown], left: int) -> Layout:
    levels = _levels(words)
    legs = _legs(words, levels)
    closing: list[list[int]] = [[] for _ in words]
    for link, word in enumerate(words):
        if word.head != TOP:
            closing[max(link, word.head)].append(link)
    centres: list[int] = []
    widths = []
    edge = left
    for place, word in enumerate(words):
        labels = [str(place + 1), word.relation if word.head == TOP else ""]
        width = max(text_width(word.form, FORM_SIZE), *(text_width(label, LABEL_SIZE) for label in labels))
        widths.append(max(width, _LEG_GAP * len(legs[place])) + _WORD_GAP)
        centre = edge + widths[place] // 2
        for link in closing[place]:
            other = min(link, words[link].head)
            room = text_width(words[link].relation, LABEL_SIZE) + _LABEL_GAP
            centre = max(centre, centres[other] + legs[other][link] + room - legs[place][link])
        centres.append(centre)
        edge = centre + widths[place] // 2
    arcs = []
    for link, word in enumerate(words):
        end = centres[link] + legs[link][link]
        arcs.append(
            Arc(levels[link], end if word.head == TOP else centres[word.head] + legs[word.head][link], end)
        )
    return Layout(centres, widths, arcs, edge)


def _levels(words: Sequence[Shown]) -> list[int]:
    """An arc lies above every shorter one with which it shares a gap between words."""
    levels, taken = [0] * len(words), [0] * len(words)
    links = [link for link, word in enumerate(words) if word.head != TOP]
    for link in sorted(links, key=lambda link: abs(link - words[link].head)):
        first, last = sorted((link, words[link].head))
        levels[link] = max(taken[first:last]) + 1
        taken[first:last] = [levels[link]] * (last - first)
    return levels


def _legs(words: Sequence[Shown], levels: Sequence[int]) -> list[dict[int, int]]:
    """Where each link touches each word, from its centre. Higher arcs stand further in, and so cross none."""
    touching: list[list[tuple[int, int, int]]] = [[] for _ in words]
    for link, word in enumerate(words):
        side = 0 if word.head == TOP else 1 if word.head > link else -1
        touching[link].append((side, -side * levels[link], link))
        if side:
            touching[word.head].append((-side, side * levels[link], link))
    return [
        {link: (2 * place + 1 - len(own)) * _LEG_GAP // 2 for place, (_, _, link) in enumerate(sorted(own))}
        for own in touching
    ]
