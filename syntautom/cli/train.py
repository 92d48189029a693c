"""`syntautom train`."""

import argparse
import gc
from pathlib import Path

from syntautom.cli.options import add_grammar_options, positive, report, shared_file
from syntautom.parsing.pipeline import Settings
from syntautom.training.run import NETWORKS, Plan, train


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=shared_file, metavar="FILE[@SHARE]",
        help="CoNLL-U; SHARE is how often its sentences are shown in a pass (default: 1)")  # fmt: skip
    add("-o", "--output", required=True, type=Path, metavar="FILE", help="the weight file to write")
    add("--network", choices=NETWORKS, default="keep",
        help="keep the network (default); tuning it, or a new one, needs PyTorch")  # fmt: skip
    add("--passes", type=positive, default=6, metavar="N", help="of the network (default: %(default)s)")
    add("--epochs", type=positive, default=4, metavar="N", help="of the automaton (default: %(default)s)")
    add("--seed", type=int, default=1, help="default: %(default)s")
    add("--valences", type=Path, metavar="DIR", help="first draw valence lists from the files into DIR")
    add_grammar_options(parser)


def run(arguments: argparse.Namespace) -> int:
    gc.set_threshold(200_000, 20, 100)  # a corpus is many objects and no cycles
    if arguments.valences:
        from syntautom.training.valences.learning import build

        report(f"valences: drawing lists into {arguments.valences}")
        build([path for path, _ in arguments.files], arguments.valences)
    settings = Settings(tuple(arguments.lexicon), tuple(arguments.rules), arguments.weights)
    options = (arguments.network, arguments.passes, arguments.epochs, arguments.seed)
    train(Plan(arguments.files, arguments.output, *options, settings), report)
    return 0
