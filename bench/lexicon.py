"""What a lexicon of 50,000 random lines, about the words of a text, adds to start-up and to parsing that text.

python bench/lexicon.py TEXT [--lexicon NEW.yaml]
"""

import argparse
import random
import statistics
import tempfile
import time
from pathlib import Path

from syntautom.parsing.pipeline import Pipeline, Settings
from syntautom.reading.files import read_chunks
from syntautom.valence.prepositions import inventory

LINES = {"prepositions": 10_000, "links": 25_000, "readings": 5_000, "terms": 8_000, "examples": 2_000}
ROUNDS = 5


def lexicon(parses):
    chance, groups = random.Random(1), inventory().groups
    words = {
        (form.lower(), chosen.sense.key, chosen.reading.pos)
        for parsed in parses
        for form, chosen in zip(parsed.segment.forms, parsed.chosen, strict=True)
        if form.isalpha() and chosen.reading.pos in ("NOUN", "VERB", "ADJ")
    }
    words, lemmas = sorted(words), sorted({lemma for _, lemma, _ in words})

    def lemma():
        return chance.choice(lemmas)

    heads = chance.sample(lemmas, min(LINES["prepositions"], len(lemmas)))
    makers = {
        "links": lambda: f"{lemma()} takes {chance.choice(groups)} {lemma()} as obl",
        "readings": lambda: "{} is {} {} beside {}".format(*chance.choice(words), lemma()),
        "terms": lambda: f"{lemma()}/0 {lemma()}/1/nmod",
        "examples": lambda: f"2:1 | {' '.join(lemma() for _ in range(12))}",
    }
    lines = ["prepositions:", *(f"  {head}: [{chance.choice(groups)}]" for head in heads)]
    for section, make in makers.items():
        lines += [f"{section}:", *(f"  - {make()}" for _ in range(LINES[section]))]
    return "\n".join(lines) + "\n"


def timed(settings, segments):
    start = time.process_time()
    pipeline = Pipeline(settings)
    loaded = time.process_time()
    for _ in pipeline.parse_stream(segments):
        pass
    return loaded - start, time.process_time() - loaded


def main(text, path):
    plain = Pipeline()
    segments = list(plain.segmenter.text(read_chunks(text)))
    path.write_text(lexicon(plain.parse_stream(segments)), "utf-8")
    del plain
    rounds = [(timed(Settings(), segments), timed(Settings((path,)), segments)) for _ in range(ROUNDS)]
    print(f"start-up: {statistics.median(own[0] - bare[0] for bare, own in rounds):+.2f} s")
    print(f"parsing: {statistics.median(own[1] / bare[1] for bare, own in rounds) - 1:+.1%}")


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("text", type=Path)
    options.add_argument("--lexicon", type=Path, help="a new file in which to keep the lines")
    with tempfile.TemporaryDirectory() as folder:
        given = options.parse_args()
        main(given.text, given.lexicon or Path(folder) / "lines.yaml")
