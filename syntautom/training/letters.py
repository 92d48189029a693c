"""Counts the pairs of letters by which single-byte encodings are told apart."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from math import log2
from pathlib import Path

from syntautom.base import datafile
from syntautom.base.output import open_output
from syntautom.reading.files import read_chunks
from syntautom.reading.lines import lines

_SECTION = "letter_pairs"
_MOST_BITS = 15


def recount_letters(texts: Iterable[Path], model: Path, output: Path) -> None:
    """Writes `model` again with new costs."""
    edge, *letters = symbols = list(datafile.load(model)[_SECTION].mapping())
    word = re.compile(f"[{re.escape(''.join(letters))}]+")
    words = Counter(
        each for path in texts for line in lines(read_chunks(path)) for each in word.findall(line.lower())
    )
    pairs: Counter[tuple[str, str]] = Counter()
    for each, count in words.items():
        for pair in pairwise(f"{edge}{each}{edge}"):
            pairs[pair] += count
    pairs[edge, edge] = words.total()  # a mark beside a space
    rows = []
    for first in symbols:
        counts = [pairs[first, second] + 1 for second in symbols]
        costs = (min(round(log2(sum(counts) / count)), _MOST_BITS) for count in counts)
        rows.append(f'  {first}: "{"".join(f"{cost:x}" for cost in costs)}"\n')
    head = datafile.read_text(model).partition(f"{_SECTION}:")[0]
    with open_output(output) as stream:
        stream.write(f"{head}{_SECTION}:\n{''.join(rows)}".encode())
