"""What --typos gains on text with injected typos, and what it costs on clean text. Tokens are gold.

python bench/typos.py TREEBANK.conllu... [--rate 0.1]
"""

import argparse
import random
import time
from collections import Counter
from pathlib import Path

from syntautom.base import datafile, spelling
from syntautom.base.resources import LEXICON
from syntautom.base.tagset import RELATIONS
from syntautom.morphology.typos import neighbouring_keys
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading.conllu import DEPREL, FORM, HEAD, LEMMA, UPOS, read_conllu

Rows = list[list[str]]

_KEYBOARD = datafile.load(LEXICON / "spelling.yaml")["typos"].require("keyboard")
_NEAR = neighbouring_keys([row.text() for row in _KEYBOARD.items()])
_VOWELS = {"о": "а", "а": "о", "е": "и", "и": "е", "я": "е"}


def misspell(form: str, chance: random.Random) -> str:
    """One slip of six equally likely kinds, anywhere in the word. It may happen to spell another word."""
    while True:
        place = chance.randrange(len(form))
        before, own, after = form[:place].lower(), form[place].lower(), form[place + 1 :].lower()
        typed = chance.choice(
            [
                before + after,
                before + own + own + after,
                before + after[:1] + own + after[1:],
                before + chance.choice(sorted(_NEAR.get(own, own))) + after,
                before + chance.choice(spelling.ALPHABET) + after,
                before + _VOWELS.get(own, own) + after,
            ]
        )
        if typed != form.lower():
            return typed.capitalize() if form[0].isupper() else typed


def typed_forms(sentences: list[Rows], rate: float) -> list[list[str]]:
    chance = random.Random(0)

    def typed(form: str) -> str:
        fits = len(form) > 3 and spelling.is_native(form) and form[1:].islower()
        return misspell(form, chance) if fits and chance.random() < rate else form

    return [[typed(row[FORM]) for row in rows] for rows in sentences]


def score(pipeline: Pipeline, sentences: list[Rows], forms: list[list[str]]) -> dict[str, float]:
    """Percentages without punctuation, over all words and over the misspelt ones; relations lose subtypes."""
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    analyses = pipeline.parse_stream(map(pipeline.segmenter.tokens, forms), may_cut=False)
    for rows, parsed in zip(sentences, analyses, strict=True):
        found = zip(
            parsed.segment.forms, parsed.chosen, parsed.path.heads, parsed.path.relations, strict=True
        )
        for row, (form, own, head, relation) in zip(rows, found, strict=True):
            if row[UPOS] == "PUNCT":
                continue
            link = (str(head), RELATIONS[relation].split(":")[0]) == (row[HEAD], row[DEPREL].split(":")[0])
            lemma = spelling.fold(own.lemma.lower()) == spelling.fold(row[LEMMA].lower())
            for scope in ("", "typo ")[: 1 + (form != row[FORM])]:
                right.update({f"{scope}LAS": link, f"{scope}lemma": lemma})
                total.update([f"{scope}LAS", f"{scope}lemma"])
    return {name: 100 * right[name] / count for name, count in total.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="+", type=Path)
    parser.add_argument(
        "--rate", type=float, default=0.1, help="the share of words of 4+ letters to misspell"
    )
    arguments = parser.parse_args()
    for path in arguments.treebanks:
        sentences = [sentence.rows for sentence in read_conllu(path)]
        for text, rate in (("clean", 0), ("typos", arguments.rate)):
            forms = typed_forms(sentences, rate)
            for typos in (False, True):
                pipeline = Pipeline(Settings(typos=typos))
                start = time.process_time()
                scores = score(pipeline, sentences, forms)
                figures = "".join(f"  {name} {value:.2f}" for name, value in scores.items())
                option = "--typos" if typos else ""
                print(f"{path.stem:12}{text:7}{option:8}{time.process_time() - start:5.2f} s{figures}")


if __name__ == "__main__":
    main()
