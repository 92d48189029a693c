"""Counts all the trees of a recipe: once whole, and once without those that the scales are fitted on."""

from collections.abc import Iterable
from pathlib import Path

from syntautom.training.work import Report
from syntautom.treebank.counting import Tally
from syntautom.treebank.gold import read_trees
from syntautom.weights.store import LIKENESS, Sections

FOR_FITTING = "frequencies.fitting"


def count_sources(paths: Iterable[Path], vectors: Path | None, seed: int, report: Report) -> Sections:
    """A sentence that several sources have is counted in the first of them."""
    tally, held_out, seen, parts = Tally(), [], set(), {}
    for path in paths:
        report(f"frequencies: counting {path}")
        for tree in read_trees(path):
            if (text := "".join(tree.forms)) not in seen:
                seen.add(text)
                if tree.held_out:
                    held_out.append(tree)
                else:
                    tally.add([tree])
    if vectors:
        from syntautom.training.likeness import learn_likeness
        from syntautom.training.vectors import WordVectors

        report("frequencies: learning which words are alike")
        parts[LIKENESS] = learn_likeness(tally, WordVectors(vectors), seed)
    parts[FOR_FITTING] = tally.table()
    return Sections(parts | {"frequencies": tally.add(held_out).table()})
