"""Compares the shipped prepositions with a list of verbs and the groups that they govern.

python bench/government.py SETS/government.tsv [TREEBANKS/dev-*.conllu]

With treebanks, it also counts the links that the list mends and breaks as a user's lines.
"""

import csv
import sys
import tempfile
from pathlib import Path

from syntautom.cli import main as command
from syntautom.valence.dictionary import filed_under
from syntautom.valence.listfile import fold
from syntautom.valence.lists import Valences


def as_lines(rows, treebanks, mark):
    groups = {}
    for row in rows:
        groups.setdefault(fold(row["verb"]), set()).update(f"{mark} {each}" for each in row["slots"].split())
    lines = (f"  {verb} verb: [{', '.join(sorted(own))}]\n" for verb, own in groups.items())
    with tempfile.TemporaryDirectory() as folder:
        lexicon, changes = Path(folder, "lines.yaml"), Path(folder, "changes")
        lexicon.write_text("version: 1\nprepositions:\n" + "".join(lines), "utf-8")
        command(["diff", *treebanks, "--lexicon", str(lexicon), "-o", str(changes)])
        print(f"{mark}:", changes.read_text("utf-8").splitlines()[-1])


def main(path, *treebanks):
    valences, shared, ours, theirs = Valences(), 0, 0, 0
    with open(path, encoding="utf-8", newline="") as file:
        for row in (rows := list(csv.DictReader(file, delimiter="\t"))):
            listed = set(map(str, valences.lookup(filed_under(fold(row["verb"])), "verb").prepositions))
            wanted = set(row["slots"].split())
            shared, ours, theirs = shared + len(listed & wanted), ours + len(listed), theirs + len(wanted)
    print(f"recall {shared / theirs:.3f}, precision {shared / ours:.3f}")
    for mark in ("usually", "always") if treebanks else ():
        as_lines(rows, treebanks, mark)


if __name__ == "__main__":
    main(*sys.argv[1:])
