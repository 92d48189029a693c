"""The settings of one run of training, for the context network and for the teacher."""

from pathlib import Path
from typing import NamedTuple

from syntautom.weights.layout import Shape

TUNING_PACE = 0.15  # low enough for a small treebank not to wipe out what was learned


class Course(NamedTuple):
    passes: int
    seed: int = 1
    shape: Shape = Shape()  # of a new network, or of a smaller one
    pace: float = 1  # the share of the full learning rate
    fading: bool = True  # whether the vectors of words shrink; it would erase those that the sources lack
    threads: int = 1
    shrinks: bool = (
        False  # it is cut out of the network that it starts from, and learns that one's scores too
    )
    vectors: Path | None = None  # of words, learned elsewhere


class EncoderChoice(NamedTuple):
    name: str = "FacebookAI/xlm-roberta-large"  # a model on Hugging Face, or a folder
    revision: str = "main"
    tuned: int = 0  # how many of its upper layers learn


class TeacherCourse(NamedTuple):
    encoder: EncoderChoice = EncoderChoice()
    passes: int = 20
    seed: int = 1
