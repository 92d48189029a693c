"""Turns text into segments: sentences of tokens, with the options that the parser chooses among."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain
from pathlib import Path

from syntautom.errors import InputError, SyntautomWarning
from syntautom.lexicons import Overlay
from syntautom.segmenter.automaton import Automaton
from syntautom.segmenter.block import BLOCK_SIZE, Block, pieces
from syntautom.segmenter.phrases import load_phrases
from syntautom.segmenter.rules import Rules
from syntautom.segmenter.scanner import LONGEST_SENTENCE, Scanner
from syntautom.segmenter.segment import DOCUMENT, Segment

_ALWAYS_RESCANNED = 4_000


class Segmenter:
    """Keeps nothing between calls, so threads may share one."""

    def __init__(self, rule_dirs: Sequence[Path] = (), overlays: Sequence[Overlay] = ()) -> None:
        self._automaton = Automaton(Rules(rule_dirs, overlays), load_phrases(overlays))

    def text(self, chunks: Iterable[str], source: str = "<text>") -> Iterator[Segment]:
        """The sentences of running text, each as soon as it is certain, however the text is cut up."""
        for scanner, rest in self._scans(chunks, source):
            while scanner.advance():
                yield _segment(scanner, rest)

    def arrivals(self, chunks: Iterable[str], source: str = "<text>") -> Iterator[list[Segment]]:
        """The same sentences, in a list for each chunk. Longer lists are parsed faster."""
        for scanner, rest in self._scans(chunks, source, 2 * BLOCK_SIZE):
            yield [_segment(scanner, rest) for _ in iter(scanner.advance, False)]

    def blocks(self, chunks: Iterable[str], source: str = "<text>") -> Iterator[Block]:
        """Cuts running text between sentences. What is complete is handed over after every chunk."""
        for scanner, rest in self._scans(chunks, source):
            end = horizon = 0
            while scanner.advance():
                end, horizon = scanner.lexer.position, scanner.lexer.horizon
            if end:
                yield rest._replace(text=rest.text[:end], following=rest.text[end:horizon])

    def block(self, block: Block) -> Iterator[Segment]:
        """The sentences that `text` gives for this part of the text."""
        if block.parts:
            yield from chain.from_iterable(map(self.block, block.parts))
            return
        scanner = self._scanner(block._replace(text=block.text + block.following), True)
        while scanner.lexer.position < len(block.text) and scanner.advance():
            yield _segment(scanner, block)

    def line(self, text: str, offset: int = 0, line: int = 1) -> Segment:
        """One sentence, tokenized and never split."""
        scanner = Scanner(self._automaton, text, True, line)
        scanner.take_all()
        segment = scanner.segment(offset)
        if not segment.size:
            segment.line = line
        return segment

    def tokens(
        self,
        forms: Sequence[str],
        spaces: Sequence[bool] | None = None,
        offset: int = 0,
        line: int = 1,
        comments: Sequence[str] = (),
    ) -> Segment:
        """Given tokens, kept as they are. Offsets point into the text that they spell, from `offset`."""
        kept = [" ".join(form.split()) for form in forms]  # plain strings, even from a subclass
        gaps = [True] * len(kept) if spaces is None else [bool(space) for space in spaces]
        if len(gaps) != len(kept):
            raise InputError(f"expected one space flag for each of {len(kept)} tokens, found {len(gaps)}")
        if not all(kept):
            raise InputError(f"token {kept.index('') + 1} is empty or only white space")
        steps = (len(form) + gap for form, gap in zip(forms, gaps, strict=True))
        starts = list(accumulate(steps, initial=offset))[:-1]
        ends = [start + len(form) for start, form in zip(starts, forms, strict=True)]
        scanner = Scanner(self._automaton, " ".join(kept))
        scanner.take_tokens(end - 1 for end in accumulate(len(form) + 1 for form in kept))
        return Segment(kept, starts, ends, gaps, scanner.units(), (), comments, line)

    def _scans(
        self, chunks: Iterable[str], source: str, most: int = BLOCK_SIZE
    ) -> Iterator[tuple[Scanner, Block]]:
        """A scanner over the text not yet consumed, each time there is more. The caller exhausts it."""
        if isinstance(chunks, str) and len(chunks) < BLOCK_SIZE:  # all is here, so nothing is scanned twice
            whole = Block(chunks, source=source)
            yield self._scanner(whole, True), whole
            return
        rest = Block("", source=source)
        arrived: list[str] = []
        size = 0
        for piece in pieces(chunks, most):
            arrived.append(piece)
            size += len(piece)
            # An unfinished sentence is scanned again from its start, so a huge one waits to grow first.
            if len(rest.text) > _ALWAYS_RESCANNED and size < len(rest.text) // 8:
                continue
            rest = rest._replace(text=rest.text + "".join(arrived))
            arrived, size = [], 0
            scanner = self._scanner(rest, False)
            yield scanner, rest
            stop = scanner.lexer
            text, offset = rest.text[stop.position :], rest.offset + stop.position
            rest = Block(text, offset, stop.line, source, stop.column, gap=(stop.breaks, stop.width_above))
        rest = rest._replace(text=rest.text + "".join(arrived))
        yield self._scanner(rest, True), rest

    def _scanner(self, block: Block, is_final: bool) -> Scanner:
        return Scanner(self._automaton, block.text, is_final, block.line, block.column, block.gap)


def _segment(scanner: Scanner, block: Block) -> Segment:
    segment = scanner.segment(block.offset)
    if block.is_record:
        segment.line = block.line
        segment.comments = [f"# newdoc id = {block.line}"] if segment.opens == DOCUMENT else ()
    if scanner.was_cut:
        cause = f"no sentence end in {LONGEST_SENTENCE} tokens; the text is cut into shorter sentences"
        warnings.warn(f"{block.source}:{segment.line}: {cause}", SyntautomWarning, stacklevel=3)
    return segment
