"""What the commands that train have in common."""

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

from syntautom.cli.options import positive, report
from syntautom.treebank.gold import TrainingSet, read_set


def add_threads_option(parser: argparse.ArgumentParser) -> None:
    about = "threads for the network; up to 4 help, and the result is the same (default: 1)"
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help=about)


def training_sets(files: Iterable[tuple[Path, float]]) -> Iterator[TrainingSet]:
    for path, share in files:
        source = read_set(path, share)
        report(f"{path}: {len(source.trees):,} sentences")
        yield source
