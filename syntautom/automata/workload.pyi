from collections.abc import Sequence

from syntautom.automata.results import Path
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Entry
from syntautom.segmenter.segment import Unit

class Workload:
    def __init__(self, sentences: list[list[Entry]], units: list[Sequence[Unit]], tables: Tables) -> None: ...
    def paths(self) -> list[Path | None]: ...
