"""Speed and memory beside Natasha and spaCy, in one run on an idle machine with two cores.

python bench/speed.py DATA --plot docs/time-by-length.svg
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from filecmp import cmp
from pathlib import Path
from typing import NamedTuple

import search_costs

HERE = Path(__file__).parent
OURS = [sys.executable, "-m", "syntautom", "parse", "--format", "conllu"]
NATASHA = [sys.executable, HERE / "peer_natasha.py", "text"]
SPACY = [sys.executable, HERE / "peer_spacy.py"]


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(command, output=os.devnull, cores=frozenset({0})):
    """The wall time and peak memory of a whole process."""
    with open(output, "wb") as stream:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=stream, preexec_fn=lambda: os.sched_setaffinity(0, cores))
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return Run(time.perf_counter() - began, usage.ru_maxrss / 1024)


def middle(runs):
    return Run(*map(statistics.median, zip(*runs, strict=True)))


def median(times, *arguments):
    return middle(run(*arguments) for _ in range(times))


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def against_peers(news, model, folder):
    one, two, short = folder / "one", folder / "two", folder / "short.txt"
    short.write_text("Дед чинил лодку.\n", "utf-8")

    def pairs():
        """A shared machine's speed drifts, so the runs that are compared stand side by side."""
        return [(run([*OURS, news], one), run([*OURS, "--jobs", "2", news], two, {0, 1})) for _ in range(4)]

    before, natasha, after = pairs(), run([*NATASHA, news]), pairs()
    ours = middle(single for single, _ in before + after)
    with one.open("rb") as stream:
        tokens = sum(line[:1].isdigit() for line in stream)
    row(
        f"news, {tokens:,} tokens, one core",
        f"{ours.seconds:.1f} s, {tokens / ours.seconds:,.0f} tokens a second",
    )
    row("against Natasha", f"**{natasha.seconds / ours.seconds:.1f}×** ({natasha.seconds:.1f} s)")
    spacy = run([*SPACY, "parse", model, news])
    row("against spaCy", f"**{spacy.seconds / ours.seconds:.1f}×** ({spacy.seconds:.1f} s)")
    first, theirs = median(7, [*OURS, short]).seconds, median(5, [*NATASHA, short]).seconds
    row("one short sentence", f"{first / theirs:.2f} of Natasha's time ({first:.2f} s and {theirs:.2f} s)")
    gains = sorted(single.seconds / both.seconds for single, both in before + after)
    same = "the same bytes" if cmp(one, two, shallow=False) else "DIFFERENT OUTPUT"
    spread = f"from {gains[0]:.2f} to {gains[-1]:.2f}"
    row("`--jobs 2` on two cores", f"{statistics.median(gains):.2f}× one core ({spread}), {same}")
    row("peak memory, news", f"{ours.megabytes:.0f} MB (Natasha: {natasha.megabytes:.0f} MB)")
    return ours


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds text/ and treebank/")
    parser.add_argument("--plot", type=Path, help="where to draw time against sentence length")
    parser.add_argument("--spacy-model", type=Path, help="keep the trained spaCy model here between runs")
    arguments = parser.parse_args()
    news, classics = (arguments.data / "text" / f"{name}.txt.xz" for name in ("news", "classics"))
    treebanks = arguments.data / "treebank"
    with tempfile.TemporaryDirectory() as name:
        model = arguments.spacy_model or Path(name, "spacy")
        if not model.exists():
            run([*SPACY, "train", model, *sorted(treebanks.glob("train-*"))])
        print("| figure | measured |\n| --- | --- |")
        ours = against_peers(news, model, Path(name))
    with ProcessPoolExecutor(1) as other_core:  # nothing is timed while both cores are busy
        hardest = other_core.map(search_costs.hardest_sentences, (news, classics))
        large = run([*OURS, classics], cores={0, 1})
        losses = [search_costs.pruning_loss(path) for path in sorted(treebanks.glob("dev-*"))]
        hardest = [segment for found in hardest for segment in found]
    row("peak memory, classics", f"{large.megabytes:.0f} MB, {large.megabytes / ours.megabytes:.2f}× that")
    seconds, size = search_costs.slowest(hardest)
    row("the slowest sentence of either file", f"{1000 * seconds:.0f} ms ({size} tokens)")
    row("LAS lost to pruning", "; ".join(losses))
    for figure in search_costs.by_length(news, arguments.plot), *search_costs.stages_and_savings(news):
        row(*figure)


if __name__ == "__main__":
    main()
