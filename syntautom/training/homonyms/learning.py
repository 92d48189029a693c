"""One run: reads the texts and the treebanks, and writes the evidence."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path

from syntautom.base.output import open_output
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading.conllu import FORM, LEMMA, read_conllu
from syntautom.reading.files import read_chunks
from syntautom.reading.lines import lines
from syntautom.training.homonyms.estimation import estimate
from syntautom.training.homonyms.uses import Uses, contested_lemmas
from syntautom.weights.homonyms import DIRECTORY, LABELLED, Homonyms, learned_text

Sources = Sequence[tuple[Path, float]]  # each with its share

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")


def learn(
    texts: Sources, treebanks: Sources, output: Path, settings: Settings, report: Callable[[str], None]
) -> None:
    """Only a treebank's lemmas are believed. A text may be in CoNLL-U too, which then gives its tokens."""
    paths = [path for path, _ in (*texts, *treebanks)]
    with open_output(output, paths) as stream:
        forms = Counter(
            word for path in paths for line in lines(read_chunks(path)) for word in _WORD.findall(line)
        )
        labelled = Homonyms(None, DIRECTORY / LABELLED, contested_lemmas(Pipeline(settings), forms))
        uses = gather(Pipeline(settings, homonyms=labelled), texts, treebanks, report)
        evidence = estimate(uses, labelled.amended)
        stream.write(learned_text(evidence).encode())
    report(f"wrote {len(evidence):,} lemmas to {output}")


def gather(pipeline: Pipeline, texts: Sources, treebanks: Sources, report: Callable[[str], None]) -> Uses:
    uses, segmenter = Uses(), pipeline.segmenter
    for path, share in texts:
        is_cut = ".conllu" in path.suffixes
        tokens = (segmenter.tokens([row[FORM] for row in each.rows]) for each in read_conllu(path))
        segments = tokens if is_cut else segmenter.text(read_chunks(path), str(path))
        for parsed in pipeline.parse_stream(segments, not is_cut, str(path)):
            uses.add(pipeline, parsed, share)
        report(f"{path}: {len(uses.doubts):,} doubtful words so far")
    for path, share in treebanks:
        for sentence in read_conllu(path):
            parsed = pipeline.parse(segmenter.tokens([row[FORM] for row in sentence.rows]))
            uses.add(pipeline, parsed, share, [row[LEMMA] for row in sentence.rows])
    return uses
