"""One training run: the network, the frequencies, and the scales that join them."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from syntautom.base.output import open_output
from syntautom.errors import InputError, SyntautomError
from syntautom.parsing.pipeline import Settings
from syntautom.training.fitting import fit_scales
from syntautom.treebank.counting import count_frequencies
from syntautom.treebank.gold import TrainingSet, read_trees
from syntautom.weights import store
from syntautom.weights.factors import LINK_FACTORS, READING_FACTORS, Weights, load_weights

NETWORKS = ("keep", "tune", "new")


class Plan(NamedTuple):
    files: Sequence[tuple[Path, float]]  # each with its share
    output: Path
    network: str
    passes: int
    epochs: int
    seed: int
    settings: Settings  # the rules and lexicons to train under, and the weights to start from


def train(plan: Plan, report: Callable[[str], None]) -> None:
    inputs = [path for path, _ in plan.files]
    checkpoint = plan.output.with_name(plan.output.name + ".checkpoint")
    with open_output(plan.output, inputs) as stream:  # opened first, so that a bad path fails at once
        start = None if plan.network == "new" else load_weights(plan.settings.weights)
        sources = [_read(path, share, report) for path, share in plan.files]
        parts = (
            dict(start.sections.parts)
            if start
            else {"scales": store.from_numbers(READING_FACTORS | LINK_FACTORS)}
        )
        base = start.frequencies if start else None
        unseen = sources
        if plan.network != "keep":
            parts |= _network(plan, sources, start, checkpoint, report)
            unseen = [each._replace(trees=[tree for tree in each.trees if tree.held_out]) for each in sources]
            seen = (tree for source in sources for tree in source.trees if not tree.held_out)
            parts["frequencies"] = count_frequencies(seen, base)
        weights = Weights(store.Sections(parts))
        for scales in fit_scales(unseen, plan.settings, weights, plan.epochs, plan.seed, report):
            parts["scales"] = store.from_numbers(scales)
            with open_output(plan.output.with_name(plan.output.name + ".latest"), inputs) as latest:
                latest.write(store.Sections(parts).to_bytes())
        report("frequencies: counting")
        parts["frequencies"] = count_frequencies((tree for source in sources for tree in source.trees), base)
        stream.write(store.Sections(parts).to_bytes())
    for leftover in (checkpoint, plan.output.with_name(plan.output.name + ".latest")):
        leftover.unlink(missing_ok=True)
    report(f"wrote {plan.output}")


def _read(path: Path, share: float, report: Callable[[str], None]) -> TrainingSet:
    trees = list(read_trees(path))
    if not trees:
        raise InputError("expected annotated sentences, found none", str(path))
    report(f"{path}: {len(trees):,} sentences")
    return TrainingSet(trees, share)


def _network(
    plan: Plan,
    sources: list[TrainingSet],
    start: Weights | None,
    checkpoint: Path,
    report: Callable[[str], None],
) -> dict[str, bytes]:
    try:
        from syntautom.training.context import train_network
    except ImportError as error:
        cause = (
            f"--network {plan.network} needs {error.name}: install the extra `train`, or use --network keep"
        )
        raise SyntautomError(cause) from None
    return train_network(
        sources, start.sections if start else None, plan.passes, plan.seed, checkpoint, report
    )
