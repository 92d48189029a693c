"""`syntautom corpus`. Each command imports what it needs when it runs: Dask alone takes half a second."""

import argparse
import sys
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path

from syntautom.base.output import open_output
from syntautom.base.tagset import CASES, PARTS_OF_SPEECH
from syntautom.cli.options import add_input_options, add_parser_options, positive, settings_of
from syntautom.errors import InputError, SyntautomError

_EXTRA = ("dask", "distributed", "duckdb", "pyarrow", "numpy", "filelock")
_LARGEST = 10**12


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(
        name: str, action: Callable[[argparse.Namespace], int | None], summary: str
    ) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(action=action)
        if action is not _parse:
            command.add_argument("folder", type=Path, metavar="DIR", help="written by `corpus parse`")
            command.add_argument("-o", "--output", metavar="FILE", required=action is _frequencies)
        return command

    command = add("parse", _parse, "parse files into a corpus folder, or resume doing so")
    command.add_argument("inputs", nargs="+", metavar="INPUT", help="a file or a folder")
    command.add_argument("-o", "--output", required=True, metavar="DIR")
    command.add_argument(
        "--jobs", type=positive, metavar="N", help="local workers (default: one for each core)"
    )
    command.add_argument("--scheduler", metavar="ADDRESS", help="use a running Dask cluster: tcp://HOST:PORT")
    command.add_argument(
        "--redo", action="store_true", help="parse again what changed input or settings affect"
    )
    add_input_options(command, with_records=True)
    add_parser_options(command)

    add("export", _export, "print a corpus as CoNLL-U")

    command = add("sketch", _sketch, "a word's collocates, by relation")
    _add_lemma(command)
    _add_answer_options(command, 10, 2, "html")

    command = add("similar", _similar, "the words that share the most contexts with a word")
    _add_lemma(command)
    _add_answer_options(command, 20, 3)

    command = add("phrases", _phrases, "frequent phrases, or those of a list that are grammatical")
    _add_answer_options(command, 100, 2)
    command.add_argument(
        "--candidates", metavar="FILE", help="one phrase a line; a tab may start other columns"
    )
    command.add_argument(
        "--rejected", action="store_true", help="print the other candidates, with the reason"
    )
    command.add_argument("--encoding", help="the candidates' encoding, where detection fails")
    add_parser_options(command)

    command = add("find", _find, "the sentences that have a link")
    command.add_argument("--head", metavar="LEMMA")
    command.add_argument("--relation", metavar="NAME", help="as in CoNLL-U, or as in the table")
    command.add_argument("--dependent", metavar="LEMMA")
    command.add_argument("--preposition", metavar="WORD", help="the dependent's")
    command.add_argument("--case", choices=CASES[1:], help="the dependent's")
    _add_answer_options(command, 50, None)

    command = add("frequencies", _frequencies, "recount the parser's frequencies, for `parse --frequencies`")
    command.add_argument("--with-shipped", action="store_true", help="add the counts to the shipped ones")


def _add_lemma(command: argparse.ArgumentParser) -> None:
    command.add_argument("lemma", metavar="LEMMA")
    command.add_argument("--pos", type=str.upper, choices=PARTS_OF_SPEECH, metavar="POS",
                         help="NOUN, VERB, ADJ… (default: the commonest)")  # fmt: skip


def _add_answer_options(
    command: argparse.ArgumentParser, limit: int, least: int | None, *formats: str
) -> None:
    def count(text: str) -> int:
        return min(positive(text), _LARGEST)

    default = "default: %(default)s"
    command.add_argument("--format", choices=("table", "csv", *formats), default="table", help=default)
    command.add_argument("--limit", type=count, default=limit, metavar="N", help=default)
    if least:
        command.add_argument("--min-frequency", type=count, default=least, metavar="N", help=default)


def run(arguments: argparse.Namespace) -> int:
    if missing := [name for name in _EXTRA if find_spec(name) is None]:
        raise SyntautomError(
            f"`corpus` needs {', '.join(missing)}; in your clone of syntautom, run: pip install '.[corpus]'"
        )
    return arguments.action(arguments) or 0


def _parse(arguments: argparse.Namespace) -> int:
    from syntautom.cli.corpus_parse import parse

    return parse(arguments)


def _target(arguments: argparse.Namespace) -> str | None:
    """The output file, which must not be one of the corpus's own."""
    if arguments.output is None:
        return None
    path = Path(arguments.output).resolve()
    if arguments.folder.resolve() in path.parents and (
        path.suffix == ".parquet" or path.name == "corpus.json"
    ):
        raise InputError("the output would damage the corpus; choose another name for it", arguments.output)
    return str(arguments.output)


def _write(arguments: argparse.Namespace, data: bytes) -> None:
    candidates = vars(arguments).get("candidates")
    with open_output(_target(arguments), [candidates] if candidates else []) as stream:
        stream.write(data)


