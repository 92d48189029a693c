"""Turns blocks of input into printed output, on one core or several."""

import re
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from syntautom.analysis.parsed import Parsed
from syntautom.formats import Format, load_format
from syntautom.pipeline import Pipeline, Settings
from syntautom.reading import sources
from syntautom.segmenter.block import Block

Printed = list[tuple[bool, bytes]]  # each sentence, and whether the writer is to number it


class Renderer:
    def __init__(self, pipeline: Pipeline, kind: str, format_name: str, nbest: int = 0) -> None:
        self.pipeline, self.kind, self.format_name, self.nbest = pipeline, kind, format_name, nbest
        self.format = load_format(format_name)

    def __reduce__(self) -> tuple[object, ...]:
        return _restore, (self.pipeline.settings, self.kind, self.format_name, self.nbest)

    def __call__(self, block: Block) -> Printed:
        return self.print(self.pipeline.parse_block(block, self.kind))

    def print(self, analyses: Iterable[Parsed]) -> Printed:
        render, numbered, needs_number = self.format.render, self.format.numbered, self.format.needs_number
        if self.nbest:
            from syntautom.alternatives import nbest

            analyses = (each for best in analyses for each in nbest(self.pipeline, best.segment, self.nbest))
        return [
            (bool(numbered) and needs_number(parsed), _encode(text))
            for parsed in analyses
            if (text := render(parsed))
        ]


def _restore(settings: Settings, kind: str, format_name: str, nbest: int) -> Renderer:
    return Renderer(Pipeline(settings), kind, format_name, nbest)


def _encode(text: str) -> bytes:
    try:
        return text.encode()
    except UnicodeEncodeError:
        return re.sub("[\ud800-\udfff]", "\ufffd", text).encode()


def render_files(
    renderer: Renderer, files: Iterable[tuple[Iterable[str], str]], jobs: int
) -> Iterator[Printed]:
    """Each file is its chunks and its name."""
    pipeline, kind = renderer.pipeline, renderer.kind
    if jobs == 1 and kind == "text":  # cutting it into blocks first would scan it twice
        return (
            renderer.print(pipeline.parse_stream(segments, source=name))
            for chunks, name in files
            for segments in pipeline.segmenter.arrivals(chunks, name)
        )
    blocks = (
        block for chunks, name in files for block in sources.blocks(chunks, kind, pipeline.segmenter, name)
    )
    if jobs == 1:
        return map(renderer, blocks)
    from syntautom.workers import ordered_map

    return ordered_map(renderer, blocks, jobs)


def write(blocks: Iterable[Printed], form: Format, stream: BinaryIO) -> None:
    """Each block is flushed, so that a program at the other end of a pipe gets its answer at once."""
    if form.combine:
        stream.write(form.combine([text.decode() for block in blocks for _, text in block]).encode())
        return
    number = form.numbering()
    parts = [form.header.encode()]
    for block in blocks:
        parts += [number(numbered, text) for numbered, text in block]
        stream.write(b"".join(parts))
        stream.flush()
        parts = []
    stream.write(b"".join([*parts, form.footer.encode()]))
