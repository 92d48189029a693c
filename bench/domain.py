"""What `corpus frequencies --with-shipped` adds on a domain that the parser's counts lack.

python bench/domain.py DOMAIN.conllu.xz WEIGHTS

Make WEIGHTS with `frequencies: 0` on that source's line of the recipe. The parser's own trees of most of the
domain are counted, and the rest is scored against its labels.
"""

import sys
from pathlib import Path

from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import read_conllu
from syntautom.training.cases.nodes import parsed_tree
from syntautom.treebank.counting import count_frequencies
from syntautom.treebank.evaluation import evaluate
from syntautom.treebank.gold import tree_of
from syntautom.weights.factors import Weights, load_weights
from syntautom.weights.store import Sections


def main(domain, weights):
    sentences, before = list(read_conllu(Path(domain))), Pipeline(weights=load_weights(weights))
    trees = [tree_of(sentence.rows) for sentence in sentences]
    parts = {"held out from the network": [], "seen by the network": []}
    counted = []
    for number, (sentence, tree) in enumerate(zip(sentences, trees, strict=True)):
        if tree.held_out or number % 8 == 0:
            parts["held out from the network" if tree.held_out else "seen by the network"].append(sentence)
        else:
            counted.append(parsed_tree(before.parse(before.segmenter.tokens(tree.forms))))
    table = Sections({"frequencies": count_frequencies(counted, before.weights.frequencies)})
    after = Pipeline(weights=Weights(before.weights.sections, table))
    print(f"counted {sum(len(tree.forms) for tree in counted):,} tokens")
    for name, own in parts.items():
        scores = (f"{evaluate(each, own).scores.words['LAS']:.2f}" for each in (before, after))
        print(f"{name}, {sum(len(each.rows) for each in own):,} tokens: LAS", " to ".join(scores))


if __name__ == "__main__":
    main(*sys.argv[1:])
