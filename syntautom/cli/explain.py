"""`syntautom explain`."""

import argparse

from syntautom.cli.options import add_input_options, add_parser_options, add_scheme_option, settings_of
from syntautom.errors import InputError
from syntautom.linguist.explain.question import read_question
from syntautom.linguist.explain.report import explain, opened, sentences_of
from syntautom.linguist.explain.why_not import why_not
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.files import read_chunks
from syntautom.trees.drawing.terminal import tree_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT", help="the text itself; default: standard input")
    parser.add_argument(
        "--why-not",
        action="append",
        default=[],
        metavar="WORD:HEAD:RELATION",
        help="say what stopped a link, such as 3:2:dat; words are numbered as in the table",
    )
    add_scheme_option(parser)
    add_input_options(parser)
    add_parser_options(parser)


def run(arguments: argparse.Namespace) -> int:
    pipeline = Pipeline(settings_of(arguments))
    chunks = (
        read_chunks("-", arguments.encoding) if arguments.text in ([], ["-"]) else [" ".join(arguments.text)]
    )
    segments = sentences_of(pipeline, chunks, arguments.input)
    if not arguments.why_not:
        for number, segment in enumerate(segments):
            print("\n" * bool(number) + "\n".join(explain(pipeline, opened(pipeline, segment))))
        return 0
    if len(segments) > 1:
        raise InputError(
            f"--why-not takes one sentence, found {len(segments)}; --input lines keeps a line whole"
        )
    best = opened(pipeline, segments[0])
    questions = [read_question(written, best, arguments.scheme) for written in arguments.why_not]
    print(*tree_lines(best), sep="\n")
    for question in questions:
        print("", *why_not(pipeline, best, question), sep="\n")
    return 0