def _answer(
    arguments: argparse.Namespace, titles: str, rows: Sequence[Sequence[str | int | float]], heading: str = ""
) -> None:
    from syntautom.corpus import reports

    if arguments.format == "csv":
        _write(arguments, reports.render_csv(titles.split(), rows))
    else:
        table = reports.render_table(titles.split(), rows, grouped=arguments.action is _sketch)
        _write(arguments, (f"{heading}\n\n" * bool(heading) + table).encode(errors="replace"))


def _export(arguments: argparse.Namespace) -> None:
    from syntautom.corpus.export import printed_parts
    from syntautom.parsing.writer import write
    from syntautom.trees.formats import load_format

    parts = printed_parts(arguments.folder)
    with open_output(_target(arguments)) as stream:
        write(parts, load_format("conllu"), stream)


def _sketch(arguments: argparse.Namespace) -> None:
    from syntautom.corpus import collocations, database, reports

    with database.open_corpus(arguments.folder) as corpus:
        word = corpus.look_up(arguments.lemma, arguments.pos)
        found = collocations.sketch(corpus, word, arguments.min_frequency, arguments.limit)
    if arguments.format == "html":
        _write(arguments, reports.render_page(word, found).encode())
    elif arguments.format == "csv":
        rows = [(*each[:5], each.example.text, each.example.source, each.example.line) for each in found]
        _answer(arguments, "relation collocate pos frequency logDice example source line", rows)
    else:
        lines = [(*each[:2], *each[3:5], reports.excerpt(each.example)) for each in found]
        _answer(arguments, "relation collocate frequency logDice example", lines, str(word))


def _similar(arguments: argparse.Namespace) -> None:
    from syntautom.corpus import collocations, database

    with database.open_corpus(arguments.folder) as corpus:
        word = corpus.look_up(arguments.lemma, arguments.pos)
        found = collocations.similar(corpus, word, arguments.min_frequency, arguments.limit)
    rows = [(each.lemma, 100 * each.score, each.shared, ", ".join(each.contexts)) for each in found]
    _answer(arguments, "lemma score shared contexts", rows, str(word))


def _phrases(arguments: argparse.Namespace) -> None:
    from syntautom.corpus import database, phrases
    from syntautom.parsing.pipeline import Pipeline
    from syntautom.reading.files import read_chunks
    from syntautom.reading.lines import lines

    if arguments.rejected and not arguments.candidates:
        raise InputError("--rejected needs --candidates")
    pipeline = Pipeline(settings_of(arguments))
    with database.open_corpus(arguments.folder) as corpus:
        if not arguments.candidates:
            found = phrases.frequent_phrases(corpus, pipeline, arguments.min_frequency, arguments.limit)
            _answer(arguments, "phrase pattern frequency", found)
            return
        given = lines(read_chunks(arguments.candidates, arguments.encoding))
        entries = [line.partition("\t") for line in given]
        entries = [entry for entry in entries if entry[0].strip()]
        sifted = phrases.sift(corpus, (entry[0] for entry in entries), pipeline)
        notes = any(entry[2] for entry in entries)
        rows = [
            (each.text, *((each.fault,) if each.fault else each[1:3]), *[note.replace("\t", " | ")] * notes)
            for each, (_, _, note) in zip(sifted, entries, strict=True)
            if bool(each.fault) == arguments.rejected
        ]
    titles = "candidate reason" if arguments.rejected else "candidate canonical frequency"
    _answer(arguments, titles + " note" * notes, rows)


def _find(arguments: argparse.Namespace) -> None:
    from syntautom.corpus import concordance, database, reports

    query = concordance.Query(*(getattr(arguments, name) for name in concordance.Query._fields))
    if not any(query):
        raise InputError("expected at least one of --head, --relation, --dependent, --preposition and --case")
    with database.open_corpus(arguments.folder) as corpus:
        hits, total = concordance.find(corpus, query, arguments.limit)
    if arguments.format == "csv":
        rows = [(*hit[:3], hit.quote.source, hit.quote.line, hit.quote.text) for hit in hits]
        _answer(arguments, "head relation dependent source line sentence", rows)
    else:
        lines = [
            (f"{hit.quote.source}:{hit.quote.line}", hit.relation, reports.excerpt(hit.quote)) for hit in hits
        ]
        _answer(arguments, "place relation sentence", lines)
    if total > len(hits):
        print(
            f"syntautom: the first {len(hits):,} of {total:,} hits; raise --limit for more", file=sys.stderr
        )


def _frequencies(arguments: argparse.Namespace) -> None:
    from syntautom.corpus import database, frequencies
    from syntautom.weights.factors import load_weights

    base = load_weights(None).frequencies if arguments.with_shipped else None
    with database.open_corpus(arguments.folder) as corpus:
        _write(arguments, frequencies.recount(corpus, base))
