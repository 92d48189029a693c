"""Accuracy beside Natasha's, and what each source of knowledge adds.

python bench/accuracy.py TREEBANKS/dev-*.conllu
"""

import subprocess
import sys
from pathlib import Path

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading import conllu
from syntautom.treebank.evaluation import ceiling, evaluate
from syntautom.treebank.scores import MEASURES, Scores, tokens
from syntautom.valence.lists import Entry, Valences
from syntautom.weights.factors import LINK_FACTORS, READING_FACTORS, SHIPPED, load_weights


class AnySlot:
    lines, own_lemmas, obligatory = [], (), Valences().obligatory

    def lookup(self, *_):
        return Entry((0xFF,), "same", "", "", 0)


def without(word, factors):
    weights = load_weights(SHIPPED)  # a copy of its own
    weights.scales.update({name: 0 for name in factors if word in name})
    return Pipeline(Settings(), weights)


def without_valences(pipeline):
    return pipeline.with_valences(AnySlot())


def natasha(path, treebank):
    command = [sys.executable, Path(__file__).with_name("peer_natasha.py"), "conllu", path]
    printed = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    found = tokens(sentence.rows for sentence in conllu.sentences([printed]))
    return Scores(list(tokens(sentence.rows for sentence in treebank)), list(found)).words


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def heading(title, paths):
    print()
    row(title, *(f"`{Path(path).stem}`" for path in paths))
    row(*["---"] * (len(paths) + 1))


def main(paths):
    treebanks, pipeline = [list(conllu.read_conllu(path)) for path in paths], Pipeline()
    ours, theirs = [evaluate(pipeline, each) for each in treebanks], list(map(natasha, paths, treebanks))
    heading("ours (Natasha's)", paths)
    for name in MEASURES:
        row(
            name,
            *(f"**{a.scores.words[name]:.1f}** ({b[name]:.1f})" for a, b in zip(ours, theirs, strict=True)),
        )
    row(
        "LAS from raw text",
        *(f"{evaluate(pipeline, each, raw=True).scores.words['LAS']:.1f}" for each in treebanks),
    )
    row("the grammar's ceiling", *(f"{ceiling(pipeline, each):.1f}" for each in treebanks))
    row(
        "the same without slips",
        *(f"{ceiling(Pipeline(Settings(strict=True)), each):.1f}" for each in treebanks),
    )
    row("complete parses, %", *(f"{each.complete:.1f}" for each in ours))
    heading("LAS / case / lemma added by", paths)
    for name, other in {
        "valence lists": without_valences(Pipeline()),
        "lexical frequencies": without("frequency", LINK_FACTORS),
        "morphological frequencies": without("frequency", READING_FACTORS),
        "those three together": without_valences(without("frequency", LINK_FACTORS | READING_FACTORS)),
        "the network's scores for readings": without("context", READING_FACTORS),
    }.items():
        pairs = [
            (own.scores.words, evaluate(other, each).scores.words)
            for own, each in zip(ours, treebanks, strict=True)
        ]
        row(name, *(" / ".join(f"{a[m] - b[m]:+.2f}" for m in ("LAS", "Case", "Lemma")) for a, b in pairs))


if __name__ == "__main__":
    main(sys.argv[1:])
