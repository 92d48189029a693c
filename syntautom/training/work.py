"""The folder in which a long run keeps what it has done, so that the same command resumes from there."""

import hashlib
import json
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from syntautom.errors import InputError

Report = Callable[[str], None]

_MARK = "made-by-syntautom"
_SECONDS_BETWEEN_REPORTS = 120


class Progress:
    """Reports on a pass of training now and then."""

    def __init__(self, title: str, judged: str, words: int, report: Report) -> None:
        self._title, self._judged, self._report = title, judged, report
        self._total, self._words, self._right = max(words, 1), 0, 0
        self._began = self._reported = time.monotonic()

    def add(self, words: int, right: int) -> None:
        self._words, self._right = self._words + words, self._right + right
        if time.monotonic() - self._reported > _SECONDS_BETWEEN_REPORTS:
            self.report()

    def report(self) -> None:
        self._reported, words = time.monotonic(), max(self._words, 1)
        self._report(
            f"{self._title}, {words / self._total:.0%} done, "
            f"{self._right / words:.1%} of {self._judged} right, "
            f"{words / max(self._reported - self._began, 1e-3):,.0f} words a second"
        )


def digest(*parts: object) -> str:
    """A short name for what a piece of work starts from, by which its saved result is found again."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:20]


def file_digest(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise InputError(error.strerror or str(error), str(path)) from None


@contextmanager
def work_beside(output: Path) -> Iterator[Path]:
    """`OUTPUT.work`. It is removed when the run succeeds, or has failed with nothing done."""
    folder = output.with_name(output.name + ".work")
    if folder.exists() and not (folder / _MARK).exists():
        raise InputError(
            "this name is needed for a work folder; move it, or choose another output", str(folder)
        )
    make_folder(folder)
    (folder / _MARK).touch()
    try:
        yield folder
    except BaseException:
        if [path.name for path in folder.iterdir()] == [_MARK]:
            shutil.rmtree(folder)
        raise
    shutil.rmtree(folder, ignore_errors=True)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror or error}", str(folder)) from None
