"""`syntautom parse`."""

import argparse
import gc

from syntautom.base.memory import tune_memory
from syntautom.base.output import open_output
from syntautom.cli.options import add_input_options, add_parser_options, positive, settings_of
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.writer import Renderer, render_files, write
from syntautom.reading.files import read_chunks, source_name
from syntautom.trees.formats import FORMATS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", default=["-"], metavar="FILE", help="default: standard input")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--format", choices=FORMATS, default="table", help="default: %(default)s")
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="how many cores to use")
    parser.add_argument(
        "--nbest", type=positive, default=0, metavar="N", help="print the N best trees of each"
    )
    add_input_options(parser)
    add_parser_options(parser)


def run(arguments: argparse.Namespace) -> int:
    tune_memory()
    renderer = Renderer(Pipeline(settings_of(arguments)), arguments.input, arguments.format, arguments.nbest)
    files = ((read_chunks(file, arguments.encoding), source_name(file)) for file in arguments.files)
    with open_output(arguments.output, [*arguments.files, *arguments.lexicon]) as stream:
        write(render_files(renderer, files, arguments.jobs), renderer.format, stream)
    gc.freeze()  # so that the caches are not walked once more at exit
    return 0
