"""Turns the counts of certain and doubtful uses into each lemma's evidence, by expectation-maximization."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import permutations
from math import exp, log

from syntautom.training.homonyms.uses import Cell, Doubt, Kind, Tally, Uses, has_optional_letter
from syntautom.weights.homonyms import NEARBY, UNSEEN, Evidence

Amend = Callable[[str, Evidence], Evidence]
Tallies = Mapping[str, Mapping[Cell, float]]

_ROUNDS = 100
_UNSEEN_COUNT = 0.3  # what every lemma has, in each number
_SMOOTHING = 0.5
# The cues of one sentence say much the same, so none counts in full.
_TRUST = {NEARBY: 0.3, "[": 0.7, "+": 0.7}
_TRUST_IN_A_LINK = 0.9
_SURE = 0.9  # a doubtful use that is this likely teaches too
_LEAST_DOUBTS, _WIDEST_GAP, _LEAST_DIFFERENCE, _LEAST_USES = 3, 6.0, 0.4, 2.5


def estimate(uses: Uses, amend: Amend) -> dict[str, Evidence]:
    """`amend` adds the model-labelled cues, which show the way where a lemma has no form of its own."""
    priors = {lemma: _prior(cells) for lemma, cells in _shared_out(uses).items()}
    rivals = _close_rivals(uses.doubts, {lemma: amend(lemma, prior) for lemma, prior in priors.items()})
    usual = _UsualCues(uses)
    first = usual.evidence(priors, rivals, uses.cells, uses.cues)
    amended = {lemma: amend(lemma, own) for lemma, own in first.items()}
    cells = defaultdict(Tally[Cell], {lemma: Tally(own) for lemma, own in uses.cells.items()})
    cues = defaultdict(Tally[str], {lemma: Tally(own) for lemma, own in uses.cues.items()})
    for doubt in uses.doubts:
        weights = [amended[lemma].weigh("pl" in doubt.cell, doubt.cues) for lemma, _ in doubt.lemmas]
        if 1 / sum(exp(weight - max(weights)) for weight in weights) >= _SURE:
            lemma = doubt.lemmas[weights.index(max(weights))][0]
            cells[lemma][doubt.cell] += doubt.times
            cues[lemma].add(doubt.cues, doubt.times)
    return usual.evidence(priors, rivals, cells, cues)


def _shared_out(uses: Uses) -> Tallies:
    """How often each lemma stands in each cell, if lexemes of a kind use their cells alike."""
    typed = uses.optional_letters
    untyped = (typed[False] + 1) / (typed.total() + 2)

    def chance(lemma: str, kind: Kind, cell: Cell) -> float:
        usual = uses.usual_cells[cell[0], kind]
        return (usual[cell] + 1) / (usual.total() + 20) * (untyped if has_optional_letter(lemma) else 1)

    alike: Tally[tuple[tuple[tuple[str, Kind], ...], Cell]] = Tally()
    for doubt in uses.doubts:
        alike[doubt.lemmas, doubt.cell] += doubt.times
    groups = [
        (cell, times, [(lemma, chance(lemma, kind, cell)) for lemma, kind in lemmas])
        for (lemmas, cell), times in alike.items()
    ]
    lemmas = sorted({lemma for doubt in uses.doubts for lemma, _ in doubt.lemmas})
    certain = {lemma: sum(uses.cells[lemma].values()) + _UNSEEN_COUNT for lemma in lemmas}
    totals = certain
    for _ in range(_ROUNDS):
        shares = []
        for cell, times, chances in groups:
            whole = sum(totals[lemma] * own for lemma, own in chances)
            shares += [(lemma, cell, times * totals[lemma] * own / whole) for lemma, own in chances]
        totals = dict(certain)
        for lemma, _, share in shares:
            totals[lemma] += share
    found: dict[str, dict[Cell, float]] = {lemma: dict(uses.cells[lemma]) for lemma in lemmas}
    for lemma, cell, share in shares:
        found[lemma][cell] = found[lemma].get(cell, 0) + share
    return found


def _prior(cells: Mapping[Cell, float]) -> Evidence:
    plural = sum(times for cell, times in cells.items() if "pl" in cell)
    return Evidence(log(sum(cells.values()) - plural + _UNSEEN_COUNT), log(plural + _UNSEEN_COUNT), {})


def _close_rivals(doubts: Sequence[Doubt], priors: Mapping[str, Evidence]) -> dict[str, set[str]]:
    """Those that meet often enough, and of which neither is so rare that no cue could save it."""
    meetings: Counter[tuple[str, str]] = Counter()
    for (lemmas, is_plural), times in Counter((each.lemmas, "pl" in each.cell) for each in doubts).items():
        for (one, _), (other, _) in permutations(lemmas, 2):
            gap = priors[one].weigh(is_plural, ()) - priors[other].weigh(is_plural, ())
            meetings[one, other] += times * (abs(gap) <= _WIDEST_GAP)
    found = defaultdict(set)
    for (one, other), times in meetings.items():
        if times >= _LEAST_DOUBTS:
            found[one].add(other)
    return found


class _UsualCues:
    """How often any word has each cue: for a place, in its cell; for a lemma, in its part of speech."""

    def __init__(self, uses: Uses) -> None:
        self._by_cell = uses.usual_cues
        self._sizes: Counter[Cell] = sum(uses.usual_cells.values(), Counter())
        self._by_pos: dict[str, Counter[str]] = defaultdict(Counter)
        self._pos_sizes: Counter[str] = Counter()
        for cell, cues in uses.usual_cues.items():
            self._by_pos[cell[0]].update(cues)
            self._pos_sizes[cell[0]] += self._sizes[cell]

    def evidence(
        self,
        priors: Mapping[str, Evidence],
        rivals: Mapping[str, set[str]],
        cells: Tallies,
        cues: Mapping[str, Tally[str]],
    ) -> dict[str, Evidence]:
        found = dict(priors)
        for lemma, others in rivals.items():
            telling = {
                cue for each in (lemma, *others) for cue, times in cues[each].items() if times >= _LEAST_USES
            }
            own, *theirs = (self._weights(telling, cells[each], cues[each]) for each in (lemma, *others))
            kept = {
                cue: weight
                for cue, weight in own.items()
                if round(weight, 1) and any(abs(weight - each[cue]) >= _LEAST_DIFFERENCE for each in theirs)
            }
            found[lemma] = priors.get(lemma, UNSEEN)._replace(cues=kept)
        return found

    def _weights(
        self, wanted: Iterable[str], cells: Mapping[Cell, float], seen: Tally[str]
    ) -> dict[str, float]:
        parts: Counter[str] = Counter()
        for cell, times in cells.items():
            parts[cell[0]] += round(times)
        found = {}
        for cue in wanted:
            if cue[0] in "[+":
                expected = sum(
                    n * self._by_cell[cell][cue] / (self._sizes[cell] + 1) for cell, n in cells.items()
                )
            else:
                expected = sum(
                    n * (self._by_pos[pos][cue] + 0.5) / (self._pos_sizes[pos] + 1)
                    for pos, n in parts.items()
                )
            found[cue] = _TRUST.get(cue[0], _TRUST_IN_A_LINK) * log(
                (seen[cue] + _SMOOTHING) / (expected + _SMOOTHING)
            )
        return found
