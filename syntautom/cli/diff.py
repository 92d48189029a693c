"""`syntautom diff`."""

import argparse
import sys

from syntautom.base.output import open_output
from syntautom.cli.options import add_input_options, add_parser_options, kind_of, settings_of
from syntautom.errors import InputError
from syntautom.linguist import examples
from syntautom.linguist.diff.changes import passages
from syntautom.linguist.diff.showing import as_html, as_text
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.files import read_chunks, source_name

_FORMATS = {"text": as_text, "html": as_html}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "--lexicon and --rules apply after the edit only; every other option, to both sides."
    add = parser.add_argument
    add("files", nargs="*", default=["-"], metavar="FILE", help="text or a treebank; default: standard input")
    add("-o", "--output", metavar="FILE", help="default: standard output")
    add("--format", choices=_FORMATS, default="text", help="default: %(default)s")
    add("--before-lexicon", action="append", default=[], metavar="FILE", help="a lexicon before the edit")
    add("--before-rules", action="append", default=[], metavar="PATH", help="rule files before the edit")
    add_input_options(parser)
    add_parser_options(parser)
    parser.set_defaults(input=None)


def run(arguments: argparse.Namespace) -> int:
    after = settings_of(arguments)
    before = after._replace(lexicons=tuple(arguments.before_lexicon), rules=tuple(arguments.before_rules))
    if before == after:
        raise InputError("nothing to compare; name your edit with --lexicon FILE or --rules PATH")
    new = Pipeline(after)
    old = Pipeline(before, new.weights)
    compared = (
        passage
        for file in arguments.files
        for passage in passages(
            old,
            new,
            read_chunks(file, arguments.encoding),
            arguments.input or kind_of(file),
            source_name(file),
        )
    )
    with open_output(
        arguments.output, [*arguments.files, *arguments.lexicon, *arguments.before_lexicon]
    ) as stream:
        for text in _FORMATS[arguments.format](compared):
            stream.write(text.encode())
    for problem in examples.problems(new):
        print(problem, file=sys.stdout if arguments.format == "text" and not arguments.output else sys.stderr)
    return 0
