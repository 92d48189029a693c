"""`syntautom homonyms`."""

import argparse
import gc
from pathlib import Path

from syntautom.cli.options import report, shared_file
from syntautom.parsing.settings import Settings
from syntautom.training.homonyms.learning import learn


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("texts", nargs="+", type=shared_file, metavar="TEXT[@SHARE]",
        help="text, or CoNLL-U whose lemmas are ignored; SHARE weighs it (default: 1)")  # fmt: skip
    add("--treebank", action="append", default=[], type=shared_file, metavar="FILE[@SHARE]",
        help="CoNLL-U with right lemmas")  # fmt: skip
    add("-o", "--output", required=True, type=Path, metavar="FILE", help="as lexicon/homonyms/learned.txt")


def run(arguments: argparse.Namespace) -> int:
    gc.set_threshold(200_000, 20, 100)  # a corpus is many objects and no cycles
    learn(arguments.texts, arguments.treebank, arguments.output, Settings(), report)
    return 0
