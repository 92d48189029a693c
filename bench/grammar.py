"""How much the grammar refuses: nonsense, faulty sentences, correct ones, and words whose slot was removed.

python bench/grammar.py --pairs minimal-pairs.tsv --acceptability acceptability.tsv --treebanks dev-*.conllu

A sentence is marked if it has a slip or a split. The random words come from the first treebank.
"""

import argparse
import csv
import random
import tempfile
from collections import defaultdict
from pathlib import Path

import yaml

import syntautom
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading import conllu
from syntautom.valence.slots import BITS, Frame

STRINGS, WORDS, REMOVALS = 2000, 6, 200


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def percent(marks):
    marks = list(marks)
    return f"{100 * sum(marks) / len(marks):.1f}"


def is_marked(parser, sentence):
    return not parser.parse_sentence(sentence).grammatical


def records(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def pairs(parser, path):
    by_kind = defaultdict(list)
    for pair in records(path):
        by_kind[pair["kind"]].append([is_marked(parser, pair[side]) for side in ("wrong", "right")])
    by_kind = dict(sorted(by_kind.items())) | {"all": [each for marks in by_kind.values() for each in marks]}
    row("kind", "pairs", "wrong sentences marked, %", "right sentences marked, %")
    row(*["---"] * 4)
    for kind, marks in by_kind.items():
        row(kind, f"{len(marks):,}", *map(percent, zip(*marks, strict=True)))
    print()


def nonsense(sentences):
    words, chance = (
        [form.lower() for forms in sentences for form in forms if form.isalpha()],
        random.Random(0),
    )
    return [" ".join(chance.choices(words, k=WORDS)).capitalize() + "." for _ in range(STRINGS)]


def removals(parser, sentences):
    """For verbs whose slot is filled in a grammatical sentence: is it marked once the slot is removed?"""
    pipeline, trials = Pipeline(), {}
    for forms in sentences:
        parsed = pipeline.parse(pipeline.segmenter.tokens(forms))
        for head, rule in zip(parsed.path.heads, parsed.path.rules, strict=True):
            slot, sense = pipeline.grammar.links[rule].slot, parsed.chosen[head - 1].sense
            if slot and sense.headword[1] == "verb" and not is_marked(parser, forms):
                trials.setdefault((sense.key, slot), (forms, parsed.describer.valence(sense).frame))
    chosen = random.Random(0).sample(sorted(trials), min(REMOVALS, len(trials)))
    with tempfile.TemporaryDirectory() as folder:
        lexicon = Path(folder, "less.yaml")
        for lemma, slot in chosen:
            forms, frame = trials[lemma, slot]
            less = Frame(tuple(bits & ~BITS[slot] for bits in frame.combinations), frame.control)
            lexicon.write_text(yaml.safe_dump({"valences": {f"{lemma} verb": less.written()}}), "utf-8")
            yield lemma, slot, syntautom.Parser(lexicons=lexicon).parse_sentence(forms)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--pairs", help="with the columns kind, right and wrong")
    options.add_argument("--acceptability", help="with the columns acceptable and sentence")
    options.add_argument("--treebanks", nargs="*", default=[])
    arguments, parser = options.parse_args(), syntautom.Parser()
    if arguments.pairs:
        pairs(parser, arguments.pairs)
    row("figure", "%")
    row("---", "---")
    for label, name in (("0", "wrong"), ("1", "right")) if arguments.acceptability else ():
        texts = [each["sentence"] for each in records(arguments.acceptability) if each["acceptable"] == label]
        row(f"acceptability: {name} sentences marked", percent(is_marked(parser, text) for text in texts))
    treebanks = {
        Path(path).stem: [
            [cells[1] for cells in each.rows if cells[0].isdigit()] for each in conllu.read_conllu(path)
        ]
        for path in arguments.treebanks
    }
    for name, sentences in treebanks.items():
        row(f"sentences marked in `{name}`", percent(is_marked(parser, forms) for forms in sentences))
    if treebanks:
        strings = nonsense(next(iter(treebanks.values())))
        row("six random words pass", percent(not is_marked(parser, text) for text in strings))
        found = removals(parser, [forms for sentences in treebanks.values() for forms in sentences])
        row("a removed slot leaves a slip or a split", percent(not each.grammatical for *_, each in found))


if __name__ == "__main__":
    main()
