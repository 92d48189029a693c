"""Finds the rule files of each stage, in the shipped folder and in users' folders and files."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal

from syntautom.base.resources import RULES
from syntautom.errors import DataError

Stage = Literal["grammar", "segmenter", "readings", "features"]
_NAMED_STAGES: tuple[Stage, ...] = ("segmenter", "readings", "features")


def rule_files(sources: Sequence[Path], stage: Stage) -> Iterator[Path]:
    """The shipped files, then those of each source. A file's name says which stage it is for."""
    for source in (RULES, *map(Path, sources)):
        if source.is_dir():
            yield from _in_folder(source, stage)
        elif source.exists():
            yield from [source] * (_stage_of(source) == stage)
        elif stage == "grammar":  # every parser loads it; a `Segmenter` alone passes over a missing folder
            raise DataError("no such file or folder; expected a rule file, or a folder of them", str(source))


def _stage_of(path: Path) -> Stage:
    return next((stage for stage in _NAMED_STAGES if path.name.startswith(stage)), "grammar")


def _in_folder(folder: Path, stage: Stage) -> list[Path]:
    if stage == "grammar":
        paths = (path for place in (folder / stage, folder) for path in place.glob("*.y*ml"))
        return sorted(path for path in paths if _stage_of(path) == stage)
    several = sorted((folder / stage).glob("*.yaml")) if stage == "segmenter" else []
    return several + list(folder.glob(f"{stage}.yaml"))
