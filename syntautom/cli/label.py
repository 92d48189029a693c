"""`syntautom label`."""

import argparse
from pathlib import Path

from syntautom.base.extras import require
from syntautom.cli.learning import add_threads_option
from syntautom.cli.options import add_grammar_options, add_input_options, positive, report
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.training.work import work_beside


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="TEXT", help="it may be compressed")
    add("--teacher", required=True, type=Path, metavar="MODEL", help="written by `syntautom teacher`")
    add(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="FILE",
        help="CoNLL-U; may end in .xz, .bz2 or .gz",
    )
    add("--words", type=positive, metavar="N", help="label only the hardest sentences, up to N tokens in all")
    add_input_options(parser)
    add_grammar_options(parser)
    add_threads_option(parser)


def run(arguments: argparse.Namespace) -> int:
    require("teacher", "labelling")
    from syntautom.training.teacher.labelling import Texts, label

    pipeline = Pipeline(Settings(tuple(arguments.lexicon), tuple(arguments.rules), arguments.weights))
    texts = Texts(arguments.files, arguments.input, arguments.encoding, arguments.words)
    with work_beside(arguments.output) as work:
        label(texts, arguments.teacher, pipeline, arguments.output, work, arguments.jobs, report)
    return 0
