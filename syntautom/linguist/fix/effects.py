"""What else a line changes: in the saved examples, and in the texts and treebanks that a user names."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import repeat
from typing import NamedTuple

from syntautom.errors import DataError
from syntautom.lexicons import items_of
from syntautom.linguist import examples
from syntautom.linguist.diff.changes import Passage, score
from syntautom.linguist.fix.proofs import Proof
from syntautom.parsing.lines.syntax import TOP
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading import conllu, sources
from syntautom.segmenter.segment import Segment
from syntautom.trees.drawing.words import printable, text_of
from syntautom.trees.parsed import Parsed

_MOST_SHOWN = 3
_LONGEST_SHOWN = 100


class CheckFile(NamedTuple):
    chunks: Iterable[str]
    kind: str
    source: str


@dataclass
class Effects:
    tried: int = 0  # the other sentences that have the line's words
    mended: int = 0
    broken: int = 0
    changed: int = 0  # the sentences that change, where nothing says which tree is right
    shown: list[str] = field(default_factory=list)

    def note(self, what: str, source: str, line: int, segment: Segment) -> None:
        text = printable(text_of(segment))
        text = text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
        # What breaks comes first.
        self.shown = sorted([*self.shown, f"{what} {source}:{line}: {text}"], key=lambda each: each[0])[
            :_MOST_SHOWN
        ]


def measure(
    pipeline: Pipeline, own: Segment, proofs: Sequence[Proof], files: Iterable[CheckFile]
) -> list[Effects]:
    """One for each proof. Only the sentences that have a line's words are parsed."""
    effects = [Effects() for _ in proofs]

    def trials(segment: Segment) -> Iterator[tuple[Parsed, Parsed, Effects]]:
        profiles = pipeline.lines.profiler.all(pipeline.vocabulary.surfaces(segment.forms))
        keys, before = {TOP}.union(*(profile.keys for profile in profiles)), None
        for proof, effect in zip(proofs, effects, strict=True):
            if proof.proposal.needs <= keys:
                before = before or pipeline.parse(segment)
                effect.tried += segment.forms != own.forms
                yield before, proof.pipeline.parse(segment), effect

    for value in items_of(pipeline.overlays, examples.SECTION):
        with suppress(DataError):  # `valence check` reports an example that is miswritten
            example = examples.read(value, pipeline)
            for before, after, effect in trials(example.segment):
                for old, new in ((wish.holds(before), wish.holds(after)) for wish in example.wishes):
                    if old != new:
                        effect.mended, effect.broken = effect.mended + new, effect.broken + old
                        effect.note("mends" if new else "breaks", value.file, value.line, example.segment)
    for file in files:
        for segment, tree in _sentences(pipeline, file):
            for before, after, effect in trials(segment):
                if judged := tree and score(tree, before, after, file.source):
                    effect.mended += len(judged.mended)
                    effect.broken += len(judged.broken)
                    if judged.mended or judged.broken:
                        effect.note(
                            "breaks" if judged.broken else "mends", file.source, segment.line, segment
                        )
                elif segment.forms != own.forms and Passage(file.source, [before], [after]).changed:
                    effect.changed += 1
                    effect.note("changes", file.source, segment.line, segment)
    return effects


def _sentences(pipeline: Pipeline, file: CheckFile) -> Iterator[tuple[Segment, conllu.ConlluSentence | None]]:
    for block in sources.blocks(file.chunks, file.kind, pipeline.segmenter, file.source):
        trees = conllu.block_sentences(block) if file.kind == "conllu" else repeat(None)
        yield from zip(sources.segments(block, file.kind, pipeline.segmenter), trees, strict=False)
