from collections.abc import Callable

from syntautom.automata.tables import Tables
from syntautom.morphology.analyzer import Morphology, Sense
from syntautom.morphology.reading import Reading
from syntautom.morphology.spelled import Spelled
from syntautom.valence.lists import Valences
from syntautom.weights.factors import Weights

def valence_class(reading: Reading) -> str: ...

class Surface:
    form: str
    cleaned: str
    senses: list[Sense]
    profile: object

class Vocabulary:
    morphology: Morphology
    valences: Valences
    def __init__(
        self,
        morphology: Morphology,
        valences: Valences,
        tables: Tables,
        weights: Weights,
        typos: Callable[[Spelled, list[Sense]], tuple[list[Sense], Spelled]] | None = None,
    ) -> None: ...
    def surfaces(self, forms: list[str]) -> list[Surface]: ...
    def build(
        self,
        form: str,
        narrow: Callable[[list[Sense]], list[Sense]] | None = None,
        shows_narrowing: bool = False,
    ) -> Surface: ...
