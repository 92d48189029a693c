"""Takes the dative or genitive slot from frequent verbs, and counts how many `valence suggest` brings back.

python bench/suggest.py TEXT... [--verbs 50] [--top 100]
"""

import argparse
import csv
import tempfile
import time
from pathlib import Path

from syntautom.cli import main as syntautom
from syntautom.linguist.valences.editor import edit
from syntautom.valence.lists import Valences, corpus_counts
from syntautom.valence.slots import BITS

SLOTS = ("dat", "gen")


def choices(count: int) -> dict[str, list[tuple[str, str]]]:
    """Two readings of "frequent", both by the shipped corpus counts and not by the text under test."""
    valences, verbs = Valences(), []
    for (lemma, word_class), written in corpus_counts().items():
        counts = {name: int(number) for name, number in map(str.split, written.split(","))}
        listed = [slot for slot in SLOTS if valences.lookup(lemma, word_class).frame.slots & BITS[slot]]
        if word_class == "verb" and listed:
            slot = max(listed, key=lambda slot: counts.get(slot, 0))
            verbs.append((lemma, slot, counts.get(slot, 0), counts["uses"]))
    return {
        name: [verb[:2] for verb in sorted(verbs, key=lambda verb: -verb[column])[:count]]
        for name, column in (("verbs that fill the slot most often", 2), ("commonest verbs with the slot", 3))
    }


def suggested(removed: list[tuple[str, str]], files: list[str], top: int) -> set[tuple[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        lexicon, sheet = Path(folder, "removed.yaml"), Path(folder, "suggested.csv")
        with edit(lexicon) as editor:
            for lemma, slot in removed:
                editor.remove((lemma, "verb"), [slot])
        options = ["--lexicon", str(lexicon), "--top", str(top), "-o", str(sheet)]
        if status := syntautom(["valence", "suggest", *files, *options]):
            raise SystemExit(status)
        with sheet.open(encoding="utf-8-sig", newline="") as stream:
            rows = csv.DictReader(stream, delimiter=";")
            return {(row["lemma"], row["slot"]) for row in rows if row["class"] == "verb"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", metavar="TEXT")
    parser.add_argument("--verbs", type=int, default=50)
    parser.add_argument("--top", type=int, default=100)
    arguments = parser.parse_args()
    for name, removed in choices(arguments.verbs).items():
        start = time.process_time()
        found = suggested(removed, arguments.files, arguments.top)
        missed = [" ".join(verb) for verb in removed if verb not in found]
        print(
            f"{name}: {len(removed) - len(missed)} of {len(removed)} in the first {arguments.top} rows "
            f"({time.process_time() - start:.0f} s of CPU)"
        )
        print("  missed:", ", ".join(missed) or "none")


if __name__ == "__main__":
    main()
