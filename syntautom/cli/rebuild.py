"""`syntautom rebuild`."""

import argparse
import gc
from pathlib import Path

from syntautom.base.resources import LEXICON
from syntautom.cli.learning import add_threads_option
from syntautom.cli.options import report
from syntautom.training.rebuild import PRODUCTS, Rebuild, Setup
from syntautom.training.recipe import load_recipe


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("recipe", nargs="?", type=Path, default=LEXICON / "recipe.yaml", help="default: the shipped one")
    add(
        "--data",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the folder of the sources (default: this one)",
    )
    add(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="DIR",
        help="lexicon/, or a folder to be laid out like it",
    )
    add("--only", action="append", choices=PRODUCTS, help="make this and no more; may be repeated")
    add("--work", type=Path, default=Path("rebuild.work"), metavar="DIR",
        help="keeps what is done, for this run and later ones (default: %(default)s)")  # fmt: skip
    add("--start", type=Path, metavar="FILE", help="weights to take in place of the first stage")
    add("--teacher", type=Path, metavar="FILE", help="a teacher that is trained already")
    add_threads_option(parser)


def run(arguments: argparse.Namespace) -> int:
    gc.set_threshold(200_000, 20, 100)  # a corpus is many objects and no cycles
    recipe = load_recipe(arguments.recipe, arguments.data, arguments.work)
    setup = Setup(arguments.output, arguments.work, arguments.jobs, arguments.start, arguments.teacher)
    Rebuild(recipe, setup, report).run(arguments.only or list(PRODUCTS))
    return 0
