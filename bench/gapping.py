"""How well an `orphan` link tells that a clause is gapped, on the last third of AGRR-2019's table.

python bench/gapping.py gapping.tsv [WEIGHTS]
"""

import sys
from pathlib import Path

from syntautom.base.tagset import RELATIONS
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.training.cases.marked_gaps import read_marked

ORPHAN = RELATIONS.index("orphan")


def main(table, weights=None):
    rows, pipeline = list(read_marked(Path(table))), Pipeline(Settings(weights=weights))
    rows = rows[len(rows) * 2 // 3 :]
    # Only the table's gapped sentences have a final stop, so the figures are also taken without that clue.
    for name, stop in (("as given", ""), ("with final stops", ".")):
        segments = [pipeline.segmenter.line(row.text + stop * row.text[-1:].isalnum()) for row in rows]
        found = [ORPHAN in parsed.path.relations for parsed in pipeline.parse_all(segments)]
        right = sum(row.is_gapped and has_orphan for row, has_orphan in zip(rows, found, strict=True))
        gapped = sum(row.is_gapped for row in rows)
        print(f"{name}: precision {right / max(sum(found), 1):.3f}, recall {right / gapped:.3f}, "
              f"F1 {2 * right / (sum(found) + gapped):.3f}")  # fmt: skip


if __name__ == "__main__":
    main(*sys.argv[1:])
