"""Draws a tree as SVG. It has no style sheet and no ids, so any number of pictures may share a page."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import BinaryIO

from syntautom.trees.drawing.layout import FORM_SIZE, LABEL_SIZE, Arc, Layout, lay_out, text_width
from syntautom.trees.drawing.words import TOP, Shown, rank_note, shown_words
from syntautom.trees.parsed import Parsed

_FONT = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
_INK, _LINK, _FAINT, _SPLIT, _MARKED = "#1b1f24", "#24598f", "#6e7781", "#c0281c", "#9a3fc4"
_SLIP, _SPLIT_GROUND = "#b45309", "#fdeeec"
_MARGIN, _LEFT, _STEP, _CORNER = 10, 60, 22, 7
_RAIL = 16  # the height of the line that stands for *Top*
_CLOSING = "</svg>\n"
_IN_MEMORY = 1 << 20
_SIZE = re.compile(rb'<svg [^>]*?width="(\d+)" height="(\d+)"')


def picture(parsed: Parsed, marked: Collection[int] = ()) -> str:
    """A standalone <svg>. The words at the `marked` positions are drawn in a colour of their own."""
    words = shown_words(parsed)
    layout = lay_out(words, _LEFT)
    floor = _RAIL + _STEP * (max((arc.level for arc in layout.arcs), default=0) + 2)
    width, height = layout.width + _MARGIN, floor + 44
    stems = [arc.end for arc in layout.arcs if not arc.level]
    parts = [
        *_split_grounds(words, layout, height),
        f'<path d="M{_LEFT - 6} {_RAIL}H{max(stems, default=_LEFT)}" stroke="{_FAINT}"/>',
        _text(_LEFT // 2, _RAIL + 4, "*Top*", _INK),
    ]
    for place, word in enumerate(words):
        colour = _FAINT if word.is_mark else _SPLIT if word.is_split and word.head == TOP else _LINK
        colour = _SLIP if word.slip else colour
        colour, ink = (_MARKED, _MARKED) if place in marked else (colour, _INK)
        head = "*Top*" if word.head == TOP else f"{word.head + 1} {words[word.head].form}"
        about = f"{place + 1} {word.form}\n{word.lemma} {word.attributes}\n{word.relation} of {head}"
        about += word.slip and f"\nslip of {word.slip}"
        parts += (
            f'<g class="word"><title>{escape(about)}</title>',
            _link(layout.arcs[place], floor, word, colour),
            _text(layout.centres[place], floor + 19, word.form, ink, FORM_SIZE),
            _text(layout.centres[place], floor + 36, str(place + 1), _FAINT),
            "</g>\n",
        )
    slips = (
        f"! {place} {word.form}: slip of {word.slip}" for place, word in enumerate(words, 1) if word.slip
    )
    for note, colour in (*((each, _SLIP) for each in slips), (rank_note(parsed), _INK)):
        if not note:
            continue
        half = text_width(note, LABEL_SIZE) // 2
        parts.append(_text(_MARGIN + half, height + 12, note, colour))
        width, height = max(width, 2 * (_MARGIN + half)), height + 20
    return _opening(width, height) + "".join(parts) + _CLOSING


def stack(pictures: Iterable[bytes], stream: BinaryIO) -> None:
    """Several pictures as one, each below the last. They wait on disk, as the whole's size comes first."""
    widest = height = count = 0
    with SpooledTemporaryFile(_IN_MEMORY) as waiting:
        for each in pictures:
            size = _SIZE.match(each)
            assert size
            waiting.write(b'<g transform="translate(0 %d)">%b</g>\n' % (height, each))
            widest, height, count = max(widest, int(size[1])), height + int(size[2]) + _STEP, count + 1
        if count == 1:
            stream.write(each)
            return
        stream.write(_opening(max(widest, 1), max(height - _STEP, 1)).encode())
        waiting.seek(0)
        copyfileobj(waiting, stream)
    stream.write(_CLOSING.encode())


def _opening(width: int, height: int) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONT}" font-size="{LABEL_SIZE}" '
        f'text-anchor="middle">\n<rect width="{width}" height="{height}" fill="#fff"/>\n'
    )


def _split_grounds(words: Sequence[Shown], layout: Layout, height: int) -> Iterator[str]:
    for fragment, run in groupby(range(len(words)), lambda place: words[place].fragment):
        if words[fragment].is_split:
            places = list(run)
            left = layout.centres[places[0]] - layout.widths[places[0]] // 2 + 2
            width = layout.centres[places[-1]] + layout.widths[places[-1]] // 2 - 2 - left
            yield (
                f'<rect class="split" x="{left}" y="{_RAIL}" width="{width}" height="{height - _RAIL}" '
                f'fill="{_SPLIT_GROUND}"/>\n'
            )


def _link(arc: Arc, floor: int, word: Shown, colour: str) -> str:
    (level, start, end), label, is_split = arc, word.relation, word.is_split
    if level:
        top, turn = floor - _STEP * level, _CORNER if end > start else -_CORNER
        line = (
            f"M{start} {floor}V{top + _CORNER}q0 {-_CORNER} {turn} {-_CORNER}"
            f"H{end - turn}q{turn} 0 {turn} {_CORNER}V{floor - 5}"
        )
    else:
        top, line = _RAIL + _STEP - 4, f"M{end} {_RAIL}V{floor - 5}"
    dashes = ' stroke-dasharray="5 3"' if is_split and not level else ""
    dashes = ' stroke-dasharray="2 2"' if word.slip else dashes
    middle, width = (start + end) // 2, text_width(label, LABEL_SIZE) + 4
    return (
        f'<path d="{line}" fill="none" stroke="{colour}" stroke-width="1.3"{dashes}/>'
        f'<path d="M{end} {floor}l-3.5 -7h7z" fill="{colour}"/>'
        f'<rect x="{middle - width // 2}" y="{top - 7}" width="{width}" height="14" '
        f'fill="{_SPLIT_GROUND if is_split else "#fff"}"/>{_text(middle, top + 4, label, colour)}'
    )


def _text(x: int, y: int, text: str, colour: str, size: int = LABEL_SIZE) -> str:
    sized = "" if size == LABEL_SIZE else f' font-size="{size}"'
    return f'<text x="{x}" y="{y}" fill="{colour}"{sized}>{escape(text)}</text>'
