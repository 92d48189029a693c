"""Joins the stages: from a segment to its analysis."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from syntautom.automata import results, widths
from syntautom.automata.engine import Engine
from syntautom.automata.results import MOST_WORDS, Order, Request
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Surface, Vocabulary
from syntautom.automata.workload import Workload
from syntautom.base.memory import no_collection
from syntautom.base.spelling import fold
from syntautom.base.tagset import RELATIONS
from syntautom.errors import DataError, InputError, SyntautomWarning
from syntautom.grammar.loader import load_grammar
from syntautom.lexicons import Overlay, listed_terms, load_overlays
from syntautom.morphology.analyzer import Morphology
from syntautom.parsing.boundaries import Boundaries
from syntautom.parsing.expanding import Expander
from syntautom.parsing.lines import Lines
from syntautom.parsing.lines.profiles import Profile
from syntautom.parsing.stand_ins import disguised
from syntautom.reading import sources
from syntautom.segmenter.block import Block
from syntautom.segmenter.segment import Segment
from syntautom.segmenter.segmenter import Segmenter
from syntautom.trees.describer import Describer
from syntautom.trees.homonyms import choose_lemmas
from syntautom.trees.parsed import Parsed
from syntautom.valence.lists import Valences
from syntautom.weights.factors import POINT, Weights, load_weights
from syntautom.weights.homonyms import Homonyms, shipped_homonyms

File = str | PathLike[str]
MOST_SPLIT_COST = 1000
_BATCH = 512
_PARATAXIS = RELATIONS.index("parataxis")


class Settings(NamedTuple):
    """All that decides a parse. It can be pickled, and sent to a worker."""

    lexicons: tuple[File, ...] = ()
    rules: tuple[File, ...] = ()
    weights: File | None = None
    frequencies: File | None = None
    split_cost: float = widths.SPLIT_COST
    typos: bool = False
    exhaustive: bool = False
    strict: bool = False
    terms: tuple[str, ...] = ()


class Batch(NamedTuple):
    segments: list[Segment]
    source: str
    surfaces: list[list[Surface]]  # of the segments that are neither empty nor too long
    workload: Workload


class Pipeline:
    @no_collection()
    def __init__(
        self,
        settings: Settings = Settings(),  # noqa: B008
        weights: Weights | None = None,
        overlays: Sequence[Overlay] | None = None,
        homonyms: Homonyms | None = None,
    ) -> None:
        """`overlays` stand in for the files that the settings name as lexicons."""
        if not 0 <= settings.split_cost <= MOST_SPLIT_COST:
            raise InputError(f"the split cost must be from 0 to {MOST_SPLIT_COST}, not {settings.split_cost}")
        self.settings = settings
        folders = [Path(folder) for folder in settings.rules]
        if overlays is None:
            overlays = load_overlays(settings.lexicons) + listed_terms(settings.terms)
        self.overlays = overlays
        self.morphology = Morphology(folders, overlays)
        self.grammar = load_grammar(folders, self.morphology.rules.properties, self.morphology.classes.names)
        self.boundaries = Boundaries(self.morphology.rules.properties)
        self.morphology.classes.add_lemmas(self.grammar.asked | self.boundaries.asked)
        self.segmenter = Segmenter(folders, overlays)
        self.weights = weights or load_weights(settings.weights, settings.frequencies)
        self.tables = Tables(self.grammar, self.weights.scales)
        typos = None
        if settings.typos:
            from syntautom.morphology.typos import Typos  # it would slow every start

            typos = Typos(self.morphology, self.weights.context.own_numbers)
        self.vocabulary = Vocabulary(self.morphology, Valences(overlays), self.tables, self.weights, typos)
        self.expander = Expander(self.vocabulary)
        self.engine = Engine(self.tables, self.weights)
        self.homonyms = homonyms or shipped_homonyms()
        self.describer = Describer(self.vocabulary, self.grammar, self.homonyms.lemmas)
        self.lines = Lines(overlays, self.describer, self._analyse_term)
        for problem in self.lines.misspelt_classes():
            warnings.warn(str(problem), SyntautomWarning, stacklevel=2)
        attempts = widths.EXHAUSTIVE if settings.exhaustive else widths.DEFAULT
        self.request = Request(
            attempts,
            round(settings.split_cost * POINT),
            revising=widths.REVISING,
            rereading_price=widths.REREADING_PRICE,
            strict=settings.strict,
        )

    def surfaces(self, forms: list[str]) -> list[Surface]:
        return self._surfaces_of_all([forms])[0]

    def search(
        self,
        segment: Segment,
        request: Request,
        surfaces: list[Surface] | None = None,
        orders: Sequence[Order] = (),
    ) -> Parsed | None:
        """The best analysis that a request allows, for a segment of 1 to MOST_WORDS tokens."""
        surfaces = surfaces or self.surfaces(segment.forms)
        shown, orders = self._shown(segment, surfaces), [*self.lines.orders(surfaces), *orders]
        path = self.engine.parse(shown, segment.units, request, orders)
        return path and self._parsed(segment, surfaces, path)

    def parse(self, segment: Segment) -> Parsed:
        """The best analysis of a segment of any length, as one sentence."""
        return self.parse_all([segment])[0]

    def parse_all(self, segments: list[Segment]) -> list[Parsed]:
        """Each stage runs over all the segments before the next, which keeps its tables in the cache."""
        return self._analyses(self.solve(self.prepare(segments)))

    def prepare(self, segments: list[Segment], source: str = "<text>") -> Batch:
        fitting = [segment for segment in segments if 0 < len(segment.forms) <= MOST_WORDS]
        surfaces = self._surfaces_of_all([segment.forms for segment in fitting])
        shown = list(map(self._shown, fitting, surfaces)) if self.overlays else surfaces
        units, orders = [segment.units for segment in fitting], list(map(self.lines.orders, surfaces))
        workload = Workload(shown, units, self.tables, orders)
        return Batch(segments, source, surfaces, workload)

    def solve(self, batch: Batch) -> Batch:
        """The step between `prepare` and `finish`. It needs no GIL, so another thread may as well take it."""
        self.engine.solve(batch.workload, self.request)
        return batch

    def finish(self, batch: Batch, may_cut: bool) -> Iterator[Parsed]:
        wholes = self._analyses(batch)
        return chain.from_iterable(self.choose_boundaries(wholes)) if may_cut else iter(wholes)

    def sentences(self, segment: Segment) -> Iterator[Parsed]:
        """Like `parse`, but a doubtful boundary is taken where the two halves are better off apart."""
        return iter(self.choose_boundaries([self.parse(segment)])[0])

    def parse_block(self, block: Block, kind: str) -> Iterator[Parsed]:
        """Only running text is cut into sentences; the other kinds of input give their own."""
        segments = sources.segments(block, kind, self.segmenter)
        return self.parse_stream(segments, kind in sources.RUNNING_TEXT, block.source)

    def parse_stream(
        self, segments: Iterable[Segment], may_cut: bool = True, source: str = "<text>"
    ) -> Iterator[Parsed]:
        """It reads a few hundred segments ahead."""
        stream = iter(segments)
        while some := list(islice(stream, _BATCH)):
            yield from self.finish(self.solve(self.prepare(some, source)), may_cut)

    def _surfaces_of_all(self, sentences: list[list[str]]) -> list[list[Surface]]:
        sentences = [self._quieted(forms) if _is_shouted(forms) else forms for forms in sentences]
        found = map(self.expander.expand, sentences, self.vocabulary.surfaces_of_all(sentences))
        return list(map(self.lines.reread, found))

    def _analyses(self, batch: Batch) -> list[Parsed]:
        found = zip(batch.surfaces, batch.workload.paths(), strict=True)
        return [
            self._parsed(segment, *next(found))
            if 0 < len(segment.forms) <= MOST_WORDS
            else self._in_pieces(segment, batch.source)
            for segment in batch.segments
        ]

    def _analyse_term(self, forms: list[str]) -> list[tuple[Profile, str, int, str]]:
        surfaces = self.vocabulary.surfaces(forms)
        path = self.engine.parse(surfaces, (), self.request._replace(strict=False))
        parsed = self._parsed(self.segmenter.tokens(forms), surfaces, path)
        lemmas = [chosen.sense.key for chosen in parsed.chosen]
        relations = [RELATIONS[number] for number in parsed.path.relations]
        return list(zip(self.lines.profiler.all(surfaces), lemmas, parsed.path.heads, relations, strict=True))

    def _shown(self, segment: Segment, surfaces: list[Surface]) -> list[Surface]:
        return disguised(self.vocabulary, surfaces, segment.units) if self.overlays else surfaces

    def _parsed(self, segment: Segment, surfaces: list[Surface], path: results.Path | None) -> Parsed:
        if path is None:
            raise DataError("the grammar gives no tree: expected `root` and `split` links that take any word")
        parsed = Parsed(segment, self.describer.all(surfaces, path.readings), path, self.describer)
        if self.describer.with_rivals(parsed.chosen):
            choose_lemmas(parsed, surfaces, self.homonyms, partial(self._is_settled, surfaces))
        self.describer.context.apply_all(parsed.chosen, path)
        return parsed

    def _is_settled(self, surfaces: list[Surface], word: int) -> bool:
        """Whether a user's word or line has had a say in the lemma."""
        return fold(surfaces[word].cleaned.lower()) in self.morphology.words.declined or any(
            word in (order.word, order.head) for order in self.lines.orders(surfaces)
        )

    def choose_boundaries(self, wholes: list[Parsed]) -> list[list[Parsed]]:
        """The sentences in each. One boundary of each is tried at a time, so that the halves make a batch."""
        found = [[whole] for whole in wholes]
        waiting = [(parts, places) for parts in found if (places := self.boundaries.candidates(parts[0]))]
        while waiting:
            halves = [half for parts, places in waiting for half in _halves(parts[-1].segment, places.pop(0))]
            parsed = iter(self.parse_all(halves))
            for (parts, places), first, rest in zip(waiting, parsed, parsed, strict=True):
                if self.boundaries.ends_sentence(parts[-1], first, rest):
                    parts[-1:], places[:] = (first, rest), self.boundaries.candidates(rest)
            waiting = [each for each in waiting if each[1]]
        return found

    def _quieted(self, forms: list[str]) -> list[str]:
        return [self._quiet(form, place == 0) for place, form in enumerate(forms)]

    def _quiet(self, form: str, first: bool) -> str:
        """A word of a sentence in capitals, as it would most likely be typed otherwise."""
        senses = self.vocabulary.surfaces([form.lower()])[0].senses
        reading = senses[0].bundle.readings[0]
        if (
            "abbreviation" in reading.properties
            and reading.pos == "PROPN"
            or "native" not in reading.properties
        ):
            return form
        # A name that is spelled like a common word is left for the context to decide.
        common = any(sense.bundle.readings[0].pos != "PROPN" for sense in senses)
        named = not common or "unknown" in reading.properties
        return form.capitalize() if first or named else form.lower()

    def _in_pieces(self, segment: Segment, source: str) -> Parsed:
        size = len(segment.forms)
        whole = Parsed(segment, [], results.Path.empty(), self.describer)
        if size:
            message = (
                f"{source}:{segment.line}: a sentence of {size:,} tokens is split at *Top* every {MOST_WORDS}"
            )
            warnings.warn(message, SyntautomWarning, stacklevel=2)
        path, weight, root, evidence = whole.path, 0, 0, []
        for start in range(0, size, MOST_WORDS):
            piece = self.parse(cut(segment, start, start + MOST_WORDS))
            own_root = start + piece.path.heads.index(0)
            whole.chosen.extend(piece.chosen)
            evidence.append(piece.path.evidence)
            path.readings.extend(piece.path.readings)
            path.rules.extend(piece.path.rules)
            path.relations.extend(piece.path.relations)
            path.heads.extend(head + start if head else root for head in piece.path.heads)
            path.fragments.extend(
                sorted([start + word for word in piece.path.fragments] + [own_root] * bool(start))
            )
            if start:
                path.relations[own_root] = _PARATAXIS
            root, weight = (
                root or own_root + 1,
                weight + piece.path.weight - self.request.split_cost * bool(start),
            )
        return whole._replace(path=path._replace(weight=weight, evidence=b"".join(evidence)))


def _is_shouted(forms: list[str]) -> bool:
    return (
        len(forms) > 1
        and not forms[1].islower()  # as it mostly is, which saves the join
        and "".join(forms).isupper()
        and sum(len(form) > 2 and form.isalpha() for form in forms) > 1
    )


def _halves(segment: Segment, boundary: int) -> tuple[Segment, Segment]:
    return cut(segment, 0, boundary), cut(segment, boundary, len(segment.forms))


def cut(segment: Segment, start: int, end: int) -> Segment:
    return replace(
        segment,
        forms=segment.forms[start:end],
        starts=segment.starts[start:end],
        ends=segment.ends[start:end],
        spaces=segment.spaces[start:end],
        units=[
            unit._replace(first=unit.first - start, last=unit.last - start)
            for unit in segment.units
            if start <= unit.first and unit.last < end
        ],
        doubtful=[place - start for place in segment.doubtful if start < place < end],
        opens=0 if start else segment.opens,
        comments=() if start else segment.comments,
    )
