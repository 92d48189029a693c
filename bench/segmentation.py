"""Token and sentence F1 against razdel, on treebanks joined into running text.

`syntautom` is the whole pipeline; `segmenter` is its first stage alone, which splits at no doubtful place.

python bench/segmentation.py TREEBANK.conllu... [--speed TEXT] [--errors]
"""

import argparse
import time
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

import razdel

from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import FORM, read_conllu
from syntautom.reading.files import read_chunks
from syntautom.segmenter.segmenter import Segmenter

Span = tuple[int, int]
Sentences = list[list[Span]]


def running_text(path: Path) -> tuple[str, Sentences]:
    """The sentences joined by single spaces, with the spans of their tokens."""
    pieces, gold, offset = [], [], 0
    for sentence in read_conllu(path):
        spans = []
        for row, space in zip(sentence.rows, [*sentence.spaces()[:-1], True], strict=True):
            spans.append((offset, offset + len(row[FORM])))
            pieces.append(row[FORM] + " " * space)
            offset += len(pieces[-1])
        gold.append(spans)
    return "".join(pieces), gold


@cache
def with_syntautom(text: str) -> Sentences:
    pipeline = Pipeline()
    segments = (parsed.segment for parsed in pipeline.parse_stream(pipeline.segmenter.text([text])))
    return [list(zip(found.starts, found.ends, strict=True)) for found in segments]


def with_segmenter(text: str) -> Sentences:
    return [list(zip(found.starts, found.ends, strict=True)) for found in Segmenter().text([text])]


def with_razdel(text: str) -> Sentences:
    return [
        [(found.start + token.start, found.start + token.stop) for token in razdel.tokenize(found.text)]
        for found in razdel.sentenize(text)
    ]


SYSTEMS: dict[str, Callable[[str], Sentences]] = {
    "syntautom": with_syntautom,
    "segmenter": with_segmenter,
    "razdel": with_razdel,
}


def token_spans(sentences: Sentences) -> set[Span]:
    return {span for sentence in sentences for span in sentence}


def sentence_spans(sentences: Sentences) -> set[Span]:
    return {(sentence[0][0], sentence[-1][1]) for sentence in sentences if sentence}


def f1(gold: set[Span], found: set[Span]) -> float:
    return 200 * len(gold & found) / (len(gold) + len(found))


def doubts(text: str, gold: Sentences) -> str:
    places = {found.starts[index] for found in Segmenter().text([text]) for index in found.doubtful}
    ends, chosen = (
        places & {start for start, _ in sentence_spans(each)} for each in (gold, with_syntautom(text))
    )
    return f"doubtful places: {len(places)}, sentence ends: {len(ends)}, chosen wrongly: {len(ends ^ chosen)}"


def print_errors(text: str, gold: Sentences, found: Sentences) -> None:
    for name, spans in (("token", token_spans), ("sentence", sentence_spans)):
        expected, actual = ({end for _, end in spans(sentences)} for sentences in (gold, found))
        for end in sorted(expected ^ actual):
            kind = "missed" if end in expected else "extra"
            print(f"{kind} {name} end: {text[max(end - 25, 0) : end]}¦{text[end : end + 20]}")


def print_speed(text: str) -> None:
    segmenter = Segmenter()
    counts: dict[str, Callable[[], Iterable[int]]] = {
        "syntautom": lambda: (len(found.forms) for found in segmenter.text([text])),
        "razdel": lambda: (len(tokens) for line in text.splitlines() for tokens in with_razdel(line)),
    }
    for name, count in counts.items():
        start = time.process_time()
        tokens = sum(count())
        print(f"{name}: {tokens:,} tokens in {time.process_time() - start:.2f} s of CPU")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="*", type=Path)
    parser.add_argument("--speed", type=Path, metavar="TEXT", help="also time both on this text")
    parser.add_argument("--errors", action="store_true", help="list syntautom's mistakes")
    arguments = parser.parse_args()
    print(f"{'treebank':16}{'system':12}{'token F1':>10}{'sentence F1':>13}")
    for path in arguments.treebanks:
        text, gold = running_text(path)
        for name, system in SYSTEMS.items():
            found = system(text)
            tokens, sentences = (f1(spans(gold), spans(found)) for spans in (token_spans, sentence_spans))
            print(f"{path.stem:16}{name:12}{tokens:10.2f}{sentences:13.2f}")
        print(f"{'':16}{doubts(text, gold)}")
        if arguments.errors:
            print_errors(text, gold, with_syntautom(text))
    if arguments.speed:
        print_speed("".join(read_chunks(arguments.speed)))


if __name__ == "__main__":
    main()
