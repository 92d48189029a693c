"""Splits a stream of text into lines, whatever their ends."""

import re
from collections.abc import Iterable, Iterator

from syntautom.segmenter.block import Block, pieces

LINE_END = re.compile("\r\n|[\n\r\x85\u2028\u2029]")


def lines(chunks: Iterable[str]) -> Iterator[str]:
    """Each line without its end, as soon as it is complete."""
    for block in line_blocks(chunks):
        for text, _ in split_lines(block.text):
            yield text


def split_lines(text: str) -> Iterator[tuple[str, int]]:
    """Each line without its end, and its offset."""
    start = 0
    for end in LINE_END.finditer(text):
        yield text[start : end.start()], start
        start = end.end()
    if start < len(text):
        yield text[start:], start


def count_line_ends(text: str) -> int:
    return sum(map(text.count, "\n\r\x85\u2028\u2029")) - text.count("\r\n")


def line_blocks(chunks: Iterable[str], source: str = "<text>") -> Iterator[Block]:
    """Runs of whole lines. A line that ends in CR does not wait to see whether LF follows."""
    unfinished: list[str] = []
    offset, line, after_return = 0, 1, False
    for piece in pieces(chunks):
        if after_return and piece[0] == "\n":
            piece, offset = piece[1:], offset + 1
        after_return = piece.endswith("\r")
        end = max(map(piece.rfind, "\n\r\x85\u2028\u2029")) + 1
        if end:
            text = "".join((*unfinished, piece[:end]))
            yield Block(text, offset, line, source)
            unfinished, offset, line = [], offset + len(text), line + count_line_ends(text)
        unfinished.append(piece[end:])
    if text := "".join(unfinished):
        yield Block(text, offset, line, source)
