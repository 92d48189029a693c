"""How often a slip or a split marks a faulty sentence, and how often a correct one.

python bench/slips.py SETS/minimal-pairs.tsv

The file is tab-separated, with the columns `kind`, `right` and `wrong`.
"""

import csv
import sys
from collections import defaultdict

import syntautom


def row(name, marks):
    shares = (f"{100 * sum(column) / len(marks):.1f}" for column in zip(*marks, strict=True))
    print("|", " | ".join((name, f"{len(marks):,}", *shares)), "|")


def main(path):
    parser, by_kind = syntautom.Parser(), defaultdict(list)
    with open(path, encoding="utf-8", newline="") as file:
        for pair in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            marks = [not parser.parse_sentence(pair[side]).grammatical for side in ("wrong", "right")]
            by_kind[pair["kind"]].append(marks)
    print("| kind | pairs | wrong sentences marked, % | right sentences marked, % |")
    print("| --- | --- | --- | --- |")
    for kind, marks in sorted(by_kind.items()):
        row(kind, marks)
    row("all", [each for marks in by_kind.values() for each in marks])


if __name__ == "__main__":
    main(sys.argv[1])
