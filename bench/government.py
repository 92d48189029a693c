"""Compares the shipped prepositions with a list of verbs and the groups that they govern.

python bench/government.py SETS/government.tsv
"""

import csv
import sys

from syntautom.valence.dictionary import filed_under
from syntautom.valence.listfile import fold
from syntautom.valence.lists import Valences


def main(path):
    valences, shared, ours, theirs = Valences(), 0, 0, 0
    with open(path, encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            listed = set(map(str, valences.lookup(filed_under(fold(row["verb"])), "verb").prepositions))
            wanted = set(row["slots"].split())
            shared, ours, theirs = shared + len(listed & wanted), ours + len(listed), theirs + len(wanted)
    print(f"recall {shared / theirs:.3f}, precision {shared / ours:.3f}")


if __name__ == "__main__":
    main(sys.argv[1])
