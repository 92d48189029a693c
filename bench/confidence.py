"""Precision against coverage of the links' confidence.

    python bench/confidence.py TREEBANK.conllu... [--plot docs/confidence.svg]

Gold tokens are given. A link is right if its UD head and its relation, without a subtype, are.
"""

import argparse
import time
from itertools import accumulate
from pathlib import Path

import syntautom
from syntautom.reading.conllu import DEPREL, FORM, HEAD, UPOS, read_conllu

COVERAGES = (50, 70, 90, 100)
THRESHOLDS = (0.9, 0.99)
Links = list[tuple[float, bool]]  # each link's confidence and whether it is right, the most confident first


def measure(parser: syntautom.Parser, path: Path, punctuation: bool) -> tuple[Links, float]:
    """The links, and how many times as long a parse takes with its confidences."""
    links: Links = []
    parsing = asking = 0.0
    for gold in read_conllu(path):
        forms = [row[FORM] for row in gold.rows]
        parser.parse_sentence(forms)  # so that looking words up does not flatter the ratio
        start = time.process_time()
        words = parser.parse_sentence(forms).words
        parsed = time.process_time()
        confidences = [(word.ud_confidence, word.confidence)[0] for word in words]
        parsing, asking = parsing + parsed - start, asking + time.process_time() - parsed
        for word, confidence, row in zip(words, confidences, gold.rows, strict=True):
            if punctuation or row[UPOS] != "PUNCT":
                same = word.ud_relation.partition(":")[0] == row[DEPREL].partition(":")[0]
                links.append((confidence, same and word.ud_head == int(row[HEAD])))
    return sorted(links, key=lambda link: -link[0]), 1 + asking / parsing


def precisions(links: Links) -> list[float]:
    return [100 * right / count for count, right in enumerate(accumulate(ok for _, ok in links), 1)]


def row(name: str, links: Links, slowdown: float) -> str:
    curve = precisions(links)
    cells = [f"{curve[max(len(curve) * share // 100, 1) - 1]:.1f}" for share in COVERAGES]
    for threshold in THRESHOLDS:
        count = sum(confidence >= threshold for confidence, _ in links)
        stated = 100 * sum(confidence for confidence, _ in links[:count]) / max(count, 1)
        cells.append(
            f"{curve[count - 1]:.1f} ({stated:.1f}) on {count / len(links):.0%}" if count else "none"
        )
    return f"| {' | '.join((f'`{name}`', *cells, f'{slowdown:.2f}×'))} |"


def plot(curves: dict[str, Links], file: Path) -> None:
    from matplotlib import rcParams
    from matplotlib.figure import Figure

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "confidence"})
    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    for name, links in curves.items():
        curve, shares = precisions(links), range(5, 101)
        axes.plot(shares, [curve[max(len(curve) * share // 100, 1) - 1] for share in shares], label=name)
    axes.set(xlabel="coverage: the most confident links, %", ylabel="precision, %", xlim=(0, 100))
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(file, metadata={"Date": None, "Creator": None})


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("treebanks", nargs="+", type=Path)
    options.add_argument("--plot", type=Path, metavar="FILE", help="needs matplotlib")
    options.add_argument("--punctuation", action="store_true", help="count the links of punctuation too")
    arguments = options.parse_args()
    parser, curves = syntautom.Parser(), {}
    titles = [*(f"top {share}%" for share in COVERAGES), *(f"≥ {each}" for each in THRESHOLDS), "time"]
    print(f"| | {' | '.join(titles)} |\n|{' --- |' * (len(titles) + 1)}")
    for path in arguments.treebanks:
        curves[path.stem], slowdown = measure(parser, path, arguments.punctuation)
        print(row(path.stem, curves[path.stem], slowdown), flush=True)
    if arguments.plot:
        plot(curves, arguments.plot)


if __name__ == "__main__":
    main()
