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
from syntautom.linguist.fix.harms import keys_in
from syntautom.linguist.fix.proofs import Proof
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading import conllu, sources
from syntautom.segmenter.segment import Segment
from syntautom.trees.drawing.words import printable, text_of
from syntautom.trees.parsed import Parsed

_MOST_KEPT = 12
_LONGEST_SHOWN = 100


class CheckFile(NamedTuple):
    chunks: Iterable[str]
    kind: str
    source: str


class Checked(NamedTuple):
    """A sentence to try lines on."""

    source: str
    segment: Segment
    tree: conllu.ConlluSentence | None


class Change(NamedTuple):
    what: str  # breaks, changes or mends
    source: str
    line: int
    before: Parsed
    after: Parsed

    def __str__(self) -> str:
        text = printable(text_of(self.before.segment))
        text = text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
        return f"{self.what} {self.source}:{self.line}: {text}"


@dataclass
class Effects:
    tried: int = 0  # the other sentences that have the line's words
    mended: int = 0
    broken: int = 0
    changed: int = 0  # the sentences that change, where nothing says which tree is right
    changes: list[Change] = field(default_factory=list)  # the first few; what breaks comes first

    def note(self, change: Change) -> None:
        self.changes = sorted([*self.changes, change], key=lambda each: each.what)[:_MOST_KEPT]


def measure(
    pipeline: Pipeline, own: Segment, proofs: Sequence[Proof], sentences: Iterable[Checked]
) -> list[Effects]:
    """One for each proof. Only the sentences that have a line's words are parsed."""
    effects = [Effects() for _ in proofs]

    def trials(segment: Segment) -> Iterator[tuple[Parsed, Parsed, Effects]]:
        keys, before = keys_in(pipeline, segment), None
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
                        effect.note(
                            Change("mends" if new else "breaks", value.file, value.line, before, after)
                        )
    for source, segment, tree in sentences:
        for before, after, effect in trials(segment):
            if judged := tree and score(tree, before, after, source):
                effect.mended += len(judged.mended)
                effect.broken += len(judged.broken)
                if judged.mended or judged.broken:
                    what = "breaks" if judged.broken else "mends"
                    effect.note(Change(what, source, segment.line, before, after))
            elif segment.forms != own.forms and Passage(source, [before], [after]).changed:
                effect.changed += 1
                effect.note(Change("changes", source, segment.line, before, after))
    return effects


def sentences_in(pipeline: Pipeline, files: Iterable[CheckFile]) -> Iterator[Checked]:
    for chunks, kind, source in files:
        for block in sources.blocks(chunks, kind, pipeline.segmenter, source):
            trees = conllu.block_sentences(block) if kind == "conllu" else repeat(None)
            yield from map(Checked, repeat(source), sources.segments(block, kind, pipeline.segmenter), trees)
