"""Speed and memory beside Natasha or an earlier commit, in one run on an idle machine with two cores.

python bench/speed.py TEXTS [--earlier COMMIT] [--large FILE] [--treebanks FILE...] [--plot FILE]

TEXTS is a file of plain text, which may be compressed, or a folder of such files.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from filecmp import cmp
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
PARSE = [sys.executable, "-m", "syntautom", "parse"]
OURS = [*PARSE, "--format", "conllu"]
NATASHA = [sys.executable, HERE / "peer_natasha.py", "text"]
LIBRARY = [sys.executable, HERE / "library_user.py"]
JOIN = """import sys
from syntautom.reading.files import read_chunks
for path in sys.argv[1:]:
    sys.stdout.buffer.writelines(chunk.encode() for chunk in (*read_chunks(path), "\\n"))"""


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(command, output=os.devnull, cores=frozenset({0}), kernel="avx2", folder=None):
    """The wall time and peak memory of a whole process. A child's peak starts at ours, so we stay small."""
    with open(output, "wb") as stream:
        began, environment = time.perf_counter(), {**os.environ, "SYNTAUTOM_SIMD": kernel}
        process = subprocess.Popen(
            command,
            stdout=stream,
            cwd=folder,
            env=environment,
            preexec_fn=lambda: os.sched_setaffinity(0, cores),
        )
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return Run(time.perf_counter() - began, usage.ru_maxrss / 1024)


def middle(runs):
    return Run(*map(statistics.median, zip(*runs, strict=True)))


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def against_natasha(text, folder, rounds):
    """A shared machine's speed drifts, so each run is compared with one for CoNLL-U on either side of it."""
    one, two = folder / "one", folder / "two"
    outputs = {
        "the table": lambda: run([*PARSE, text]),
        "JSON Lines": lambda: run([*PARSE, "--format", "jsonl", text]),
        "the library, 200 lines at a time": lambda: run([*LIBRARY, text, "200"]),
        "the library, a line at a time": lambda: run([*LIBRARY, text, "1"]),
    }
    jobs = {
        "natasha": lambda: run([*NATASHA, text]),
        "best": lambda: run([*OURS, text], kernel=""),
        "two": lambda: run([*OURS, "--jobs", "2", text], two, {0, 1}),
        **outputs,
    }
    plain, runs, ratios = [run([*OURS, text], one)], defaultdict(list), defaultdict(list)
    for name, job in [*jobs.items()] * rounds:
        runs[name].append(job())
        plain.append(run([*OURS, text], one))
        ratios[name].append(2 * runs[name][-1].seconds / (plain[-2].seconds + plain[-1].seconds))
    ours, natasha = middle(plain), middle(runs["natasha"])
    ratio = {name: statistics.median(found) for name, found in ratios.items()}
    with one.open("rb") as stream:
        tokens = sum(line[:1].isdigit() for line in stream)
    row(
        f"{tokens:,} tokens to CoNLL-U, one core",
        f"{ours.seconds:.1f} s, {tokens / ours.seconds:,.0f} tokens a second",
    )
    spread = f"from {min(ratios['natasha']):.1f} to {max(ratios['natasha']):.1f}"
    row("against Natasha", f"**{ratio['natasha']:.1f}×** ({spread}; {natasha.seconds:.0f} s)")
    row("the same with this processor's best kernel", f"{ratio['natasha'] / ratio['best']:.1f}×")
    for name in outputs:
        row(name, f"{ratio[name]:.2f}× the time of CoNLL-U, {middle(runs[name]).megabytes:.0f} MB")
    same = "the same bytes" if cmp(one, two, shallow=False) else "DIFFERENT OUTPUT"
    row("`--jobs 2` on two cores", f"{1 / ratio['two']:.2f}× one core, {same}")
    row("peak memory", f"{ours.megabytes:.0f} MB (Natasha: {natasha.megabytes:.0f} MB)")


