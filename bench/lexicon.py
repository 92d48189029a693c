"""What 50,000 random lines about the words of a text add to start-up, and to parsing that text.

python bench/lexicon.py TEXT [--lexicon NEW.yaml]
"""

import argparse
import gc
import random
import statistics
import tempfile
import time
from pathlib import Path

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading import sources
from syntautom.reading.files import read_chunks
from syntautom.trees.formats.table import render
from syntautom.valence.prepositions import inventory

LINES = {"prepositions": 10_000, "links": 25_000, "readings": 5_000, "terms": 8_000, "examples": 2_000}
ROUNDS = 3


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


def timed(path, blocks):
    """The two parsers take turns on each block, so that a change in the machine's load falls on both."""
    gc.collect()
    pipelines, loading, parsing = [], [], [0, 0]
    for settings in (Settings(), Settings((path,))):
        start = time.process_time()
        pipelines.append(Pipeline(settings))
        loading.append(time.process_time() - start)
    gc.disable()  # a collection would fall on one of them by chance
    for number, block in enumerate(blocks):
        for side in (0, 1) if number % 2 else (1, 0):
            start = time.process_time()
            for parsed in pipelines[side].parse_block(block, "text"):
                render(parsed)
            parsing[side] += time.process_time() - start
    gc.enable()
    return loading[1] - loading[0], parsing[1] / parsing[0] - 1


def main(text, path):
    plain = Pipeline()
    blocks = list(sources.blocks(read_chunks(text), "text", plain.segmenter))
    path.write_text(
        lexicon(parsed for block in blocks for parsed in plain.parse_block(block, "text")), "utf-8"
    )
    loading, parsing = zip(*(timed(path, blocks) for _ in range(ROUNDS)), strict=True)
    print(f"start-up: {statistics.median(loading):+.2f} s; parsing: {statistics.median(parsing):+.1%}")


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("text", type=Path)
    options.add_argument("--lexicon", type=Path, help="a new file in which to keep the lines")
    with tempfile.TemporaryDirectory() as folder:
        given = options.parse_args()
        main(given.text, given.lexicon or Path(folder) / "lines.yaml")
