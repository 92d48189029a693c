"""`syntautom eval`."""

import argparse
from collections.abc import Iterator

from syntautom.cli.options import add_parser_options, settings_of
from syntautom.errors import InputError
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import read_conllu
from syntautom.reading.files import source_name
from syntautom.treebank.evaluation import Evaluation, ceiling, evaluate
from syntautom.treebank.gold import check_annotation
from syntautom.treebank.scores import MEASURES, Tally

_BREAKDOWNS = {"relation": "relation", "pos": "part of speech", "length": "sentence length"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="GOLD.conllu")
    parser.add_argument(
        "--raw", action="store_true", help="start from running text, not the treebank's tokens"
    )
    parser.add_argument("--brief", action="store_true", help="leave out the ceiling and the breakdowns")
    parser.add_argument("--encoding", help="the input's encoding, where detection fails")
    add_parser_options(parser)


def run(arguments: argparse.Namespace) -> int:
    pipeline = Pipeline(settings_of(arguments))
    for number, file in enumerate(arguments.files):
        treebank = list(read_conllu(file, arguments.encoding))
        if not treebank:
            raise InputError("expected annotated sentences, found none", source_name(file))
        for sentence in treebank:
            check_annotation(sentence, source_name(file))
        result = evaluate(pipeline, treebank, arguments.raw)
        source = "raw text" if arguments.raw else "gold tokens"
        print("\n" * bool(number) + f"{source_name(file)}: {len(treebank):,} sentences, from {source}")
        print(*_summary(result, arguments.raw), sep="\n")
        if not arguments.brief:
            print(f"grammar's ceiling: LAS {ceiling(pipeline, treebank):.2f}")
            print(*_breakdowns(result), sep="\n")
    return 0


def _summary(result: Evaluation, raw: bool) -> Iterator[str]:
    scores = result.scores
    yield _heading("")
    yield _row("without punctuation", scores.words)
    yield _row("all tokens (udeval)", scores.all_tokens)
    if raw:
        yield f"token F1: {scores.all_tokens['Tokens']:.2f}; sentence F1: {scores.sentences:.2f}"
    yield f"features with the right value: {scores.features:.2f}%"
    yield f"complete parses: {result.complete:.2f}%"
    crossing = scores.crossing
    yield (
        f"non-projective links: {crossing.gold['LAS']} in the treebank, "
        f"{crossing.right['LAS']} of them right; {scores.crossing_found} made"
    )


def _breakdowns(result: Evaluation) -> Iterator[str]:
    for key, title in _BREAKDOWNS.items():
        yield "\n" + _heading(title)
        tallies = sorted(result.scores.by[key].items())
        if key != "length":
            tallies.sort(key=lambda item: item[1].right["LAS"] - item[1].gold["LAS"])  # most errors first
        yield from (_row(name, tally) for name, tally in tallies)


def _heading(title: str) -> str:
    return f"{title:20}{'words':>8}" + "".join(f"{measure:>8}" for measure in MEASURES)


def _row(name: str, tally: Tally) -> str:
    figures = (f"{tally[measure]:8.2f}" if tally.gold[measure] else f"{'-':>8}" for measure in MEASURES)
    return f"{name:20}{tally.gold['LAS']:8}" + "".join(figures)