def installed(commit, folder):
    """`python -m syntautom` runs that commit when it is started in the folder that this returns."""
    source, target = folder / "source", folder / "earlier"
    subprocess.run(["git", "clone", "--quiet", "--shared", "--no-checkout", HERE.parent, source], check=True)
    subprocess.run(["git", "-C", source, "checkout", "--quiet", commit], check=True)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", target, source]
    subprocess.run(pip, check=True)
    return target


def links(path):
    """Each word's head and relation, under its sentence's text and its own id."""
    found, text = [], ""
    with path.open(encoding="utf-8") as lines:
        for line in lines:
            if line.startswith("# text = "):
                text = line
            elif line[0].isdigit():
                cells = line.split("\t")
                found.append(hash((text, cells[0], cells[6], cells[7])))
    return Counter(found)


def against_commit(commit, text, short, folder, rounds):
    """The two take turns, and each of the earlier one's runs is compared with ours on either side of it."""
    earlier, before, now = installed(commit, folder), folder / "before", folder / "now"
    ours, theirs = [run([*OURS, text], now)], []
    for _ in range(rounds):
        theirs.append(run([*OURS, text], before, folder=earlier))
        ours.append(run([*OURS, text], now))
    ratios = [2 * own.seconds / (ours[at].seconds + ours[at + 1].seconds) for at, own in enumerate(theirs)]
    spread = f"from {min(ratios):.2f} to {max(ratios):.2f}; {middle(theirs).seconds:.1f} s"
    row(f"against `{commit}`", f"**{statistics.median(ratios):.2f}×** ({spread})")
    row(
        f"peak memory against `{commit}`",
        f"{middle(ours).megabytes:.0f} MB and {middle(theirs).megabytes:.0f} MB",
    )
    starts = [run([*OURS, short]).seconds / run([*OURS, short], folder=earlier).seconds for _ in range(25)]
    row(f"one short sentence against `{commit}`", f"{statistics.median(starts):.2f} of its time")
    return before, now


def start_up(short):
    pairs = [(run([*OURS, short]), run([*NATASHA, short])) for _ in range(15)]
    ours, theirs = (middle(runs).seconds for runs in zip(*pairs, strict=True))
    row("one short sentence", f"{ours / theirs:.2f} of Natasha's time ({ours:.2f} s and {theirs:.2f} s)")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("texts", type=Path)
    parser.add_argument("--large", type=Path, help="a far longer text, on which memory should be the same")
    parser.add_argument(
        "--treebanks", nargs="+", type=Path, default=[], help="to measure the loss to pruning"
    )
    parser.add_argument("--earlier", metavar="COMMIT", help="compare with this commit, and not with Natasha")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--plot", type=Path, help="where to draw time against sentence length")
    arguments = parser.parse_args()
    files = sorted(filter(Path.is_file, [arguments.texts, *arguments.texts.rglob("*")]))
    print("| figure | measured |\n| --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        text = Path(name, "text.txt")
        run([sys.executable, "-c", JOIN, *files], text)
        short = Path(name, "short.txt")
        short.write_text("Дед чинил лодку.\n", "utf-8")
        if arguments.earlier:
            before, now = map(
                links, against_commit(arguments.earlier, text, short, Path(name), arguments.rounds)
            )
            row(f"links as in `{arguments.earlier}`", f"{(before & now).total() / before.total():.2%}")
            return
        against_natasha(text, Path(name), arguments.rounds)
        start_up(short)
        row("peak memory with `svg`", f"{run([*PARSE, '--format', 'svg', text]).megabytes:.0f} MB")
        if arguments.large:
            row(
                f"peak memory on `{arguments.large.name}`",
                f"{run([*OURS, arguments.large]).megabytes:.0f} MB",
            )
        os.environ["SYNTAUTOM_SIMD"] = "avx2"
        import search_costs

        seconds, size = search_costs.slowest(search_costs.hardest_sentences(text))
        row("the slowest sentence", f"{1000 * seconds:.0f} ms ({size} tokens)")
        if arguments.treebanks:
            row("LAS lost to pruning", "; ".join(map(search_costs.pruning_loss, arguments.treebanks)))
        for figure in search_costs.by_length(text, arguments.plot), *search_costs.stages_and_savings(text):
            row(*figure)


if __name__ == "__main__":
    main()
