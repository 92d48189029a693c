"""The share of a CoNLL-U file's sentences that pass `udvalidate --lang ru`, and what the others break.

syntautom parse --format conllu news.txt | python bench/validity.py - --sample 2000 --examples 3
"""

import argparse
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

INCIDENT = re.compile(r"^\[Line (\d+)[^\n]*?\]: \[(L\d \w+ [^\]]+)\] (.*)", re.MULTILINE)


def validate(sentences: list[str], level: int) -> dict[str, dict[int, str]]:
    """For each class of error or warning, the sentences that have it, with the first message."""
    command = [
        sys.executable,
        "-X",
        "utf8",
        "-m",
        "udtools.cli",
        "--lang=ru",
        f"--level={level}",
        "--max-err=0",
    ]
    done = subprocess.run(command, input="".join(sentences), capture_output=True, encoding="utf-8")
    if "*** PASSED ***" not in done.stderr and "*** FAILED ***" not in done.stderr:
        sys.exit(f"udvalidate did not finish:\n{done.stderr[-2000:]}")
    owners = [number for number, sentence in enumerate(sentences) for _ in range(sentence.count("\n"))]
    found: dict[str, dict[int, str]] = defaultdict(dict)
    for line, name, message in INCIDENT.findall(done.stderr):
        found[name].setdefault(owners[min(int(line), len(owners)) - 1], message)
    if done.returncode and all("WARNING" in name for name in found):
        sys.exit(f"udvalidate failed, but named no sentence:\n{done.stderr[-2000:]}")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", help="CoNLL-U, or - for standard input")
    parser.add_argument("--sample", type=int, metavar="N", help="take N evenly spaced sentences")
    parser.add_argument("--level", type=int, default=5, choices=range(1, 6))
    parser.add_argument("--examples", type=int, default=0, metavar="N", help="show N of each error")
    arguments = parser.parse_args()
    data = sys.stdin.buffer.read() if arguments.file == "-" else Path(arguments.file).read_bytes()
    sentences = [text + "\n\n" for text in data.decode().split("\n\n") if text]
    if not sentences:
        sys.exit("there are no sentences")
    size = min(arguments.sample or len(sentences), len(sentences))
    sentences = [sentences[place * len(sentences) // size] for place in range(size)]
    found = validate(sentences, arguments.level)
    invalid = {number for name, cases in found.items() if "WARNING" not in name for number in cases}
    print(f"{1 - len(invalid) / size:.2%} valid at level {arguments.level}: {size - len(invalid)} of {size}")
    for name, cases in sorted(found.items(), key=lambda item: ("WARNING" in item[0], -len(item[1]), item[0])):
        print(f"{len(cases):6} {len(cases) / size:7.2%}  {name}")
        shortest = sorted(cases, key=lambda number: len(sentences[number]))
        for number in shortest[: arguments.examples * ("WARNING" not in name)]:
            text = re.search(r"^# text = (.*)", sentences[number], re.MULTILINE)
            print(f"{'':16}{cases[number]}\n{'':18}{text[1] if text else ''}")


if __name__ == "__main__":
    main()
