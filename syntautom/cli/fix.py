"""`syntautom fix`."""

import argparse
from pathlib import Path

from syntautom.cli.options import (
    add_input_options,
    add_parser_options,
    add_scheme_option,
    kind_of,
    settings_of,
)
from syntautom.errors import InputError
from syntautom.linguist.explain.report import opened, sentences_of
from syntautom.linguist.fix.effects import CheckFile
from syntautom.linguist.fix.report import fix
from syntautom.linguist.valences.editor import edit
from syntautom.linguist.wishes import Wish, read_link, read_reading
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.files import read_chunks, source_name


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "The last --lexicon is the one that is edited. Words are numbered as in the table."
    parser.add_argument("text", nargs="*", metavar="TEXT", help="one sentence; default: standard input")
    wish = parser.add_mutually_exclusive_group(required=True)
    wish.add_argument(
        "--link", metavar="WORD:HEAD[:RELATION]", help="the link that it should have, such as 5:3"
    )
    wish.add_argument("--reading", metavar="WORD:LEMMA[:POS][:FEATURE=VALUE]", help="or the reading")
    add = parser.add_argument
    add(
        "--check",
        action="extend",
        nargs="+",
        default=[],
        metavar="FILE",
        help="texts or treebanks to try lines on",
    )
    add("--yes", action="store_true", help="write the line, and save the sentence as an example")
    add_scheme_option(parser)
    add_input_options(parser)
    add_parser_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if not arguments.lexicon:
        raise InputError("expected --lexicon FILE, the lexicon that is to get the line")
    *beneath, path = map(Path, arguments.lexicon)
    chunks = (
        list(read_chunks("-", arguments.encoding))
        if arguments.text in ([], ["-"])
        else [" ".join(arguments.text)]
    )
    files = [
        CheckFile(read_chunks(file, arguments.encoding), kind_of(file), source_name(file))
        for file in arguments.check
    ]
    with edit(path, beneath) as editor:
        pipeline = Pipeline(settings_of(arguments), overlays=editor.overlays)
        segments = sentences_of(pipeline, chunks, arguments.input)
        if len(segments) > 1:
            raise InputError(
                f"expected one sentence, found {len(segments)}; --input lines keeps a line whole"
            )
        before = opened(pipeline, segments[0])
        wish: Wish
        if arguments.link is not None:
            wish = read_link(arguments.link, len(before.chosen), pipeline.grammar, arguments.scheme)
        else:
            wish = read_reading(arguments.reading, len(before.chosen))
        line = fix(pipeline, editor, before, wish, files, print)
        if not arguments.yes:
            editor.discard()
    written = f"{line} and the example" if line else "the example"
    print(f"\nWrote {written} to {path}." if arguments.yes else f"\nWith --yes, {path} gets {written}.")
    return 0
